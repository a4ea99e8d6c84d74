package dev.batten.core;

import dev.batten.core.internal.Quotients;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;

/**
 * The basis functions of a knot vector, rational if it has weights. On span i only the degree + 1 functions from
 * number i - degree on are alive, and the methods here return those.
 */
public final class Basis {
    private final KnotVector knots;
    private final double[] weights;

    private Basis(KnotVector knots, double[] weights) {
        this.knots = knots;
        this.weights = weights;
    }

    /**
     * Returns the basis, polynomial if no weights are given.
     *
     * @throws IllegalArgumentException unless the weights are one for each control point, each zero or from 1e-100 to
     *     1e100, and leave the denominator positive over the whole domain
     */
    public static Basis of(KnotVector knots, double... weights) {
        double[] copy = weights.clone();
        if (copy.length > 0) {
            checkWeights(knots, copy);
        }
        return new Basis(knots, copy);
    }

    /**
     * Returns the Bernstein polynomials of a degree, on the domain from 0 to 1.
     *
     * @throws IllegalArgumentException if the degree is not from 1 to {@link KnotVector#MAX_DEGREE}
     */
    public static Basis bernstein(int degree) {
        return of(KnotVector.clampedUniform(degree, degree + 1));
    }

    private static void checkWeights(KnotVector knots, double[] weights) {
        if (weights.length != knots.controlPointCount()) {
            throw new IllegalArgumentException("there are " + weights.length + " weights, but there must be one for"
                    + " each of the " + knots.controlPointCount() + " control points");
        }
        boolean anyZero = false;
        for (int i = 0; i < weights.length; i++) {
            anyZero |= weights[i] == 0;
            if (!(weights[i] == 0 || (weights[i] >= 1 / Rounding.LARGEST && weights[i] <= Rounding.LARGEST))) {
                throw new IllegalArgumentException("weight " + i + " is " + weights[i]
                        + ", but must be zero or positive, from " + 1 / Rounding.LARGEST + " to " + Rounding.LARGEST);
            }
        }
        if (anyZero) {
            checkDenominator(knots, weights);
        }
    }

    /** A function that is positive at a span's end is positive inside it, so the ends decide. */
    private static void checkDenominator(KnotVector knots, double[] weights) {
        Basis polynomial = of(knots);
        for (double u : knots.breakpoints()) {
            for (Side side : Side.values()) {
                int first = knots.spanAt(u, side) - knots.degree();
                double[] values = polynomial.derivativesAt(u, 0, side)[0];
                double denominator = 0;
                for (int j = 0; j < values.length; j++) {
                    denominator += values[j] * weights[first + j];
                }
                if (denominator == 0) {
                    throw new IllegalArgumentException("every weight that counts at parameter " + u
                            + " is zero, but the denominator must stay positive over the domain");
                }
            }
        }
    }

    /** Returns the knots. */
    public KnotVector knots() {
        return knots;
    }

    /**
     * Returns the value of one function, alive or not, numbered from 0.
     *
     * @throws IllegalArgumentException if there is no such function or {@code u} is outside the domain
     */
    public double valueAt(int function, double u) {
        Require.between("the function's number", function, 0, knots.controlPointCount() - 1);
        int live = function - knots.spanAt(u, Side.AFTER) + knots.degree();
        return live < 0 || live > knots.degree() ? 0 : derivativesAt(u, 0, Side.AFTER)[0][live];
    }

    /**
     * Returns the functions alive on the span {@link KnotVector#spanAt} gives: row k holds their k-th derivatives, and
     * row 0 their values.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain or the order is not from 0 to 256
     */
    public double[][] derivativesAt(double u, int order, Side side) {
        Require.order(order);
        int span = knots.spanAt(u, side);
        double[][] rows = polynomialDerivatives(span, u, order);
        return weights.length == 0 ? rows : weighted(rows, span - knots.degree());
    }

    /**
     * Returns the functions alive on a span as polynomials in u: element [j][k] multiplies u<sup>k</sup> in the j-th.
     * For a rational basis these are the numerators, and their sum is the denominator. They are for reading: evaluating
     * them loses digits far from u = 0.
     *
     * @throws IllegalArgumentException if the span is outside the domain or has no width
     */
    public double[][] polynomials(int span) {
        int degree = knots.degree();
        Require.between("the span", span, degree, knots.controlPointCount() - 1);
        if (knots.get(span) == knots.get(span + 1)) {
            throw new IllegalArgumentException("span " + span + " has no width: both its knots are " + knots.get(span));
        }
        double[][] atZero = polynomialDerivatives(span, 0, degree);
        double[][] coefficients = new double[degree + 1][degree + 1];
        double factorial = 1;
        for (int k = 0; k <= degree; factorial *= ++k) {
            for (int j = 0; j <= degree; j++) {
                coefficients[j][k] = atZero[k][j] / factorial * (weights.length == 0 ? 1 : weights[span - degree + j]);
            }
        }
        return coefficients;
    }

    /** The k-th derivatives come from the values of degree - k, by k steps of the differentiation formula. */
    private double[][] polynomialDerivatives(int span, double u, int order) {
        int degree = knots.degree();
        double[][] rows = new double[order + 1][degree + 1];
        for (int k = 0; k <= Math.min(order, degree); k++) {
            double[] row = rows[k];
            row[0] = 1;
            for (int level = 1; level <= degree; level++) {
                boolean differentiate = level > degree - k;
                double carried = 0;
                for (int j = 0; j < level; j++) {
                    double low = knots.get(span - level + 1 + j);
                    double high = knots.get(span + 1 + j);
                    double value = row[j];
                    row[j] = carried + value * ((differentiate ? -level : high - u) / (high - low));
                    carried = value * ((differentiate ? level : u - low) / (high - low));
                }
                row[level] = carried;
            }
        }
        return rows;
    }

    private double[][] weighted(double[][] rows, int first) {
        double[] denominator = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            for (int j = 0; j < rows[k].length; j++) {
                rows[k][j] *= weights[first + j];
                denominator[k] += rows[k][j];
            }
        }
        Quotients.divide(rows, denominator);
        return rows;
    }
}
