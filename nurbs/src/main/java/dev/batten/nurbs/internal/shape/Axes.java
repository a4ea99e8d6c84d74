package dev.batten.nurbs.internal.shape;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Checks;

/** An origin with two unit axes at a right angle, in which a plane shape is described. */
public record Axes(Vec3 origin, Vec3 x, Vec3 y) {
    /** How far rounding can leave a product of unit axes from 0 or 1, after they are normalized or turned. */
    static final double SKEW = 32 * Rounding.UNIT;

    /** Below this sine between the given axes, rounding would decide the fourth digit of their plane's normal. */
    private static final double LEAST_SINE = 1e-12;

    /**
     * Keeps the direction of x and the side of y, and makes them perpendicular unit vectors. Axes that already are so
     * keep their bits, so a shape made again from its own getters is equal to it.
     */
    public static Axes of(Vec3 origin, Vec3 x, Vec3 y) {
        Checks.point("the shape's position", origin);
        if (Math.abs(x.dot(x) - 1) <= SKEW && Math.abs(y.dot(y) - 1) <= SKEW && Math.abs(x.dot(y)) <= SKEW) {
            return new Axes(origin, x, y);
        }
        Vec3 unitX = x.normalized();
        Vec3 across = without(unitX, y.normalized());
        if (across.length() < LEAST_SINE) {
            throw new IllegalArgumentException("the axes " + x + " and " + y + " are parallel, but must span a plane");
        }
        // The second pass removes what the first left by cancellation.
        return new Axes(origin, unitX, without(unitX, across).normalized());
    }

    private static Vec3 without(Vec3 unit, Vec3 vector) {
        return vector.minus(unit.times(unit.dot(vector)));
    }

    public Vec3 normal() {
        return x.cross(y);
    }

    public Vec3 vector(double alongX, double alongY) {
        return x.times(alongX).plus(y.times(alongY));
    }

    public Vec3 point(double alongX, double alongY) {
        return origin.plus(vector(alongX, alongY));
    }
}
