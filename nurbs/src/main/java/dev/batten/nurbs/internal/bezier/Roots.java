package dev.batten.nurbs.internal.bezier;

import dev.batten.nurbs.internal.Binomials;
import java.util.function.DoubleConsumer;

/**
 * Finds where a polynomial changes sign between 0 and 1. It does so no more often than its Bézier coefficients do, so
 * halving isolates every such place, and Newton's method, kept inside its bracket, polishes it.
 */
public final class Roots {
    /** Newton's method doubles the digits, so after a step this small, relative to the nearer end, it has them all. */
    private static final double LAST_STEP = 1e-9;

    private Roots() {}

    /** Reports the roots of a {@link Polynomials scaled} polynomial, rising. Those of even order may be left out. */
    public static void find(double[] scaled, DoubleConsumer found) {
        if (signChanges(scaled) > 0) {
            double[] binomials = Binomials.row(scaled.length - 1);
            double[] coefficients = new double[scaled.length];
            for (int i = 0; i < scaled.length; i++) {
                coefficients[i] = scaled[i] / binomials[i];
            }
            isolate(coefficients, 0, 1, found);
        }
    }

    private static int signChanges(double[] coefficients) {
        int changes = 0;
        double last = 0;
        for (double coefficient : coefficients) {
            if (coefficient != 0) {
                changes += last != 0 && (coefficient < 0) != (last < 0) ? 1 : 0;
                last = coefficient;
            }
        }
        return changes;
    }

    private static void isolate(double[] coefficients, double from, double to, DoubleConsumer found) {
        int changes = signChanges(coefficients);
        double middle = (from + to) / 2;
        if (changes == 1) {
            found.accept(from + (to - from) * polish(coefficients));
        } else if (changes > 1 && (middle == from || middle == to)) {
            found.accept(middle);
        } else if (changes > 1) {
            double[] left = new double[coefficients.length];
            for (int level = 0; level < left.length; level++) {
                left[level] = coefficients[0];
                blend(coefficients, left.length - 1 - level, 0.5);
            }
            isolate(left, from, middle, found);
            if (coefficients[0] == 0) {
                found.accept(middle);
            }
            isolate(coefficients, middle, to, found);
        }
    }

    /** One level of de Casteljau's algorithm, in place. */
    private static void blend(double[] values, int count, double t) {
        for (int i = 0; i < count; i++) {
            values[i] = (1 - t) * values[i] + t * values[i + 1];
        }
    }

    private static double polish(double[] coefficients) {
        int degree = coefficients.length - 1;
        int before = 0;
        while (coefficients[before] == 0) {
            before++;
        }
        boolean rises = coefficients[before] < 0;
        while (rises ? coefficients[before + 1] <= 0 : coefficients[before + 1] >= 0) {
            before++;
        }
        // Start where the control polygon crosses zero.
        double t = (before + coefficients[before] / (coefficients[before] - coefficients[before + 1])) / degree;
        double low = 0;
        double high = 1;
        double[] work = new double[coefficients.length];
        while (t > low && t < high) {
            System.arraycopy(coefficients, 0, work, 0, work.length);
            for (int count = degree; count > 1; count--) {
                blend(work, count, t);
            }
            double value = (1 - t) * work[0] + t * work[1];
            double step = value / (degree * (work[1] - work[0]));
            if (value == 0 || Math.abs(step) <= LAST_STEP * Math.min(t, 1 - t)) {
                return value == 0 ? t : t - step;
            }
            if ((value < 0) == rises) {
                low = t;
            } else {
                high = t;
            }
            t = t - step > low && t - step < high ? t - step : (low + high) / 2;
        }
        return t;
    }
}
