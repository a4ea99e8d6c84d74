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
        Piece.Jet first = piece.jetAt(low);
        Piece.Jet last = piece.jetAt(high);
        Vec3 chord = last.point().minus(first.point());
        Vec3 axis = chord.times(1 / (Math.sqrt(chord.dot(chord)) + Double.MIN_NORMAL));
        double still = Piece.STILL * piece.size();
        double ahead = lead(first, point, axis, still);
        double behind = -lead(last, point, axis, still);
        if (ahead <= noise || behind <= noise) {
            return ahead <= noise ? low : high;
        }
        double t = low + (high - low) * (ahead / (ahead + behind));
        for (int step = 0; t > low && t < high; step++) {
            Piece.Jet jet = piece.jetAt(t);
            double lead = lead(jet, point, axis, still);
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

    /**
     * How far the point lies ahead, along the tangent. The axis stands in for one that has no length, or that is over 60
     * degrees astray, as at a hook too small for the piece's cone to count.
     */
    private static double lead(Piece.Jet jet, Vec3 point, Vec3 axis, double still) {
        Vec3 offset = point.minus(jet.point());
        double speed = Math.sqrt(jet.velocity().dot(jet.velocity()));
        return speed > still && 2 * jet.velocity().dot(axis) > speed
                ? offset.dot(jet.velocity()) / speed
                : offset.dot(axis);
    }
}
