package dev.batten.nurbs.internal.length;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Sampler;
import java.util.Arrays;

/**
 * The length of a curve known by its points alone. Inscribed polygons fall short by a series in the square of their
 * step, so those of 1, 2, 4 and more chords extrapolate to the length. Errors in the points cancel along the polygon.
 */
public record EstimatedLength(Sampler curve, KnotVector knots) implements Ruler {
    /** Polygons of up to 2^4 chords leave an error of order 10, which on a span of a stand-in is mostly enough. */
    private static final int DOUBLINGS = 4;

    /** The roundings of a coordinate by which two extrapolations may differ, however short the piece. */
    private static final double NOISE = 64 * Rounding.UNIT;

    /** Halving at a cusp shrinks the error and its allowance alike, so it stops at this share of the tolerance. */
    private static final double NEGLIGIBLE = 1e-7;

    @Override
    public double length(int span, double from, double to, double error) {
        return length(Interval.of(knots.get(span), knots.get(span + 1)), Interval.of(from, to), error);
    }

    private double length(Interval span, Interval range, double error) {
        Interrupts.check();
        Vec3[] points = new Vec3[(1 << DOUBLINGS) + 1];
        Arrays.setAll(points, i -> curve.pointOn(span, range.at((double) i / (1 << DOUBLINGS))));
        double[] estimates = new double[DOUBLINGS + 1];
        Arrays.setAll(estimates, level -> polygon(points, 1 << (DOUBLINGS - level)));
        for (int order = 1; order <= DOUBLINGS; order++) {
            for (int level = DOUBLINGS; level >= order; level--) {
                estimates[level] += (estimates[level] - estimates[level - 1]) / ((1 << (2 * order)) - 1);
            }
        }
        double length = estimates[DOUBLINGS];
        double noise = Math.max(
                NOISE * (points[0].length() + length),
                NEGLIGIBLE * curve.tolerance().distance());
        double middle = range.at(0.5);
        boolean divisible = middle > range.start() && middle < range.end();
        if (!divisible || (doubt(points, estimates) <= Math.max(error, noise))) {
            return length;
        }
        return length(span, Interval.of(range.start(), middle), error / 2)
                + length(span, Interval.of(middle, range.end()), error / 2);
    }

    /**
     * What the last extrapolation changed. A sharp turn inside the first or last chord would cut every polygon short
     * alike; but there the curve is slow, so chords of very unequal length put the shortest wholly in doubt.
     */
    private static double doubt(Vec3[] points, double[] estimates) {
        double change = Math.abs(estimates[DOUBLINGS] - estimates[DOUBLINGS - 1]);
        double first = points[0].distanceTo(points[1]);
        double last = points[points.length - 1].distanceTo(points[points.length - 2]);
        return Math.min(first, last) < Math.max(first, last) / 4 ? change + Math.min(first, last) : change;
    }

    private static double polygon(Vec3[] points, int stride) {
        double length = 0;
        for (int i = stride; i < points.length; i += stride) {
            length += points[i].distanceTo(points[i - stride]);
        }
        return length;
    }
}
