package dev.batten.core;

import java.util.ArrayList;
import java.util.List;

/** The image of a curve that cannot describe its own. */
record TransformedCurve(Curve original, Transform transform) implements Curve {
    @Override
    public Interval domain() {
        return original.domain();
    }

    @Override
    public Vec3 pointAt(double u) {
        return transform.applyToPoint(original.pointAt(u));
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        List<Vec3> images = new ArrayList<>();
        for (Vec3 value : original.derivativesAt(u, order, side)) {
            images.add(images.isEmpty() ? transform.applyToPoint(value) : transform.applyToVector(value));
        }
        return List.copyOf(images);
    }

    @Override
    public double[] breakpoints() {
        return original.breakpoints();
    }

    @Override
    public Curve transformed(Transform next) {
        return new TransformedCurve(original, transform.then(next));
    }
}
