package dev.batten.nurbs;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A straight piece from one point to another, on the domain from 0 to 1. The two may be the same. */
public final class Segment implements ExactCurve {
    private static final KnotVector KNOTS = KnotVector.clampedUniform(1, 2);

    private final Vec3 start;
    private final Vec3 end;

    private Segment(Vec3 start, Vec3 end) {
        this.start = start;
        this.end = end;
    }

    /**
     * Returns the segment between two points.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or beyond 1e100
     */
    public static Segment of(Vec3 start, Vec3 end) {
        return new Segment(Checks.point("the start", start), Checks.point("the end", end));
    }

    /** Returns the point at parameter 0. */
    public Vec3 start() {
        return start;
    }

    /** Returns the point at parameter 1. */
    public Vec3 end() {
        return end;
    }

    @Override
    public Interval domain() {
        return Interval.UNIT;
    }

    @Override
    public Vec3 pointAt(double u) {
        return start.towards(end, Require.inDomain(u, 0, 1));
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        Vec3[] values = new Vec3[Require.order(order) + 1];
        Arrays.setAll(values, k -> k == 0 ? pointAt(u) : k == 1 ? end.minus(start) : Vec3.ZERO);
        return List.of(values);
    }

    @Override
    public NurbsCurve toNurbs() {
        return NurbsCurve.of(KNOTS, List.of(start, end));
    }

    /** Returns the segment from the end to the start. */
    public Segment reversed() {
        return new Segment(end, start);
    }

    /**
     * Returns the part over a range, as a segment whose domain is again from 0 to 1.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public Segment trimmed(Interval range) {
        Checks.partOf(range, domain());
        return new Segment(pointAt(range.start()), pointAt(range.end()));
    }

    @Override
    public Segment transformed(Transform transform) {
        return of(transform.applyToPoint(start), transform.applyToPoint(end));
    }

    /** Compares the ends exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Segment that && start.equals(that.start) && end.equals(that.end);
    }

    @Override
    public int hashCode() {
        return 31 * start.hashCode() + end.hashCode();
    }

    @Override
    public String toString() {
        return "Segment[" + start + " to " + end + "]";
    }
}
