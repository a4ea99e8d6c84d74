package dev.batten.nurbs.internal.edit;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.internal.Rounding;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Decides where a spline that follows a curve needs more knots, and refuses when doubles or the limits cannot supply them.
 *
 * @param accepted the error that a span may have
 */
record Refining(int degree, Tolerance tolerance, double accepted, Limits limits) {
    /** Spans fewer doubles wide than this cannot hold their interpolation sites apart. */
    private static final double NARROWEST = 256;

    /** With this many spans, their errors predict the final count well enough to refuse it before it fills the memory. */
    static final int PREDICTIVE = 4096;

    static boolean isNarrow(double from, double to) {
        return to - from < NARROWEST * Math.max(1 / Rounding.LARGEST, Math.max(Math.ulp(from), Math.ulp(to)));
    }

    /** An error falls with the width to the power degree + 1, which says how many spans a present one is worth. */
    double worth(double error) {
        return Math.pow(error / accepted, 1.0 / (degree + 1));
    }

    /** Refuses a count of control points past the limit, or errors that predict twice the limit. */
    void checkCount(long count, double[] errors) {
        limits.check(Limit.OUTPUT_POINTS, count);
        if (errors.length >= PREDICTIVE) {
            double predicted = Arrays.stream(errors)
                    .filter(Double::isFinite)
                    .map(this::worth)
                    .sum();
            limits.check(Limit.OUTPUT_POINTS, (long) (predicted / 2));
        }
    }

    /** The middles of the spans that miss, for a spline that has so many control points. */
    double[] cuts(double[] breaks, double[] errors, long count) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (int i = 0; i < errors.length; i++) {
            if (!(errors[i] <= accepted)) {
                if (isNarrow(breaks[i], breaks[i + 1])) {
                    double worst =
                            Arrays.stream(errors).filter(Double::isFinite).reduce(accepted, Math::max);
                    throw new ToleranceException(
                            tolerance, 2 * worst, "a curve that jumps near parameter " + breaks[i]);
                }
                cuts.add((breaks[i] + breaks[i + 1]) / 2);
            }
        }
        double[] middles = cuts.build().toArray();
        checkCount(count + middles.length, errors);
        return middles;
    }
}
