package dev.batten.io.iges;

import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import java.util.Optional;

/**
 * Decides the planar flag. Receivers that believe the flag move the control points into the plane, so it is they that
 * must lie there, which asks more than that the curve does.
 */
final class Flatness {
    private Flatness() {}

    /** Returns the unit normal, with its largest coordinate positive, of a plane that holds all the points. */
    static Optional<Vec3> normal(double[] xyz, Tolerance tolerance) {
        if (allNear(xyz, Vec3.Z, tolerance)) {
            return Optional.of(Vec3.Z);
        }
        Vec3 axis = farthest(xyz, Vec3.ZERO).normalized();
        Vec3 across = axis.cross(farthest(xyz, axis));
        // The second product removes the rounding that would tilt the normal of a thin triangle towards the axis.
        Vec3 square = axis.cross(across.cross(axis));
        Vec3 normal = square.length() > 0 ? square.normalized() : axis.perpendicular();
        boolean upwards = Math.max(normal.x(), Math.max(normal.y(), normal.z()))
                >= -Math.min(normal.x(), Math.min(normal.y(), normal.z()));
        return allNear(xyz, normal, tolerance)
                ? Optional.of(upwards ? normal : Vec3.ZERO.minus(normal))
                : Optional.empty();
    }

    private static boolean allNear(double[] xyz, Vec3 normal, Tolerance tolerance) {
        for (int i = 1; i < xyz.length / 3; i++) {
            if (Math.abs(offset(xyz, i).dot(normal)) > tolerance.distance()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the largest offset from the first point, not counting its part along a unit or zero vector. */
    private static Vec3 farthest(double[] xyz, Vec3 axis) {
        int farthest = 0;
        double most = 0;
        for (int i = 1; i < xyz.length / 3; i++) {
            Vec3 offset = offset(xyz, i);
            double distance = offset.distanceTo(axis.times(offset.dot(axis)));
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        return offset(xyz, farthest);
    }

    private static Vec3 offset(double[] xyz, int index) {
        return Vec3.fromArray(xyz, index).minus(Vec3.fromArray(xyz, 0));
    }
}
