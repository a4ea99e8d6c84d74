package dev.batten.nurbs.internal;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;

/** Argument checks on points and ranges, whose messages give the value and the rule that it broke. */
public final class Checks {
    private Checks() {}

    public static Vec3 point(String name, Vec3 point) {
        if (!(isCoordinate(point.x()) && isCoordinate(point.y()) && isCoordinate(point.z()))) {
            throw refusal(name, point);
        }
        return point;
    }

    /** Checks x0 y0 z0 x1 y1 z1 and so on; the name is that of one point. */
    public static double[] points(String name, double[] xyz) {
        if (xyz.length % 3 != 0) {
            throw new IllegalArgumentException(
                    "there are " + xyz.length + " coordinates, but each " + name + " needs 3");
        }
        for (int i = 0; i < xyz.length; i++) {
            if (!isCoordinate(xyz[i])) {
                throw refusal(name + " " + i / 3, Vec3.fromArray(xyz, i / 3));
            }
        }
        return xyz;
    }

    private static boolean isCoordinate(double value) {
        return Math.abs(value) <= Rounding.LARGEST;
    }

    private static IllegalArgumentException refusal(String name, Vec3 point) {
        return new IllegalArgumentException(name + " is " + point + ", but coordinates must be finite numbers, at most "
                + Rounding.LARGEST + " in size");
    }

    public static Interval partOf(Interval range, Interval domain) {
        if (!(range.length() > 0 && domain.contains(range.start()) && domain.contains(range.end()))) {
            throw new IllegalArgumentException("the range is " + range + ", but must have length and lie in " + domain);
        }
        return range;
    }
}
