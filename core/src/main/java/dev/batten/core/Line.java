package dev.batten.core;

import org.jspecify.annotations.Nullable;

/** An unbounded straight line. Its parameter is the signed distance from its {@link #point}. */
public final class Line {
    private final Vec3 point;
    private final Vec3 direction;

    private Line(Vec3 point, Vec3 direction) {
        this.point = point;
        this.direction = direction;
    }

    /**
     * Returns the line through a point along a direction of any length.
     *
     * @throws IllegalArgumentException if the direction is zero or a coordinate is not finite
     */
    public static Line of(Vec3 point, Vec3 direction) {
        if (!point.isFinite()) {
            throw new IllegalArgumentException("a line's point must be finite, but is " + point);
        }
        return new Line(point, direction.normalized());
    }

    /** Returns the point at parameter 0. */
    public Vec3 point() {
        return point;
    }

    /** Returns the unit direction. */
    public Vec3 direction() {
        return direction;
    }

    /** Returns the point at a signed distance along the line. */
    public Vec3 pointAt(double parameter) {
        return point.plus(direction.times(parameter));
    }

    /** Returns the parameter of the line's nearest point to the given one. */
    public double parameterOf(Vec3 other) {
        return other.minus(point).dot(direction);
    }

    /** Compares the point and the direction exactly, so the same line made from another point differs. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line that && point.equals(that.point) && direction.equals(that.direction);
    }

    @Override
    public int hashCode() {
        return 31 * point.hashCode() + direction.hashCode();
    }

    @Override
    public String toString() {
        return "Line[through " + point + " along " + direction + "]";
    }
}
