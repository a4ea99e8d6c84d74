package dev.batten.core;

import org.jspecify.annotations.Nullable;

/** An unbounded plane, with a side to which its normal points. */
public final class Plane {
    /** The plane z = 0, facing up. */
    public static final Plane XY = new Plane(Vec3.ZERO, Vec3.Z);

    private final Vec3 point;
    private final Vec3 normal;

    private Plane(Vec3 point, Vec3 normal) {
        this.point = point;
        this.normal = normal;
    }

    /**
     * Returns the plane through a point, at a right angle to a normal of any length.
     *
     * @throws IllegalArgumentException if the normal is zero or a coordinate is not finite
     */
    public static Plane of(Vec3 point, Vec3 normal) {
        if (!point.isFinite()) {
            throw new IllegalArgumentException("a plane's point must be finite, but is " + point);
        }
        return new Plane(point, normal.normalized());
    }

    /** Returns the point that the plane was made with. */
    public Vec3 point() {
        return point;
    }

    /** Returns the unit normal. */
    public Vec3 normal() {
        return normal;
    }

    /** Returns the distance of a point from the plane, negative behind it. */
    public double heightOf(Vec3 other) {
        return other.minus(point).dot(normal);
    }

    /** Compares the point and the normal exactly, so the same plane made from another point differs. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plane that && point.equals(that.point) && normal.equals(that.normal);
    }

    @Override
    public int hashCode() {
        return 31 * point.hashCode() + normal.hashCode();
    }

    @Override
    public String toString() {
        return "Plane[through " + point + " facing " + normal + "]";
    }
}
