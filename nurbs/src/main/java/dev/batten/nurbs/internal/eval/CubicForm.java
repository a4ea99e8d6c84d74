package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import java.util.Arrays;
import java.util.List;

/** A span of degree three or less in powers of its own parameter: the fast form, where {@link #error} allows it. */
final class CubicForm extends SpanForm {
    private final double x0, x1, x2, x3;
    private final double y0, y1, y2, y3;
    private final double z0, z1, z2, z3;
    private final double w0, w1, w2, w3;

    CubicForm(double start, double end, Vec3 origin, double[] bezier) {
        super(start, end, origin);
        double[] c = powers(bezier);
        x0 = c[0];
        y0 = c[1];
        z0 = c[2];
        w0 = c[3];
        x1 = c[4];
        y1 = c[5];
        z1 = c[6];
        w1 = c[7];
        x2 = c[8];
        y2 = c[9];
        z2 = c[10];
        w2 = c[11];
        x3 = c[12];
        y3 = c[13];
        z3 = c[14];
        w3 = c[15];
    }

    /** The k-th coefficient is the k-th forward difference times a binomial. */
    private static double[] powers(double[] bezier) {
        int degree = bezier.length / 4 - 1;
        double[] c = Arrays.copyOf(bezier, 16);
        for (int k = 1; k <= degree; k++) {
            for (int i = bezier.length - 1; i >= 4 * k; i--) {
                c[i] -= c[i - 4];
            }
        }
        for (int i = 4; i < 4 * degree; i++) {
            c[i] *= degree; // Up to degree 3, every inner binomial is the degree.
        }
        return c;
    }

    /**
     * Bounds the error of a coordinate. The differences lose up to 54 roundings of the largest Bézier coefficient (the
     * sum of k 2^k C(3, k)) and the extraction 18 more. Horner's rule loses 8 of the summed power coefficients, and
     * the three roundings in t lose 9 more. Errors in the weight count times the span's size.
     */
    double error(double[] bezier) {
        double size = 0;
        double lightest = Double.POSITIVE_INFINITY;
        double heaviest = 0;
        for (int i = 0; i < bezier.length; i += 4) {
            double w = bezier[i + 3];
            if (w == 0) {
                return Double.POSITIVE_INFINITY;
            }
            size = Math.max(size, largest(bezier[i], bezier[i + 1], bezier[i + 2]) / w);
            lightest = Math.min(lightest, w);
            heaviest = Math.max(heaviest, w);
        }
        double powers = largest(sum(x0, x1, x2, x3), sum(y0, y1, y2, y3), sum(z0, z1, z2, z3));
        double inPoints = 72 * size * heaviest + 17 * powers;
        double inWeights = lightest == heaviest ? 0 : 72 * heaviest + 17 * sum(w0, w1, w2, w3);
        return Rounding.UNIT * (inPoints + size * inWeights) / lightest;
    }

    private static double largest(double a, double b, double c) {
        return Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)));
    }

    private static double sum(double a, double b, double c, double d) {
        return Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    }

    private static double cubic(double c0, double c1, double c2, double c3, double t) {
        return c0 + t * (c1 + t * (c2 + t * c3));
    }

    private static double slope(double c1, double c2, double c3, double t) {
        return c1 + t * (2 * c2 + 3 * t * c3);
    }

    private static double bend(double c2, double c3, double t) {
        return 2 * c2 + 6 * t * c3;
    }

    @Override
    Vec3 pointAt(double u) {
        double t = (u - start) * inverseWidth;
        double scale = 1 / cubic(w0, w1, w2, w3, t);
        return Vec3.of(
                originX + scale * cubic(x0, x1, x2, x3, t),
                originY + scale * cubic(y0, y1, y2, y3, t),
                originZ + scale * cubic(z0, z1, z2, z3, t));
    }

    @Override
    int fillRun(double[] parameters, int from, double[] xyz) {
        for (int i = from; i < parameters.length; i++) {
            double u = parameters[i];
            if (!(u > start && u < end)) {
                return i;
            }
            pointAt(u).copyTo(xyz, i);
        }
        return parameters.length;
    }

    /** The quotient rule written out for the two orders that nearly every caller asks for. */
    @Override
    List<Vec3> derivativesAt(double u, int order) {
        if (order != 1 && order != 2) {
            return super.derivativesAt(u, order);
        }
        double t = (u - start) * inverseWidth;
        double scale = 1 / cubic(w0, w1, w2, w3, t);
        double x = scale * cubic(x0, x1, x2, x3, t);
        double y = scale * cubic(y0, y1, y2, y3, t);
        double z = scale * cubic(z0, z1, z2, z3, t);
        double dw = slope(w1, w2, w3, t);
        double dx = scale * (slope(x1, x2, x3, t) - dw * x);
        double dy = scale * (slope(y1, y2, y3, t) - dw * y);
        double dz = scale * (slope(z1, z2, z3, t) - dw * z);
        Vec3 point = Vec3.of(originX + x, originY + y, originZ + z);
        Vec3 first = Vec3.of(dx * inverseWidth, dy * inverseWidth, dz * inverseWidth);
        if (order == 1) {
            return List.of(point, first);
        }
        double ddw = bend(w2, w3, t);
        double factor = scale * inverseWidth * inverseWidth;
        return List.of(
                point,
                first,
                Vec3.of(
                        factor * (bend(x2, x3, t) - 2 * dw * dx - ddw * x),
                        factor * (bend(y2, y3, t) - 2 * dw * dy - ddw * y),
                        factor * (bend(z2, z3, t) - 2 * dw * dz - ddw * z)));
    }

    @Override
    double[][] homogeneousDerivatives(double u, int order) {
        double t = (u - start) * inverseWidth;
        double[][] columns = {{x0, x1, x2, x3}, {y0, y1, y2, y3}, {z0, z1, z2, z3}, {w0, w1, w2, w3}};
        double[][] rows = new double[order + 1][4];
        for (int j = 0; j < 4; j++) {
            double[] c = columns[j];
            double[] values = {
                cubic(c[0], c[1], c[2], c[3], t), slope(c[1], c[2], c[3], t), bend(c[2], c[3], t), 6 * c[3]
            };
            double scale = 1;
            for (int k = 0; k <= Math.min(order, 3); k++, scale *= inverseWidth) {
                rows[k][j] = values[k] * scale;
            }
        }
        return rows;
    }
}
