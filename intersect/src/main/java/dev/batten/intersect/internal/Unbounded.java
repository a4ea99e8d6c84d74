package dev.batten.intersect.internal;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.nurbs.internal.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Meets a curve with a line or a plane, by turning either into a pair of curves. Of a hit, only u has a meaning. */
public final class Unbounded {
    private Unbounded() {}

    /** The line is cut to a segment that reaches past the curve at both ends. */
    public static List<Hit> withLine(Subject subject, Line line) {
        Arcs arcs = subject.arcs;
        Vec3 centre = line.pointAt(line.parameterOf(arcs.min().towards(arcs.max(), 0.5)));
        Vec3 half = line.direction().times(arcs.min().distanceTo(arcs.max()) / 2 + 2 * arcs.tolerance.distance());
        return subject.hitsWith(Subject.of(Segment.of(centre.minus(half), centre.plus(half)), arcs.tolerance));
    }

    /** The curve's profile, its height over the plane against the way that it has come, is met with the x axis. */
    public static List<Hit> withPlane(Subject subject, Plane plane) {
        Arcs arcs = subject.arcs;
        NurbsCurve graph = profile(arcs.spline, plane);
        Curve exactHeights = arcs.error == 0 ? graph : new Profile(subject.curve, plane, graph);
        Subject profile = new Subject(exactHeights, new Arcs(graph, arcs.tolerance, arcs.error));
        Measure measure = Measure.of(subject.curve, arcs.tolerance);
        List<Hit> hits = new ArrayList<>();
        for (Hit hit : withLine(profile, Line.of(Vec3.ZERO, Vec3.X))) {
            double u = subject.toCurve(hit.u());
            // A cusp that points at the plane has a level profile, but is no tangency.
            boolean steep = hit.kind() == Hit.Kind.TANGENCY && !isLevel(measure, u, plane);
            hits.add(new Hit(
                    steep ? Hit.Kind.CROSSING : hit.kind(),
                    u,
                    0,
                    subject.toCurve(hit.endU()),
                    0,
                    subject.curve.pointAt(u)));
        }
        Vec3 seam = subject.curve.pointAt(subject.curve.domain().start());
        if (hits.size() > 1 && arcs.isClosed() && Math.abs(plane.heightOf(seam)) <= arcs.tolerance.distance()) {
            mergeOverSeam(hits, plane);
        }
        return hits;
    }

    /** The way is measured along the control polygon, so it never falls and is never shorter than the curve. */
    private static NurbsCurve profile(Spline curve, Plane plane) {
        double[] weights = curve.weights();
        List<Vec3> points = new ArrayList<>();
        Vec3 previous = null;
        double way = 0;
        for (int i = 0; i < curve.count(); i++) {
            Vec3 point = curve.point(i);
            if (weights[i] > 0) {
                way += previous == null ? 0 : point.distanceTo(previous);
                previous = point;
            }
            points.add(Vec3.of(way, plane.heightOf(point)));
        }
        return NurbsCurve.of(curve.knots(), points, weights);
    }

    private static boolean isLevel(Measure measure, double u, Plane plane) {
        return Arrays.stream(Side.values())
                .anyMatch(side -> Math.abs(measure.frameAt(u, side).tangent().dot(plane.normal())) < Hit.TANGENT_ANGLE);
    }

    /** The profile is open, so the region on the seam has come out at both its ends. Only overlaps stay cut. */
    private static void mergeOverSeam(List<Hit> hits, Plane plane) {
        Comparator<Hit> claim =
                Comparator.comparing(Hit::kind).thenComparingDouble(hit -> Math.abs(plane.heightOf(hit.point())));
        int weaker = claim.compare(hits.get(0), hits.get(hits.size() - 1)) <= 0 ? hits.size() - 1 : 0;
        if (hits.get(weaker).kind() != Hit.Kind.OVERLAP) {
            hits.remove(weaker);
        }
    }

    /** The profile of an approximated curve with the true curve's heights, to polish on. */
    private record Profile(Curve curve, Plane plane, NurbsCurve graph) implements Curve {
        @Override
        public Interval domain() {
            return curve.domain();
        }

        @Override
        public Vec3 pointAt(double u) {
            return derivativesAt(u, 0).get(0);
        }

        @Override
        public List<Vec3> derivativesAt(double u, int order, Side side) {
            List<Vec3> way = graph.derivativesAt(u, order, side);
            List<Vec3> own = curve.derivativesAt(u, order, side);
            return IntStream.rangeClosed(0, order)
                    .mapToObj(k -> Vec3.of(
                            way.get(k).x(),
                            k == 0 ? plane.heightOf(own.get(0)) : own.get(k).dot(plane.normal())))
                    .toList();
        }
    }
}
