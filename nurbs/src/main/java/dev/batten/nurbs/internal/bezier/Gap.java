package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import java.util.List;

/** Bounds how far two Bézier pieces, of any degrees, are apart at equal values of t. */
public final class Gap {
    /** Each halving cuts the hull's excess over the curve to a quarter, so this many leave a few percent of it. */
    private static final int HALVINGS = 3;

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

    /** The difference is a rational curve over the product of the weights, and lies in the hull of its control points. */
    public static double bound(Bezier a, Bezier b) {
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
        double bound = 0;
        for (int i = 0; i < weights.length; i++) {
            double length = Vec3.of(difference[0][i], difference[1][i], difference[2][i])
                    .length();
            bound = length == 0 ? bound : Math.max(bound, length / weights[i]);
        }
        return bound;
    }
}
