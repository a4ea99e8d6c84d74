package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;

/** How often a closed plane curve winds round a point that is not on it. */
final class Winding {
    private Winding() {}

    /** Counterclockwise turns about the normal count as positive. */
    static int of(Arcs curve, Vec3 point, Vec3 normal) {
        double angle = 0;
        for (int i = 0; i < curve.count(); i++) {
            Arcs.Arc arc = curve.get(i);
            angle += swept(arc.piece(), point.minus(arc.origin()), normal);
        }
        return (int) Math.round(angle / (2 * Math.PI));
    }

    /** A piece sweeps the angle of its chord once the point is outside the convex hull of both. */
    private static double swept(Piece piece, Vec3 point, Vec3 normal) {
        Vec3 toStart = piece.start.minus(point);
        Vec3 flatStart = inPlane(toStart, normal);
        Vec3 flatChord = inPlane(piece.chord, normal);
        double clearance =
                Approach.of(flatStart, Vec3.ZERO, 0, flatChord, 0).offset().length();
        if (clearance > piece.bulge || piece.isFlat()) {
            return Math.atan2(flatStart.cross(flatChord).dot(normal), flatStart.dot(flatStart.plus(flatChord)));
        }
        Interrupts.check();
        Piece.Halves halves = piece.splitAt(0.5);
        return swept(halves.first(), point, normal) + swept(halves.second(), point, normal);
    }

    private static Vec3 inPlane(Vec3 vector, Vec3 normal) {
        return vector.minus(normal.times(vector.dot(normal)));
    }
}
