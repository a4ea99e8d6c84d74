package dev.batten.nurbs;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.nurbs.internal.shape.ConicKnots;
import java.util.List;

/**
 * The open conics, as exact NURBS curves. The axes may have any length, and the y axis is made perpendicular to the x
 * axis. For the closed ones see {@link CircularArc} and {@link EllipticalArc}.
 */
public final class Conics {
    /** A piece of a hyperbola this wide has a middle weight of cosh 1, so its parameter still runs evenly. */
    private static final double WIDEST_PIECE = 2;

    /** The hyperbolic cosine of this is just below the largest coordinate. */
    private static final double FARTHEST = 230;

    private Conics() {}

    /**
     * Returns the parabola whose point at t lies focalLength t² along the x axis from the vertex, and 2 focalLength t
     * along the y axis. The result has that same parameter.
     *
     * @throws IllegalArgumentException if a number is not finite, the axes span no plane, the focal length is zero, or
     *     the range has no length
     */
    public static NurbsCurve parabolicArc(Vec3 vertex, Vec3 xAxis, Vec3 yAxis, double focalLength, Interval range) {
        Axes axes = Axes.of(vertex, xAxis, yAxis);
        Require.size("the size of the focal length", Math.abs(focalLength));
        Require.positive("the length of the range " + range, range.length());
        double a = range.start();
        double b = range.end();
        return NurbsCurve.of(
                ConicKnots.of(range, 1),
                List.of(
                        axes.point(focalLength * a * a, 2 * focalLength * a),
                        axes.point(focalLength * a * b, focalLength * (a + b)),
                        axes.point(focalLength * b * b, 2 * focalLength * b)));
    }

    /**
     * Returns the hyperbola whose point at t lies xRadius cosh t along the x axis from the centre, and yRadius sinh t
     * along the y axis. The result has the range as its domain; its parameter equals t at its knots, but not between.
     *
     * @throws IllegalArgumentException if a number is not finite, the axes span no plane, a radius is not positive, or
     *     the range has no length or reaches beyond ±230
     */
    public static NurbsCurve hyperbolicArc(
            Vec3 centre, Vec3 xAxis, Vec3 yAxis, double xRadius, double yRadius, Interval range) {
        Axes axes = Axes.of(centre, xAxis, yAxis);
        Require.size("the x radius", xRadius);
        Require.size("the y radius", yRadius);
        Checks.partOf(range, Interval.of(-FARTHEST, FARTHEST));
        int pieces = (int) Math.ceil(range.length() / WIDEST_PIECE);
        double[] xyz = new double[3 * (2 * pieces + 1)];
        double[] weights = new double[2 * pieces + 1];
        for (int i = 0; i < weights.length; i++) {
            double t = range.at(i / (2.0 * pieces));
            weights[i] = i % 2 == 0 ? 1 : Math.cosh(range.length() / (2 * pieces));
            axes.point(xRadius * Math.cosh(t) / weights[i], yRadius * Math.sinh(t) / weights[i])
                    .copyTo(xyz, i);
        }
        return NurbsCurve.fromCoordinates(ConicKnots.of(range, pieces), xyz, weights);
    }
}
