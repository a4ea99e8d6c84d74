package dev.batten.nurbs;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Straight pieces through vertices, the i-th of which is at parameter i. A vertex may be repeated. */
public final class Polyline implements ExactCurve {
    private final double[] xyz;

    private Polyline(double[] xyz) {
        this.xyz = Checks.points("vertex", xyz);
        Require.atLeast("the number of a polyline's vertices", size(), 2);
    }

    /**
     * Returns the polyline through the vertices. To close it, repeat the first at the end.
     *
     * @throws IllegalArgumentException if there are fewer than two, or a coordinate is NaN or beyond 1e100
     */
    public static Polyline of(List<Vec3> vertices) {
        return new Polyline(PointList.flatten(vertices));
    }

    /**
     * Returns the polyline through vertices given as x0 y0 z0 x1 y1 z1 and so on.
     *
     * @throws IllegalArgumentException as {@link #of} does, or if the last vertex is incomplete
     */
    public static Polyline fromCoordinates(double[] xyz) {
        return new Polyline(xyz.clone());
    }

    /** Returns the number of vertices. */
    public int size() {
        return xyz.length / 3;
    }

    /** Returns the vertices, as a list that cannot be changed. */
    public List<Vec3> vertices() {
        return new PointList(xyz);
    }

    /** Returns a copy of the vertices as x0 y0 z0 x1 y1 z1 and so on. */
    public double[] coordinates() {
        return xyz.clone();
    }

    @Override
    public Interval domain() {
        return Interval.of(0, size() - 1);
    }

    @Override
    public double[] breakpoints() {
        return IntStream.range(0, size()).asDoubleStream().toArray();
    }

    @Override
    public Vec3 pointAt(double u) {
        int leg = legAt(u, Side.AFTER);
        return Vec3.fromArray(xyz, leg).towards(Vec3.fromArray(xyz, leg + 1), u - leg);
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        int leg = legAt(u, side);
        return Segment.of(Vec3.fromArray(xyz, leg), Vec3.fromArray(xyz, leg + 1))
                .derivativesAt(u - leg, order);
    }

    private int legAt(double u, Side side) {
        Require.inDomain(u, 0, size() - 1);
        int leg = side == Side.AFTER ? (int) u : (int) Math.ceil(u) - 1;
        return Math.max(0, Math.min(size() - 2, leg));
    }

    @Override
    public NurbsCurve toNurbs() {
        return new NurbsCurve(Spline.polynomial(KnotVector.clampedUniform(1, size()), xyz));
    }

    /** Returns the polyline through the vertices in the opposite order. */
    public Polyline reversed() {
        return new Polyline(PointList.reversed(xyz));
    }

    /**
     * Returns the part over a range, as a polyline whose vertices are again numbered from 0.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public Polyline trimmed(Interval range) {
        Checks.partOf(range, domain());
        double[] part = Arrays.copyOfRange(
                xyz, 3 * legAt(range.start(), Side.AFTER), 3 * (legAt(range.end(), Side.BEFORE) + 2));
        pointAt(range.start()).copyTo(part, 0);
        pointAt(range.end()).copyTo(part, part.length / 3 - 1);
        return new Polyline(part);
    }

    @Override
    public Polyline transformed(Transform transform) {
        return new Polyline(PointList.transformed(xyz, transform));
    }

    /** Compares the vertices exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline that && vertices().equals(that.vertices());
    }

    @Override
    public int hashCode() {
        return vertices().hashCode();
    }

    @Override
    public String toString() {
        return "Polyline[" + size() + " vertices]";
    }
}
