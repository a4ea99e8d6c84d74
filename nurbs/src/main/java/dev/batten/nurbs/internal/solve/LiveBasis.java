package dev.batten.nurbs.internal.solve;

/**
 * The basis functions alive at a parameter, for loops over many parameters in about rising order. Unlike {@link
 * dev.batten.core.Basis} it allocates nothing, walks to the span from the last one, and divides only on entering a span.
 */
public final class LiveBasis {
    /** The degree + 1 values at the last parameter, from function {@link #first} on. */
    public final double[] values;

    /** Their first derivatives. */
    public final double[] slopes;

    private final int degree;
    private final double[] knots;
    private final double[] inverseWidths;
    private int span;

    public LiveBasis(int degree, double[] knots) {
        this.degree = degree;
        this.knots = knots;
        values = new double[degree + 1];
        slopes = new double[degree + 1];
        inverseWidths = new double[degree * (degree + 1) / 2];
        enter(degree);
    }

    public int first() {
        return span - degree;
    }

    public double spanWidth() {
        return knots[span + 1] - knots[span];
    }

    /** The parameter must be in the domain. */
    public void moveTo(double u) {
        if (u < knots[span] || u >= knots[span + 1]) {
            enter(spanAt(u));
        }
        values[0] = 1;
        for (int level = 1, width = 0; level <= degree; level++) {
            double carried = 0;
            double previous = 0;
            for (int j = 0; j < level; j++) {
                double share = values[j] * inverseWidths[width++];
                values[j] = carried + share * (knots[span + 1 + j] - u);
                carried = share * (u - knots[span + 1 + j - level]);
                slopes[j] = level * (previous - share);
                previous = share;
            }
            values[level] = carried;
            slopes[level] = level * previous;
        }
    }

    private int spanAt(double u) {
        int end = knots.length - degree - 1;
        int found = span;
        while (knots[found] > u) {
            found--;
        }
        while (knots[found + 1] <= u && knots[found + 1] < knots[end]) {
            found++;
        }
        return found;
    }

    private void enter(int next) {
        span = next;
        for (int level = 1, width = 0; level <= degree; level++) {
            for (int j = span + 1; j <= span + level; j++) {
                inverseWidths[width++] = 1 / (knots[j] - knots[j - level]);
            }
        }
    }
}
