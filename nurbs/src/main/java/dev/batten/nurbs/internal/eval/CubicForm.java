package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.bezier.PowerForm;
import java.util.Arrays;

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

    private static double[] powers(double[] bezier) {
        double[] powers = bezier.clone();
        PowerForm.toPowers(powers);
        return Arrays.copyOf(powers, 16);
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

    static double cubic(double c0, double c1, double c2, double c3, double t) {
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

    /** The same arithmetic as for one point, written out so that no vector is made even before the JIT compiler runs. */
    @Override
    int fillRun(double[] parameters, int from, int to, double[] xyz) {
        for (int i = from; i < to; i++) {
            if (!holds(parameters[i])) {
                return i;
            }
            double t = (parameters[i] - start) * inverseWidth;
            double scale = 1 / cubic(w0, w1, w2, w3, t);
            xyz[3 * i] = originX + scale * cubic(x0, x1, x2, x3, t);
            xyz[3 * i + 1] = originY + scale * cubic(y0, y1, y2, y3, t);
            xyz[3 * i + 2] = originZ + scale * cubic(z0, z1, z2, z3, t);
        }
        return to;
    }

    /** As {@link #fillRun}, but faster on a long run, of which it may leave a part for the next call. */
    int fillLongRun(double[] parameters, int from, int to, double[] xyz, Columns columns) {
        int stop = columns.take(this, parameters, from, to);
        columns.weigh(w0, w1, w2, w3);
        columns.fill(columns.x, originX, x0, x1, x2, x3);
        columns.fill(columns.y, originY, y0, y1, y2, y3);
        columns.fill(columns.z, originZ, z0, z1, z2, z3);
        columns.copyTo(xyz, from);
        return stop;
    }

    /** The quotient rule written out for the orders up to 2, which nearly every caller asks for. */
    LowDerivatives derivativesAt(double u, int order) {
        double t = (u - start) * inverseWidth;
        double scale = 1 / cubic(w0, w1, w2, w3, t);
        double x = scale * cubic(x0, x1, x2, x3, t);
        double y = scale * cubic(y0, y1, y2, y3, t);
        double z = scale * cubic(z0, z1, z2, z3, t);
        double dw = slope(w1, w2, w3, t);
        double dx = scale * (slope(x1, x2, x3, t) - dw * x);
        double dy = scale * (slope(y1, y2, y3, t) - dw * y);
        double dz = scale * (slope(z1, z2, z3, t) - dw * z);
        double ddw = bend(w2, w3, t);
        double factor = inverseWidth * inverseWidth;
        return new LowDerivatives(
                order,
                Vec3.of(originX + x, originY + y, originZ + z),
                Vec3.of(dx * inverseWidth, dy * inverseWidth, dz * inverseWidth),
                Vec3.of(
                        factor * (scale * (bend(x2, x3, t) - 2 * dw * dx - ddw * x)),
                        factor * (scale * (bend(y2, y3, t) - 2 * dw * dy - ddw * y)),
                        factor * (scale * (bend(z2, z3, t) - 2 * dw * dz - ddw * z))));
    }
}
