package dev.batten.intersect.internal;

import dev.batten.core.Vec3;

/** The nearest place to a point on a stretch of a piece that turns little. */
final class Foot {
    /** A foot this square to the tangent changes the distance by less than one part in 10^12. */
    private static final double SQUARE = 1e-6;

    /** Steps after which Newton's method, which crawls where the speed is zero, takes turns with halving. */
    private static final int PATIENCE = 6;

    private Foot() {}

    /** The parameter from {@code low} to {@code high}. Within {@code noise} of either, it is that bound exactly. */
    static double on(Piece piece, Vec3 point, double low, double high, double noise) {
        double ahead = lead(piece, low, piece.jetAt(low), point);
        if (ahead <= noise) {
            return low;
        }
        double behind = -lead(piece, high, piece.jetAt(high), point);
        if (behind <= noise) {
            return high;
        }
        double t = low + (high - low) * (ahead / (ahead + behind));
        for (int step = 0; t > low && t < high; step++) {
            Piece.Jet jet = piece.jetAt(t);
            double lead = lead(piece, t, jet, point);
            if (Math.abs(lead) <= noise / 4 + SQUARE * point.distanceTo(jet.point())) {
                break;
            }
            if (lead > 0) {
                low = t;
            } else {
                high = t;
            }
            double newton = t + lead / jet.velocity().length();
            boolean trusted = newton > low && newton < high && (step < PATIENCE || step % 2 == 0);
            t = trusted ? newton : (low + high) / 2;
        }
        return t;
    }

    /** How far the point lies ahead, along the tangent. */
    private static double lead(Piece piece, double t, Piece.Jet jet, Vec3 point) {
        return point.minus(jet.point()).dot(piece.tangent(t, jet.velocity()));
    }
}
