package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;

/**
 * One span of a curve, in a form that is quick to evaluate. Its fields are final, so threads may race to make it. It is
 * relative to a near origin, so a curve far from zero keeps its digits.
 */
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

    final boolean holds(double u) {
        return u > start && u < end;
    }

    abstract Vec3 pointAt(double u);

    /** Fills in points for as long as the span {@link #holds} their parameters, and returns where that stopped. */
    abstract int fillRun(double[] parameters, int from, int to, double[] xyz);
}
