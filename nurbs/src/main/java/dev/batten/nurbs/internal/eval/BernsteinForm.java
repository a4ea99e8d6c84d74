package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;

/**
 * A span of any degree and weights as a sum of Bernstein terms. The terms are positive and both fractions come from the
 * knots, so nothing cancels: the error is a few roundings a degree, however uneven the weights.
 */
final class BernsteinForm extends SpanForm {
    /** The homogeneous Bézier points, times their binomials. */
    private final double[] terms;

    /** Takes over the array. */
    BernsteinForm(double start, double end, Vec3 origin, double[] bezier) {
        super(start, end, origin);
        double[] binomials = Binomials.row(bezier.length / 4 - 1);
        for (int i = 0; i < bezier.length; i++) {
            bezier[i] *= binomials[i / 4];
        }
        terms = bezier;
    }

    @Override
    Vec3 pointAt(double u) {
        double[] xyz = new double[3];
        store(u, xyz, 0);
        return Vec3.fromArray(xyz, 0);
    }

    @Override
    int fillRun(double[] parameters, int from, int to, double[] xyz) {
        int i = from;
        for (; i < to && holds(parameters[i]); i++) {
            store(parameters[i], xyz, i);
        }
        return i;
    }

    private void store(double u, double[] xyz, int index) {
        double s = (end - u) * inverseWidth;
        double t = (u - start) * inverseWidth;
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        double power = 1;
        for (int at = 0; at < terms.length; at += 4, power *= t) {
            x = x * s + power * terms[at];
            y = y * s + power * terms[at + 1];
            z = z * s + power * terms[at + 2];
            w = w * s + power * terms[at + 3];
        }
        double scale = 1 / w;
        xyz[3 * index] = originX + scale * x;
        xyz[3 * index + 1] = originY + scale * y;
        xyz[3 * index + 2] = originZ + scale * z;
    }
}
