package dev.batten.nurbs.internal.feature;

import dev.batten.core.Box;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Boxes;
import dev.batten.nurbs.internal.bezier.Roots;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Where a spline lies: its tight box, and the line or plane that it keeps to. */
public final class Extent {
    private Extent() {}

    /** A coordinate is extreme at the end of a span, or where its derivative changes sign. */
    public static Box box(Spline spline) {
        double[] box = new double[6];
        Boxes.clear(box, 0);
        for (int span : spline.spans()) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, span);
            Boxes.include(box, 0, piece.endOfSpan(spline, span, 0));
            Boxes.include(box, 0, piece.endOfSpan(spline, span, 1));
            for (double[] slope : piece.hodograph()) {
                Roots.find(slope, t -> Boxes.include(box, 0, piece.pointAt(t)));
            }
        }
        return Box.around(new PointList(box));
    }

    /** The line through two far-apart points of the spline, if no point is farther from it than a distance. */
    public static Optional<Line> line(Spline spline, double distance) {
        Line line = axis(samples(spline));
        Spline endOn = transformed(spline, Transform.projection(Plane.of(line.point(), line.direction())));
        for (int span : endOn.spans()) {
            Interrupts.check();
            Bezier piece = Bezier.of(endOn, span);
            DoubleStream.Builder extremes = DoubleStream.builder().add(0).add(1);
            piece.turningPointsFrom(line.point(), extremes);
            if (extremes.build().anyMatch(t -> piece.pointAt(t).distanceTo(line.point()) > distance)) {
                return Optional.empty();
            }
        }
        return Optional.of(line);
    }

    /** A plane from which no point is farther than a distance: level if that will do, or along three far-apart points. */
    public static Optional<Plane> plane(Spline spline, double distance) {
        List<Vec3> samples = samples(spline);
        Line axis = axis(samples);
        Vec3 aside = farthest(samples, point -> point.distanceTo(axis.pointAt(axis.parameterOf(point))));
        Vec3 across = axis.direction().cross(aside.minus(axis.point()));
        // The second product removes the rounding that would tilt the normal of a thin triangle towards the axis.
        Vec3 normal = axis.direction().cross(across.cross(axis.direction()));
        return planeFacing(Vec3.Z, axis.point(), spline, distance)
                .or(() -> planeFacing(
                        upwards(normal.length() > 0 ? normal : axis.direction().perpendicular()),
                        axis.point(),
                        spline,
                        distance));
    }

    /** The direction or its opposite, whichever has its largest coordinate positive. */
    private static Vec3 upwards(Vec3 v) {
        double most = Math.max(v.x(), Math.max(v.y(), v.z()));
        double least = Math.min(v.x(), Math.min(v.y(), v.z()));
        return (most >= -least ? v : Vec3.ZERO.minus(v)).normalized();
    }

    private static Optional<Plane> planeFacing(Vec3 normal, Vec3 near, Spline spline, double distance) {
        Transform toHeight = Transform.translation(near.times(-1))
                .then(Transform.of(Vec3.of(normal.x(), 0), Vec3.of(normal.y(), 0), Vec3.of(normal.z(), 0), Vec3.ZERO));
        Box heights = box(transformed(spline, toHeight));
        double low = heights.min().x();
        double high = heights.max().x();
        return high - low <= 2 * distance
                ? Optional.of(Plane.of(near.plus(normal.times((low + high) / 2)), normal))
                : Optional.empty();
    }

    private static Spline transformed(Spline spline, Transform transform) {
        return new Spline(spline.knots(), PointList.transformed(spline.xyz(), transform), spline.weights());
    }

    /** The control points with weight of each span's Bézier form: they lie close to the curve, and span its space. */
    private static List<Vec3> samples(Spline spline) {
        int[] spans = spline.spans();
        double[] xyz = new double[3 * spans.length * (spline.degree() + 1)];
        int count = 0;
        for (int span : spans) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, span);
            for (int i = 0; i <= spline.degree(); i++) {
                piece.point(piece.weight(i) > 0 ? i : 0).copyTo(xyz, count++);
            }
        }
        return new PointList(xyz);
    }

    /** A line through two points that are at least half the diameter apart, pointing away from the start. */
    private static Line axis(List<Vec3> points) {
        Vec3 far = farthest(points, points.get(0)::distanceTo);
        Vec3 near = farthest(points, far::distanceTo);
        return Line.of(near, near.equals(far) ? Vec3.X : far.minus(near));
    }

    private static Vec3 farthest(List<Vec3> points, ToDoubleFunction<Vec3> distance) {
        return Collections.max(points, Comparator.comparingDouble(distance));
    }
}
