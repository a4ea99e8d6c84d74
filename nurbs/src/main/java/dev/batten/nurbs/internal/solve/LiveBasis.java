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
        if (degree == 3) {
            moveOnCubic(u);
            return;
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

    /** The same recurrence written out, since loops this short cost more than their work. */
    private void moveOnCubic(double u) {
        double left1 = u - knots[span];
        double left2 = u - knots[span - 1];
        double right1 = knots[span + 1] - u;
        double right2 = knots[span + 2] - u;
        double linear0 = right1 * inverseWidths[0] * inverseWidths[1];
        double linear1 = left1 * inverseWidths[0] * inverseWidths[2];
        double share0 = right1 * linear0 * inverseWidths[3];
        double share1 = (left2 * linear0 + right2 * linear1) * inverseWidths[4];
        double share2 = left1 * linear1 * inverseWidths[5];
        values[0] = right1 * share0;
        values[1] = (u - knots[span - 2]) * share0 + right2 * share1;
        values[2] = left2 * share1 + (knots[span + 3] - u) * share2;
        values[3] = left1 * share2;
        slopes[0] = -3 * share0;
        slopes[1] = 3 * (share0 - share1);
        slopes[2] = 3 * (share1 - share2);
        slopes[3] = 3 * share2;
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
        if (degree == 3) {
            inverseWidths[0] = 1 / (knots[next + 1] - knots[next]);
            inverseWidths[1] = 1 / (knots[next + 1] - knots[next - 1]);
            inverseWidths[2] = 1 / (knots[next + 2] - knots[next]);
            inverseWidths[3] = 1 / (knots[next + 1] - knots[next - 2]);
            inverseWidths[4] = 1 / (knots[next + 2] - knots[next - 1]);
            inverseWidths[5] = 1 / (knots[next + 3] - knots[next]);
            return;
        }
        for (int level = 1, width = 0; level <= degree; level++) {
            for (int j = span + 1; j <= span + level; j++) {
                inverseWidths[width++] = 1 / (knots[j] - knots[j - level]);
            }
        }
    }
}
