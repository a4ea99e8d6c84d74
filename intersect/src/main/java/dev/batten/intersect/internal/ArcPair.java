package dev.batten.intersect.internal;

import dev.batten.core.Vec3;

/** An arc of each curve, in one frame, with the distances by which their cells are judged. */
final class ArcPair {
    final int arcA;
    final int arcB;
    final Piece a;
    final Piece b;
    final double tolerance;

    /** The allowance for rounding in any distance between the two. */
    final double noise;

    /** A place on each arc, and the distance between them. */
    record Station(double s, double t, double gap) {}

    ArcPair(Arcs first, int arcA, Arcs second, int arcB) {
        this.arcA = arcA;
        this.arcB = arcB;
        Arcs.Arc one = first.get(arcA);
        Arcs.Arc other = second.get(arcB);
        // The larger arc moves, since it loses the smaller share of its digits.
        boolean moveA = one.noise() > other.noise();
        a = moveA ? one.piece().shifted(one.origin().minus(other.origin())) : one.piece();
        b = moveA ? other.piece() : other.piece().shifted(other.origin().minus(one.origin()));
        tolerance = first.reachTo(second);
        noise = one.noise() + other.noise();
    }

    /** A measured gap up to this is a contact. Rounding is far below its allowance in all but the worst case. */
    double touching() {
        return tolerance + noise / 16;
    }

    /** Pieces are dropped when a bound puts them further apart than this. */
    double apart() {
        return tolerance + noise;
    }

    /** A gap up to this links contacts. The band above {@link #apart} lets every search end. */
    double linked() {
        return tolerance + a.grain + b.grain;
    }

    Station station(double s, double t) {
        return new Station(s, t, a.pointAt(s).distanceTo(b.pointAt(t)));
    }

    /** The station at s on the first arc and its foot on a stretch of the second, whose ends may come in any order. */
    Station across(double s, double t0, double t1) {
        Vec3 point = a.pointAt(s);
        double t = foot(b, point, Math.min(t0, t1), Math.max(t0, t1));
        return new Station(s, t, point.distanceTo(b.pointAt(t)));
    }

    double foot(Piece piece, Vec3 point, double low, double high) {
        return Foot.on(piece, point, low, high, noise / 4);
    }

    /** The sine of the angle between the tangents; 1 where an arc is a point, which can only cross. */
    double sine(Station at) {
        return a.isTiny() || b.isTiny()
                ? 1
                : a.tangentAt(at.s()).cross(b.tangentAt(at.t())).length();
    }
}
