package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;

/** A straight piece, perhaps of no length, that distances are measured from. */
public record Chord(Vec3 start, Vec3 end) {
    public double distanceTo(Vec3 point) {
        Vec3 along = end.minus(start);
        Vec3 offset = point.minus(start);
        double projection = offset.dot(along);
        double squared = along.dot(along);
        double share = projection <= 0 ? 0 : projection >= squared ? 1 : projection / squared;
        return offset.distanceTo(along.times(share));
    }
}
