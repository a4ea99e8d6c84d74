package dev.batten.nurbs.internal.eval;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Quotients;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.List;

/**
 * Derivatives of any order. The k-th derivative of a spline is a spline on differences of its control points, which de
 * Boor's algorithm evaluates. Differences are divided by whole windows of knots, so a narrow span costs no digits.
 */
final class Derivatives {
    private Derivatives() {}

    /** The point, which is also the origin at which least cancels, then the derivatives by a parameter with that unit. */
    static List<Vec3> of(Spline spline, int span, double u, int order, Vec3 point, double unit) {
        int degree = spline.degree();
        KnotVector knots = spline.knots();
        double[] net = new double[4 * (degree + 1)];
        spline.homogeneous(span, point, net, 0);
        double[][] rows = new double[order + 1][4];
        double[] denominator = new double[order + 1];
        for (int k = 0; k <= Math.min(order, degree); k++) {
            rows[k] = deBoor(net.clone(), knots, span, degree - k, u);
            denominator[k] = rows[k][3];
            for (int j = 0; j < degree - k; j++) {
                double factor = (degree - k) * unit / (knots.get(span + 1 + j) - knots.get(span + 1 + j - degree + k));
                for (int at = 4 * j; at < 4 * j + 4; at++) {
                    net[at] = factor * (net[at + 4] - net[at]);
                }
            }
        }
        Quotients.divide(rows, denominator);
        Vec3[] values = new Vec3[order + 1];
        values[0] = point;
        for (int k = 1; k <= order; k++) {
            values[k] = Vec3.fromArray(rows[k], 0);
        }
        return List.of(values);
    }

    /** Leaves the homogeneous value in the first four numbers of the net. */
    private static double[] deBoor(double[] net, KnotVector knots, int span, int degree, double u) {
        for (int left = degree; left > 0; left--) {
            for (int j = 0; j < left; j++) {
                Spline.blend(net, 4 * j, 4 * j, knots.get(span + 1 + j - left), u, knots.get(span + 1 + j));
            }
        }
        return Arrays.copyOf(net, 4);
    }
}
