package dev.batten.nurbs.internal;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A flat array of coordinates seen as an unchangeable list, so that a million points cost no million objects. */
public final class PointList extends AbstractList<Vec3> implements RandomAccess {
    private final double[] xyz;

    /** Keeps the array itself, which nobody may change from then on: curves made of this list share it. */
    public PointList(double[] xyz) {
        this.xyz = xyz;
    }

    /** A new array of x0 y0 z0 x1 y1 z1 and so on. */
    public static double[] flatten(List<Vec3> points) {
        if (points instanceof PointList flat) {
            return flat.xyz.clone();
        }
        double[] xyz = new double[3 * points.size()];
        int index = 0;
        for (Vec3 point : points) {
            point.copyTo(xyz, index++);
        }
        return xyz;
    }

    /** The same for reading only, which saves the copy if the list is flat already. */
    public static double[] view(List<Vec3> points) {
        return points instanceof PointList flat ? flat.xyz : flatten(points);
    }

    /** A new array with the points in the opposite order. */
    public static double[] reversed(double[] xyz) {
        double[] result = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            System.arraycopy(xyz, i, result, xyz.length - 3 - i, 3);
        }
        return result;
    }

    /** A new array with the images of the points. */
    public static double[] transformed(double[] xyz, Transform transform) {
        double[] result = new double[xyz.length];
        for (int i = 0; i < xyz.length / 3; i++) {
            transform.applyToPoint(Vec3.fromArray(xyz, i)).copyTo(result, i);
        }
        return result;
    }

    @Override
    public Vec3 get(int index) {
        return Vec3.fromArray(xyz, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return xyz.length / 3;
    }
}
