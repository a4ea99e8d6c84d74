package dev.batten.intersect.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What is left of a track without its tails, in which the gap grows until it leaves the tolerance. Rational arcs that
 * agree anywhere agree throughout, so tails are taken off a whole stretch at a time and the core ends at knots, cusps or
 * ends. Whether it is an overlap is judged by lengths and gaps alone, so that inserting knots changes nothing.
 */
final class Core {
    /** A stretch whose gap rises by more than this share of the slope of the tail beyond it belongs to that tail. */
    private static final double STEEP = 1.0 / 16;

    /** The level bottom of a touch as flat as y = x^18 is shorter than this many of its tails; a longer core is not one. */
    private static final double LONG_CORE = 8;

    /** A core that agrees to rounding between real breaks needs only this share of a tail: more than a plain touch has. */
    private static final double SHORT_CORE = 1.0 / 16;

    /** A rounded copy's gap may wander by this many tolerances over the size of the curves. */
    private static final double WANDER = 32;

    /** Copies made by elevating or transforming a curve differ by several times the blur of one rounding. */
    private static final double COPY_BLUR = 4;

    private final Arcs a;
    private final Arcs b;
    private final List<Stretch> track;
    private final double tolerance;
    private final double rounding;

    /** The first and the last stretch; none is left if they have passed each other. */
    private final int first;

    private final int last;

    Core(Arcs a, Arcs b, List<Stretch> track) {
        this.a = a;
        this.b = b;
        this.track = track;
        tolerance = a.tolerance.distance();
        double noise = 0;
        for (Stretch stretch : track) {
            noise = Math.max(noise, stretch.pair().noise);
        }
        rounding = noise + COPY_BLUR * (a.blur + b.blur);
        double usualSlope = usualSlope();
        first = withoutTail(0, -1, usualSlope);
        last = withoutTail(track.size() - 1, 1, usualSlope);
    }

    /** The slope of the gap that a quarter of the track's length stays under, which tails do not sway. */
    private double usualSlope() {
        List<Stretch> bySlope = new ArrayList<>(track);
        bySlope.sort(Comparator.comparingDouble(Core::slope));
        double remaining = length(0, track.size()) / 4;
        int index = 0;
        while (index < bySlope.size() - 1 && bySlope.get(index).length() < remaining) {
            remaining -= bySlope.get(index++).length();
        }
        return slope(bySlope.get(index));
    }

    private static double slope(Stretch stretch) {
        return stretch.variation() / (stretch.length() + Double.MIN_NORMAL);
    }

    /** Walks inwards from an end of the track, and returns the first stretch that is not part of a tail. */
    private int withoutTail(int end, int outwards, double usualSlope) {
        Stretch outermost = track.get(end);
        double top = outermost.gapTowards(outwards);
        if (top <= outermost.pair().touching()) {
            return end; // The track stops here because a curve does, or turns off at a corner.
        }
        double tail = outermost.length();
        int index = end - outwards;
        int level = index; // Stretches too short to show a rise are decided by what comes after them.
        for (; index >= 0 && index < track.size(); index -= outwards) {
            Stretch stretch = track.get(index);
            double tailRise = top - stretch.gapTowards(outwards);
            double tailSlope = tailRise / (tail + Double.MIN_NORMAL);
            double levelSlope = Math.min(STEEP * tailSlope, Math.sqrt(usualSlope * tailSlope));
            double rise = stretch.gapTowards(outwards) - stretch.leastGap();
            if (rise > rounding + Math.min(tailRise, levelSlope * stretch.length())) {
                level = index - outwards;
            } else if (stretch.length() * levelSlope > rounding || stretch.length() > STEEP * tail) {
                break;
            }
            tail += stretch.length();
        }
        return atBreak(level, outwards, tail);
    }

    /**
     * A tail starts too gently to be seen, so it is followed further in to a real break. Only among knots so crowded that
     * rounding hides their jumps is there none within reach, and then exact agreement has to do.
     */
    private int atBreak(int index, int outwards, double reach) {
        int inner = index;
        for (; inner >= 0 && inner < track.size() && !endsAtBreak(inner, outwards); inner -= outwards) {
            reach -= track.get(inner).length();
            if (reach < 0 && track.get(inner).greatestGap() <= rounding) {
                return index;
            }
        }
        return inner;
    }

    private boolean endsAtBreak(int index, int outwards) {
        if (index + outwards < 0 || index + outwards >= track.size()) {
            return true;
        }
        ArcPair inside = track.get(index).pair();
        ArcPair outside = track.get(index + outwards).pair();
        return Breaks.between(a, inside.arcA, outside.arcA, rounding)
                || Breaks.between(b, inside.arcB, outside.arcB, rounding);
    }

    private double length(int from, int to) {
        double sum = 0;
        for (int i = Math.max(0, from); i < Math.min(track.size(), to); i++) {
            sum += track.get(i).length();
        }
        return sum;
    }

    double longerTail() {
        return Math.max(length(0, first), length(last + 1, track.size()));
    }

    /** Whether the curves run together here, rather than touch, given the length of the tails around. */
    boolean isOverlap(double tail) {
        double length = length(first, last + 1);
        if (length <= 2 * tolerance) {
            return false; // Even at a right angle, curves stay within the tolerance for this long.
        }
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (Stretch stretch : track.subList(first, last + 1)) {
            least = Math.min(least, stretch.leastGap());
            greatest = Math.max(greatest, stretch.greatestGap());
        }
        if (length >= LONG_CORE * tail) {
            double size = Math.sqrt(a.max().distanceTo(a.min()) * b.max().distanceTo(b.min()));
            double levelSlope = Math.max(Hit.TANGENT_ANGLE, Math.min(STEEP, WANDER * tolerance / size));
            return greatest - least <= rounding + levelSlope * length;
        }
        return length >= SHORT_CORE * tail
                && greatest - least <= rounding
                && endsAtBreak(first, -1)
                && endsAtBreak(last, 1);
    }

    Hit toHit() {
        Patch start = track.get(first).first();
        Patch end = track.get(last).last();
        return new Hit(
                Hit.Kind.OVERLAP,
                a.parameter(start.pair().arcA, start.first().s()),
                b.parameter(start.pair().arcB, start.first().t()),
                a.parameter(end.pair().arcA, end.last().s()),
                b.parameter(end.pair().arcB, end.last().t()),
                a.get(start.pair().arcA).pointAt(start.first().s()));
    }
}
