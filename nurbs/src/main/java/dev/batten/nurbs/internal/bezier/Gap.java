package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.List;

/** Bounds how far two Bézier pieces, of any degrees, are apart at equal values of t. */
public final class Gap {
    /** Each halving cuts the hull's excess over the curve to a quarter, so this many leave a few percent of it. */
    private static final int HALVINGS = 3;

    /** The fourth power of weights this far apart is still clear of underflow. */
    private static final double SQUARABLE = 1e60;

    private Gap() {}

    /** A bound for two splines at equal parameters, over a range. It is sharpened only where it exceeds a goal. */
    public static double over(Spline a, Spline b, double from, double to, double goal) {
        double bound = 0;
        for (double u = from; u < to; ) {
            Interrupts.check();
            int spanA = a.knots().spanAt(u, Side.AFTER);
            int spanB = b.knots().spanAt(u, Side.AFTER);
            double next = Math.min(a.knots().get(spanA + 1), b.knots().get(spanB + 1));
            Bezier pieceA = Bezier.of(a, spanA, u, next);
            bound = Math.max(bound, sharpened(pieceA, Bezier.of(b, spanB, u, next), Math.max(goal, bound), HALVINGS));
            u = next;
        }
        return bound;
    }

    private static double sharpened(Bezier a, Bezier b, double goal, int halvings) {
        double bound = bound(a, b);
        if (bound <= goal || halvings == 0) {
            return bound;
        }
        List<Bezier> ofA = a.halves();
        List<Bezier> ofB = b.halves();
        double first = sharpened(ofA.get(0), ofB.get(0), goal, halvings - 1);
        return Math.max(first, sharpened(ofA.get(1), ofB.get(1), Math.max(goal, first), halvings - 1));
    }

    /** The difference lies in the hull of its control points. */
    public static double bound(Bezier a, Bezier b) {
        Difference difference = difference(a, b);
        double[][] vector = difference.vector();
        double bound = 0;
        for (int i = 0; i < difference.weights().length; i++) {
            double length = Vec3.of(vector[0][i], vector[1][i], vector[2][i]).length();
            bound = length == 0 ? bound : Math.max(bound, length / difference.weights()[i]);
        }
        return bound;
    }

    /**
     * Tells whether the gap is bounded to stay within a distance. This bounds its square, which costs more than {@link
     * #bound}, but stays exact where the difference turns and keeps its length, as between concentric circles.
     */
    public static boolean isWithin(Bezier a, Bezier b, double distance) {
        if (!(a.hasWeightsWithin(SQUARABLE) && b.hasWeightsWithin(SQUARABLE))) {
            return bound(a, b) <= distance;
        }
        Difference difference = difference(a.withUnitWeight(), b.withUnitWeight());
        for (double[] coordinate : difference.vector()) {
            Arrays.setAll(coordinate, i -> coordinate[i] / distance);
        }
        double[] excess = Polynomials.dot(difference.vector(), difference.vector());
        Polynomials.addProduct(excess, -1, difference.weights(), difference.weights());
        return Arrays.stream(excess).allMatch(coefficient -> coefficient <= 0);
    }

    /** A rational curve in scaled polynomials, over the product of the two pieces' weights. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this class, and is never compared.
    private record Difference(double[][] vector, double[] weights) {}

    private static Difference difference(Bezier a, Bezier b) {
        double[][] fromA = a.numeratorFrom(a.origin());
        double[][] fromB = b.numeratorFrom(a.origin());
        double[] weightA = a.denominator();
        double[] weightB = b.denominator();
        double[] weights = new double[weightA.length + weightB.length - 1];
        Polynomials.addProduct(weights, 1, weightA, weightB);
        double[][] difference = new double[3][weights.length];
        for (int c = 0; c < 3; c++) {
            Polynomials.addProduct(difference[c], 1, fromA[c], weightB);
            Polynomials.addProduct(difference[c], -1, fromB[c], weightA);
        }
        return new Difference(difference, weights);
    }
}
