package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The tangents asked of an interpolator, newest first. A chain, so that adding one at each of many points takes linear
 * time though every step leaves the old interpolator as it was.
 */
final class Tangents {
    /** Stands for the last point, whose index is not known until the points are. */
    static final int LAST = -1;

    enum Kind {
        DIRECTION,
        DERIVATIVE
    }

    private final int point;
    private final Kind kind;
    private final Vec3 vector;
    private final @Nullable Tangents earlier;

    Tangents(int point, Kind kind, Vec3 vector, @Nullable Tangents earlier) {
        if (!vector.isFinite()) {
            throw new IllegalArgumentException("a tangent must be finite, but is " + vector);
        }
        this.point = point;
        this.kind = kind;
        this.vector = kind == Kind.DIRECTION ? vector.normalized() : vector;
        this.earlier = earlier;
    }

    /** The derivative wanted at each point, or null. Indices go round after {@code count} points. */
    @Nullable
    Vec3[] derivatives(DataPoints points, double[] u, int count) {
        @Nullable Vec3[] derivatives = new Vec3[count];
        for (Tangents next = this; next != null; next = next.earlier) {
            int last = points.size() - 1;
            int i = next.point == LAST ? last : Require.between("the point of a tangent", next.point, 0, last);
            if (derivatives[i % count] == null) {
                derivatives[i % count] =
                        next.kind == Kind.DERIVATIVE ? next.vector : next.vector.times(speedAt(points, u, i));
            }
        }
        return derivatives;
    }

    /** The speed along the chords that meet at a point. */
    private static double speedAt(DataPoints points, double[] u, int index) {
        int before = Math.max(index - 1, 0);
        int after = Math.min(index + 1, points.size() - 1);
        Vec3 point = points.get(index);
        double length = point.distanceTo(points.get(before)) + point.distanceTo(points.get(after));
        return Require.positive("the distance from point " + index + " to its neighbours", length)
                / (u[after] - u[before]);
    }
}
