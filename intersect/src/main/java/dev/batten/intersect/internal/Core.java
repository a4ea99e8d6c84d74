package dev.batten.intersect.internal;

/**
 * What is left of a track without its tails: the stretches from {@code first} to {@code last}, or none if those have
 * passed each other. Whether it is an overlap is judged by lengths and gaps, so that inserting knots changes nothing.
 */
record Core(Track track, int first, int last) {
    /** The level bottom of a touch as flat as y = x^18 is shorter than this many of its tails. */
    private static final double LONG_CORE = 8;

    /** Between real breaks a level core needs only to match its tail, as the bottom of y = x^4 does not. */
    private static final double LEVEL_CORE = 1;

    /** One that agrees to rounding needs only this share, which is still more than a plain touch has. */
    private static final double EXACT_CORE = 1.0 / 16;

    /** A rounded copy's gap may wander by this many tolerances over the size of the curves. */
    private static final double WANDER = 32;

    /** No gap that rises more steeply is level, however small the curves. */
    private static final double STEEPEST = 1.0 / 16;

    static Core of(Track track) {
        return new Core(track, new Tail(track, -1).firstInside(), new Tail(track, 1).firstInside());
    }

    double longerTail() {
        return Math.max(track.length(0, first - 1), track.length(last + 1, track.size()));
    }

    /** Whether the curves run together here, rather than touch, given the length of the tails around. */
    boolean isOverlap(double tail) {
        double length = track.length(first, last);
        if (length <= 2 * track.a.tolerance.distance()) {
            return false; // Even at a right angle, curves stay within the tolerance for this long.
        }
        double variation = track.variation(first, last);
        if (variation > track.rounding + levelSlope() * length) {
            return false;
        }
        double shortest = tail * (variation <= track.rounding ? EXACT_CORE : LEVEL_CORE);
        return length >= LONG_CORE * tail || (length >= shortest && liesBetweenBreaks());
    }

    private double levelSlope() {
        double size = Math.sqrt(
                track.a.max().distanceTo(track.a.min()) * track.b.max().distanceTo(track.b.min()));
        return Math.max(Hit.TANGENT_ANGLE, Math.min(STEEPEST, WANDER * track.a.tolerance.distance() / size));
    }

    private boolean liesBetweenBreaks() {
        Stretch longest = track.longest(first, last);
        return new Tail(track, -1).breaksFrom(longest, first) && new Tail(track, 1).breaksFrom(longest, last);
    }

    Hit toHit() {
        Patch start = track.get(first).first();
        Patch end = track.get(last).last();
        return new Hit(
                Hit.Kind.OVERLAP,
                track.a.parameter(start.pair().arcA, start.first().s()),
                track.b.parameter(start.pair().arcB, start.first().t()),
                track.a.parameter(end.pair().arcA, end.last().s()),
                track.b.parameter(end.pair().arcB, end.last().t()),
                track.a.get(start.pair().arcA).pointAt(start.first().s()));
    }
}
