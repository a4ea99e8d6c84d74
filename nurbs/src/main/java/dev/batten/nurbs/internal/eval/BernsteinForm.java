package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;

/**
 * A span of any degree and weights as a sum of Bernstein terms. The terms are positive and both fractions come from the
 * knots, so nothing cancels: the error is a few roundings a degree, however uneven the weights.
 */
final class BernsteinForm extends SpanForm {
    private final double[] bezier;
    private final double[] binomials;

    BernsteinForm(double start, double end, Vec3 origin, double[] bezier) {
        super(start, end, origin);
        this.bezier = bezier;
        this.binomials = Binomials.row(bezier.length / 4 - 1);
    }

    @Override
    Vec3 pointAt(double u) {
        double s = (end - u) * inverseWidth;
        double t = (u - start) * inverseWidth;
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        double power = 1;
        for (int i = 0; i < binomials.length; i++, power *= t) {
            double factor = power * binomials[i];
            x = x * s + factor * bezier[4 * i];
            y = y * s + factor * bezier[4 * i + 1];
            z = z * s + factor * bezier[4 * i + 2];
            w = w * s + factor * bezier[4 * i + 3];
        }
        double scale = 1 / w;
        return Vec3.of(originX + scale * x, originY + scale * y, originZ + scale * z);
    }

    @Override
    int fillRun(double[] parameters, int from, double[] xyz) {
        int i = from;
        for (; i < parameters.length && parameters[i] > start && parameters[i] < end; i++) {
            pointAt(parameters[i]).copyTo(xyz, i);
        }
        return i;
    }

    @Override
    double[][] homogeneousDerivatives(double u, int order) {
        double s = (end - u) * inverseWidth;
        double t = (u - start) * inverseWidth;
        double[][] rows = new double[order + 1][4];
        double[] net = bezier.clone();
        int degree = binomials.length - 1;
        for (int k = 0; k <= Math.min(order, degree); k++) {
            double[] factors = Binomials.row(degree - k);
            double power = 1;
            for (int i = 0; i < factors.length; i++, power *= t) {
                for (int j = 0; j < 4; j++) {
                    rows[k][j] = rows[k][j] * s + power * factors[i] * net[4 * i + j];
                }
            }
            for (int i = 0; i < 4 * (degree - k); i++) {
                net[i] = (degree - k) * inverseWidth * (net[i + 4] - net[i]);
            }
        }
        return rows;
    }
}
