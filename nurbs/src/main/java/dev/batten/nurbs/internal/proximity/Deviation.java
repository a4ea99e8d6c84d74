package dev.batten.nurbs.internal.proximity;

import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Gap;
import java.util.List;

/**
 * Finds the point of one spline that is farthest from another. Distances at single parameters bound it from below. A
 * piece is halved until it is bounded to lie no farther off than that, by its distance from the part of the other curve
 * between the feet of its ends.
 */
public final class Deviation {
    /** The search is repeated with its slack cut by this, so that a fine pass starts with the peak nearly known. */
    private static final double SHARPENING = 100;

    /** A middle further off centre than this would make the weights too uneven for a tight bound. */
    private static final double SKEW = 0.25;

    private final Spline spline;
    private final Spline other;
    private final NearestSearch search;
    private Nearest farthest = new Nearest(0, Vec3.ZERO, -1);

    private Deviation(Spline spline, Spline other) {
        this.spline = spline;
        this.other = other;
        search = new NearestSearch(other);
    }

    /** The distance found is at most the tolerance below the largest. */
    public static Nearest largest(Spline spline, Spline other, Tolerance tolerance) {
        Precision.require(tolerance, Math.max(spline.magnitude(), other.magnitude()));
        Deviation deviation = new Deviation(spline, other);
        deviation.pass(Double.POSITIVE_INFINITY);
        double slack = Math.max(deviation.farthest.distance(), SHARPENING * SHARPENING * tolerance.distance());
        while (slack > tolerance.distance()) {
            slack = Math.max(tolerance.distance(), slack / SHARPENING);
            deviation.pass(slack);
        }
        return deviation.farthest;
    }

    private void pass(double slack) {
        for (int span : spline.spans()) {
            Bezier piece = Bezier.of(spline, span);
            refine(piece, sample(piece, 0), sample(piece, 1), slack);
        }
    }

    private Nearest sample(Bezier piece, double t) {
        Nearest nearest = search.nearestTo(piece.pointAt(t));
        if (nearest.distance() > farthest.distance()) {
            farthest = new Nearest(piece.parameterAt(t), piece.pointAt(t), nearest.distance());
        }
        return nearest;
    }

    private void refine(Bezier piece, Nearest start, Nearest end, double slack) {
        double allowed = farthest.distance() + slack;
        if (isNearFoot(piece, start, allowed)
                || isNearFoot(piece, end, allowed)
                || isAlongChord(piece, start, end, allowed)) {
            return;
        }
        Nearest middle = sample(piece, 0.5);
        if (isAlongSpan(piece, start, middle, end, allowed)) {
            return;
        }
        List<Bezier> halves = piece.halves();
        refine(halves.get(0), start, middle, slack);
        refine(halves.get(1), middle, end, slack);
    }

    /** This holds for every piece that is short enough, also where the feet jump from one branch to another. */
    private boolean isNearFoot(Bezier piece, Nearest foot, double allowed) {
        return piece.reachFrom(foot.point(), foot.point()) <= allowed;
    }

    /** Pairing the middles as well as the ends cancels most of a difference in speed, and between conics all of it. */
    private boolean isAlongSpan(Bezier piece, Nearest start, Nearest middle, Nearest end, double allowed) {
        double low = Math.min(start.parameter(), end.parameter());
        double high = Math.max(start.parameter(), end.parameter());
        int span = other.knots().spanAt(low, Side.AFTER);
        if (low == high || span != other.knots().spanAt(high, Side.BEFORE)) {
            return false;
        }
        double share = (middle.parameter() - low) / (high - low);
        Bezier part = Bezier.of(other, span, low, high).withMiddleFrom(Math.abs(share - 0.5) < SKEW ? share : 0.5);
        return Gap.isWithin(piece, start.parameter() == low ? part : part.reversed(), allowed);
    }

    /** The other curve passes each point of the chord between the feet, as near as it keeps to that chord. */
    private boolean isAlongChord(Bezier piece, Nearest start, Nearest end, double allowed) {
        double low = Math.min(start.parameter(), end.parameter());
        double high = Math.max(start.parameter(), end.parameter());
        int first = other.knots().spanAt(low, Side.AFTER);
        int last = other.knots().spanAt(high, Side.BEFORE);
        if (low == high) {
            return false;
        }
        Vec3 from = start.point();
        Vec3 to = end.point();
        double room = allowed - piece.reachFrom(from, to);
        for (int span = first; span <= last && room >= 0; span++) {
            double a = Math.max(low, other.knots().get(span));
            double b = Math.min(high, other.knots().get(span + 1));
            if (a < b
                    && ((span > first && other.jumpsBefore(span))
                            || Bezier.of(other, span, a, b).reachFrom(from, to) > room)) {
                return false;
            }
        }
        return room >= 0;
    }
}
