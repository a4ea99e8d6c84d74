package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.intersect.internal.ArcPair.Station;
import org.jspecify.annotations.Nullable;

/** Pieces whose cones of tangents are disjoint. They meet at most once, so Newton's method may be trusted on them. */
final class Transversal {
    /** The least angle between the cones. It is far above that of a tangency, so none hides in such a cell. */
    private static final double LEAST_ANGLE = 0x1p-7;

    /** A contact must be this many times shorter than the pieces, or it might be part of an overlap. */
    private static final double SHORT_CONTACT = 16;

    /** Over a contact, the pieces must turn this many times less than their angle, so its gap has one minimum. */
    private static final double STRAIGHT_CONTACT = 64;

    /** Newton's method needs about five steps from a good start. Giving up costs one more halving, and no result. */
    private static final int STEPS = 10;

    /** A step this short does what the tangents foretell: its square is below rounding. */
    private static final double LINEAR_STEP = 0x1p-30;

    private Transversal() {}

    static boolean holds(Piece a, Piece b, double tolerance) {
        if (!(a.slope * b.slope < 1)) {
            return false; // The half angles sum to a right angle or more.
        }
        double sine = a.chord.cross(b.chord).length();
        double cosine = Math.abs(a.chord.dot(b.chord));
        double spread = (a.slope + b.slope) / (1 - a.slope * b.slope);
        double clearance = (sine - cosine * spread) / (a.length * b.length * Math.sqrt(1 + spread * spread));
        double contact = tolerance / clearance;
        return clearance >= LEAST_ANGLE
                && SHORT_CONTACT * contact <= (a.length < b.length ? a.length : b.length)
                && STRAIGHT_CONTACT * contact * (a.slope / a.length + b.slope / b.length) <= clearance;
    }

    /** The closest approach, if Newton's method, kept inside the cell, settles on one within the tolerance. */
    static @Nullable Station solve(ArcPair pair, Piece a, Piece b, double s, double t) {
        for (int step = 0; step < STEPS; step++) {
            Piece.Jet onA = a.jetAt(s);
            Piece.Jet onB = b.jetAt(t);
            Vec3 between = onB.point().minus(onA.point());
            Approach move = Approach.of(between, onA.velocity(), -s, onB.velocity(), -t);
            Vec3 gain = between.minus(move.offset());
            boolean settled = gain.dot(gain) <= pair.noise * pair.noise;
            // Where a speed is zero, a long step promises no gain and yet leaves the contact.
            boolean moves = !settled || Math.abs(move.s()) + Math.abs(move.t()) <= LINEAR_STEP;
            s = moves ? Math.min(1, s + move.s()) : s;
            t = moves ? Math.min(1, t + move.t()) : t;
            if (settled) {
                double gap = (moves ? move.offset() : between).length();
                return gap <= pair.touching() ? new Station(a.onArc(s), b.onArc(t), gap) : null;
            }
        }
        return null;
    }
}
