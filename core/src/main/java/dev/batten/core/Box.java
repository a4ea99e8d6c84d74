package dev.batten.core;

import org.jspecify.annotations.Nullable;

/** A box with its edges along the axes, faces included. It is never empty, but may be flat or a single point. */
public final class Box {
    private final Vec3 min;
    private final Vec3 max;

    private Box(Vec3 min, Vec3 max) {
        this.min = min;
        this.max = max;
    }

    /**
     * Returns the smallest box that holds the points.
     *
     * @throws IllegalArgumentException if there are none, or one is not finite
     */
    public static Box around(Iterable<Vec3> points) {
        Box box = null;
        for (Vec3 point : points) {
            if (!point.isFinite()) {
                throw new IllegalArgumentException("a box's points must be finite, but one is " + point);
            }
            Box single = new Box(point, point);
            box = box == null ? single : box.union(single);
        }
        if (box == null) {
            throw new IllegalArgumentException("a box needs at least one point");
        }
        return box;
    }

    /** Returns the corner with the least coordinates. */
    public Vec3 min() {
        return min;
    }

    /** Returns the corner with the greatest coordinates. */
    public Vec3 max() {
        return max;
    }

    /** Returns the smallest box that holds both. */
    public Box union(Box other) {
        Vec3 low = other.min;
        Vec3 high = other.max;
        return new Box(
                Vec3.of(Math.min(min.x(), low.x()), Math.min(min.y(), low.y()), Math.min(min.z(), low.z())),
                Vec3.of(Math.max(max.x(), high.x()), Math.max(max.y(), high.y()), Math.max(max.z(), high.z())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box that && min.equals(that.min) && max.equals(that.max);
    }

    @Override
    public int hashCode() {
        return 31 * min.hashCode() + max.hashCode();
    }

    @Override
    public String toString() {
        return "Box[" + min + " to " + max + "]";
    }
}
