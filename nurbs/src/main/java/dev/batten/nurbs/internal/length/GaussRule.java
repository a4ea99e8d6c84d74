package dev.batten.nurbs.internal.length;

import java.util.stream.IntStream;

/** A Gauss-Legendre rule on the interval from -1 to 1. Its nodes come in pairs ±x, of which it lists the positive. */
final class GaussRule {
    /** The largest rule that is kept. Halving a piece is cheaper than using a larger one. */
    static final int MOST_PAIRS = 16;

    /** The first guess has two digits or more, and each of Newton's steps doubles them. */
    private static final int NEWTON_STEPS = 5;

    private static final GaussRule[] KEPT =
            IntStream.rangeClosed(0, MOST_PAIRS).mapToObj(GaussRule::new).toArray(GaussRule[]::new);

    final double[] nodes;
    final double[] weights;

    private GaussRule(int pairs) {
        nodes = new double[pairs];
        weights = new double[pairs];
        int order = 2 * pairs;
        for (int i = 0; i < pairs; i++) {
            double x = StrictMath.cos(Math.PI * (i + 0.75) / (order + 0.5));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double legendre = x;
                double lower = 1;
                for (int k = 2; k <= order; k++) {
                    double next = ((2 * k - 1) * x * legendre - (k - 1) * lower) / k;
                    lower = legendre;
                    legendre = next;
                }
                double slope = order * (lower - x * legendre) / ((1 - x) * (1 + x));
                weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
                x -= legendre / slope;
            }
            nodes[i] = x;
        }
    }

    static GaussRule withPairs(int pairs) {
        return pairs <= MOST_PAIRS ? KEPT[pairs] : new GaussRule(pairs);
    }
}
