package dev.batten.intersect.internal;

/**
 * One end of a track, where the gap may grow until it leaves the tolerance. Rational arcs that agree anywhere agree
 * throughout, so a tail is made of whole stretches and starts at a knot or a cusp.
 *
 * @param outwards -1 for the track's start, 1 for its end
 */
record Tail(Track track, int outwards) {
    /** A stretch whose gap rises by more than this share of the slope of the tail beyond it belongs to that tail. */
    private static final double STEEP = 1.0 / 16;

    /** Up to this many tails long, a stretch that rises more than the tail does is the bottom of a touch. By trial. */
    private static final double WIDEST_TOUCH = 64;

    /** The control points of a rounded copy are off by up to this many times the usual gap. */
    private static final double ROUNDED = 4;

    /** The outermost stretch that is not part of the tail; beyond the other end if all are. */
    int firstInside() {
        int end = outermost();
        Stretch outermost = track.get(end);
        double top = outermost.gapTowards(outwards);
        if (isCutOff(outermost, top)) {
            return end;
        }
        double usualSlope = track.usual(Stretch::slope);
        double length = outermost.length();
        int level = end - outwards; // Stretches too short to show a rise are decided by what comes after them.
        for (int index = level; track.has(index); index -= outwards) {
            Stretch stretch = track.get(index);
            double tailRise = top - stretch.gapTowards(outwards);
            double tailSlope = tailRise / (length + Double.MIN_NORMAL);
            double levelRise = stretch.length() * Math.min(STEEP * tailSlope, Math.sqrt(usualSlope * tailSlope));
            levelRise = stretch.length() < WIDEST_TOUCH * length ? Math.min(levelRise, tailRise) : levelRise;
            if (stretch.gapTowards(outwards) - stretch.leastGap() > track.rounding + levelRise) {
                level = index - outwards;
            } else if (levelRise > track.rounding || stretch.length() > STEEP * length) {
                break;
            }
            length += stretch.length();
        }
        return atBreak(level, length);
    }

    private int outermost() {
        return outwards < 0 ? 0 : track.size() - 1;
    }

    /** Whether the track stops because a curve ends or turns off, and not because the gap has grown. */
    private boolean isCutOff(Stretch outermost, double gap) {
        ArcPair pair = outermost.pair();
        ArcPair.Station end = outermost.endTowards(outwards);
        boolean atEndOfArc = end.s() == 0 || end.s() == 1 || end.t() == 0 || end.t() == 1;
        return gap <= (atEndOfArc ? pair.touching() : pair.tolerance / 2);
    }

    /** A tail starts too gently to be seen, so it is followed further in to a real break. */
    private int atBreak(int index, double reach) {
        // Rounding a copy gives each of its knots a small jump, so one that stands out from those is looked for first.
        double noise = track.rounding + ROUNDED * track.usual(Stretch::greatestGap);
        double left = reach;
        for (int inner = index;
                track.has(inner) && left >= 0;
                left -= track.get(inner).length(), inner -= outwards) {
            if (jumpsOutside(inner, noise)) {
                return inner;
            }
        }
        return atFaintBreak(index, reach);
    }

    /** Among knots so crowded that rounding hides their jumps, the one that stands most often is taken. */
    private int atFaintBreak(int index, double reach) {
        int likeliest = index;
        int inner = index;
        for (; track.has(inner) && !jumpsOutside(inner, track.rounding); inner -= outwards) {
            likeliest = freedomOutside(inner) > freedomOutside(likeliest) ? inner : likeliest;
            reach -= track.get(inner).length();
            if (reach < 0 && track.get(inner).greatestGap() <= track.rounding) {
                return likeliest;
            }
        }
        return inner;
    }

    private boolean jumpsOutside(int index, double noise) {
        if (index == outermost()) {
            return true;
        }
        ArcPair inside = track.get(index).pair();
        ArcPair outside = track.get(index + outwards).pair();
        return Breaks.between(track.a, inside.arcA, outside.arcA, noise)
                || Breaks.between(track.b, inside.arcB, outside.arcB, noise);
    }

    private int freedomOutside(int index) {
        ArcPair inside = track.get(index).pair();
        ArcPair outside = track.get(index + outwards).pair();
        return Breaks.repeats(track.a, inside.arcA, outside.arcA) + Breaks.repeats(track.b, inside.arcB, outside.arcB);
    }

    /** Whether the tail outside a stretch is another piece of curve than the core, and not its continuation. */
    boolean breaksFrom(Stretch core, int index) {
        if (jumpsOutside(index, track.rounding)) {
            return true;
        }
        ArcPair tail = track.longest(index + outwards, outermost()).pair();
        return Breaks.strays(track.a, tail.arcA, core.pair().arcA, track.rounding)
                || Breaks.strays(track.b, tail.arcB, core.pair().arcB, track.rounding);
    }
}
