package dev.batten.nurbs.internal.edit;

import dev.batten.core.Basis;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;

/** Solves for the control points of a spline through points, one for each basis function. */
final class Collocation {
    private Collocation() {}

    /** The matrix is banded and totally positive, so it needs no pivots. The points are replaced by the answer. */
    static void solve(KnotVector knots, double[] sites, double[] xyz) {
        int degree = knots.degree();
        Basis basis = Basis.of(knots);
        double[][] rows = new double[sites.length][];
        int[] first = new int[sites.length];
        for (int i = 0; i < sites.length; i++) {
            rows[i] = basis.derivativesAt(sites[i], 0, Side.AFTER)[0];
            first[i] = knots.spanAt(sites[i], Side.AFTER) - degree;
            for (int k = first[i]; k < i; k++) {
                double factor = rows[i][k - first[i]] / rows[k][k - first[k]];
                for (int j = k + 1; j <= first[k] + degree; j++) {
                    rows[i][j - first[i]] -= factor * rows[k][j - first[k]];
                }
                Vec3.fromArray(xyz, i)
                        .minus(Vec3.fromArray(xyz, k).times(factor))
                        .copyTo(xyz, i);
            }
        }
        for (int i = sites.length - 1; i >= 0; i--) {
            Vec3 sum = Vec3.fromArray(xyz, i);
            for (int j = i + 1; j <= first[i] + degree; j++) {
                sum = sum.minus(Vec3.fromArray(xyz, j).times(rows[i][j - first[i]]));
            }
            sum.times(1 / rows[i][i - first[i]]).copyTo(xyz, i);
        }
    }
}
