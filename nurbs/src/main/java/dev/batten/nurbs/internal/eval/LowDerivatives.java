package dev.batten.nurbs.internal.eval;

import dev.batten.core.Vec3;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** A point and at most two derivatives as one object, where a list of vectors would be five. */
final class LowDerivatives extends AbstractList<Vec3> implements RandomAccess {
    private final int size;
    private final double x0, y0, z0;
    private final double x1, y1, z1;
    private final double x2, y2, z2;

    LowDerivatives(int order, Vec3 point, Vec3 first, Vec3 second) {
        size = order + 1;
        x0 = point.x();
        y0 = point.y();
        z0 = point.z();
        x1 = first.x();
        y1 = first.y();
        z1 = first.z();
        x2 = second.x();
        y2 = second.y();
        z2 = second.z();
    }

    /** There is one place that makes a vector, so that the JIT compiler can do without it. */
    @Override
    public Vec3 get(int k) {
        Objects.checkIndex(k, size);
        return Vec3.of(pick(k, x0, x1, x2), pick(k, y0, y1, y2), pick(k, z0, z1, z2));
    }

    private static double pick(int k, double value, double first, double second) {
        return k == 0 ? value : k == 1 ? first : second;
    }

    @Override
    public int size() {
        return size;
    }
}
