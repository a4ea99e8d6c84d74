package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;
import java.util.Arrays;

/** Boxes kept as six numbers in an array: the least x, y and z, then the greatest. */
public final class Boxes {
    private Boxes() {}

    /** Makes a box that holds nothing. */
    public static void clear(double[] boxes, int at) {
        Arrays.fill(boxes, at, at + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, at + 3, at + 6, Double.NEGATIVE_INFINITY);
    }

    public static void include(double[] boxes, int at, Vec3 point) {
        include(boxes, at, point.x());
        include(boxes, at + 1, point.y());
        include(boxes, at + 2, point.z());
    }

    private static void include(double[] boxes, int at, double coordinate) {
        boxes[at] = Math.min(boxes[at], coordinate);
        boxes[at + 3] = Math.max(boxes[at + 3], coordinate);
    }
}
