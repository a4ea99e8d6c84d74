package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;

/** Bounds how far two Bézier pieces, of any degrees, are apart at equal values of t. */
public final class Gap {
    private Gap() {}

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
            bound = length > 0 ? Math.max(bound, length / weights[i]) : bound;
        }
        return bound;
    }
}
