package dev.batten.core;

import org.jspecify.annotations.Nullable;

/** A point or a direction in space. A point in the plane has z = 0. */
public final class Vec3 {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    /** The unit vector along x. */
    public static final Vec3 X = new Vec3(1, 0, 0);
    /** The unit vector along y. */
    public static final Vec3 Y = new Vec3(0, 1, 0);
    /** The unit vector along z. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    private final double x;
    private final double y;
    private final double z;

    private Vec3(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Returns the vector with these coordinates. They are checked when a curve is made from them, not here. */
    public static Vec3 of(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    /** Returns the vector in the plane z = 0. */
    public static Vec3 of(double x, double y) {
        return new Vec3(x, y, 0);
    }

    /**
     * Returns point number {@code index} of an array laid out as x0 y0 z0 x1 y1 z1 and so on.
     *
     * @throws IndexOutOfBoundsException if the array has no such point
     */
    public static Vec3 fromArray(double[] xyz, int index) {
        return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /**
     * Stores this as point number {@code index} of an array laid out as x0 y0 z0 x1 y1 z1 and so on.
     *
     * @throws IndexOutOfBoundsException if the array has no such point
     */
    public void copyTo(double[] xyz, int index) {
        xyz[3 * index] = x;
        xyz[3 * index + 1] = y;
        xyz[3 * index + 2] = z;
    }

    /** Returns the first coordinate. */
    public double x() {
        return x;
    }

    /** Returns the second coordinate. */
    public double y() {
        return y;
    }

    /** Returns the third coordinate. */
    public double z() {
        return z;
    }

    /** Returns the sum. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the difference. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector scaled. */
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Returns the point that lies the given fraction of the way from this one to the other; 0 and 1 are exact. */
    public Vec3 towards(Vec3 other, double fraction) {
        return fraction <= 0.5
                ? plus(other.minus(this).times(fraction))
                : other.plus(minus(other).times(1 - fraction));
    }

    /** Returns the scalar product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the vector product. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. */
    public double length() {
        double squared = dot(this);
        // hypot is slow, and needed only where the square leaves the normal range.
        return squared >= Double.MIN_NORMAL && squared <= Double.MAX_VALUE
                ? Math.sqrt(squared)
                : Math.hypot(Math.hypot(x, y), z);
    }

    /** Returns the distance between the two points. */
    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /**
     * Returns the vector of length 1 in this direction.
     *
     * @throws IllegalArgumentException if this vector is zero or not finite
     */
    public Vec3 normalized() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("a direction must be finite and not zero, but is " + this);
        }
        return new Vec3(x / length, y / length, z / length);
    }

    /**
     * Returns a unit vector at a right angle to this one: the x axis, or failing that the y axis, made perpendicular.
     *
     * @throws IllegalArgumentException if this vector is zero or not finite
     */
    public Vec3 perpendicular() {
        Vec3 unit = normalized();
        Vec3 axis = Math.abs(unit.x) < 0.9 ? X : Y; // Either way over 25 degrees from this, so nothing cancels.
        return axis.minus(unit.times(axis.dot(unit))).normalized();
    }

    /** Tells whether no coordinate is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Compares exactly, except that 0 and -0 are equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 that
                && bits(x) == bits(that.x)
                && bits(y) == bits(that.y)
                && bits(z) == bits(that.z);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * (31 * bits(x) + bits(y)) + bits(z));
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value + 0.0); // The addition turns -0 into 0.
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
