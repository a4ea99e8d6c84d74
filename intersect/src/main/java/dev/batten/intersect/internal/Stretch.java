package dev.batten.intersect.internal;

import java.util.List;

/** The patches of a track that lie on one pair of arcs: so much of it as has no knot or cusp inside. */
record Stretch(Patch first, Patch last, double length, double leastGap, double greatestGap) {
    /** A patch is narrow and its gap is already bounded, so this many steps show how the gap varies. */
    private static final int STEPS = 4;

    static Stretch of(List<Patch> patches) {
        double length = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (Patch patch : patches) {
            length += patch.length();
            for (int i = 0; i <= STEPS; i++) {
                double gap = patch.at((double) i / STEPS).gap();
                least = Math.min(least, gap);
                greatest = Math.max(greatest, gap);
            }
        }
        return new Stretch(patches.get(0), patches.get(patches.size() - 1), length, least, greatest);
    }

    ArcPair pair() {
        return first.pair();
    }

    double slope() {
        return (greatestGap - leastGap) / (length + Double.MIN_NORMAL);
    }

    /** The end that lies in the direction: -1 for the start, 1 for the end. */
    ArcPair.Station endTowards(int direction) {
        return direction < 0 ? first.first() : last.last();
    }

    double gapTowards(int direction) {
        return endTowards(direction).gap();
    }
}
