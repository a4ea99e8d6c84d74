package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Quotients;
import java.util.List;

/** One span of a curve, in a form that is quick to evaluate. Its fields are final, so threads may race to make it. */
abstract sealed class SpanForm permits CubicForm, BernsteinForm {
    final double start;
    final double end;
    final double inverseWidth;
    final double originX;
    final double originY;
    final double originZ;

    SpanForm(double start, double end, Vec3 origin) {
        this.start = start;
        this.end = end;
        this.inverseWidth = 1 / (end - start);
        this.originX = origin.x();
        this.originY = origin.y();
        this.originZ = origin.z();
    }

    abstract Vec3 pointAt(double u);

    /** Fills in points for as long as the parameters stay strictly inside the span, and returns where that stopped. */
    abstract int fillRun(double[] parameters, int from, double[] xyz);

    /** Row k holds the k-th derivative of (xw, yw, zw, w), relative to the origin. */
    abstract double[][] homogeneousDerivatives(double u, int order);

    List<Vec3> derivativesAt(double u, int order) {
        double[][] rows = homogeneousDerivatives(u, order);
        double[] denominator = new double[order + 1];
        for (int k = 0; k <= order; k++) {
            denominator[k] = rows[k][3];
        }
        Quotients.divide(rows, denominator);
        Vec3[] values = new Vec3[order + 1];
        values[0] = pointAt(u);
        for (int k = 1; k <= order; k++) {
            values[k] = Vec3.fromArray(rows[k], 0);
        }
        return List.of(values);
    }
}
