package dev.batten.intersect.internal;

import dev.batten.intersect.internal.ArcPair.Station;

/**
 * A cell of parameters in which the pairs within the tolerance are connected. Either it has one closest approach, and
 * its two stations are the same, or the arcs run alongside each other from the first station to the last.
 */
record Patch(ArcPair pair, Cell cell, Course course, Station first, Station last) {
    /** How the second arc runs while the first goes forwards. */
    enum Course {
        ACROSS,
        WITH,
        AGAINST
    }

    /** A rectangle of the two arcs' parameters, edges included. */
    record Cell(double lowS, double highS, double lowT, double highT) {
        static Cell of(Piece a, Piece b) {
            return new Cell(a.from, a.to, Math.min(b.from, b.to), Math.max(b.from, b.to));
        }

        Cell withS(double low, double high) {
            return new Cell(low, high, lowT, highT);
        }
    }

    static Patch across(ArcPair pair, Cell cell, Station closest) {
        return new Patch(pair, cell, Course.ACROSS, closest, closest);
    }

    /** Whether both arcs advance in it, as they do not where they only meet end to end. */
    boolean isAlongside() {
        return first.s() != last.s() && first.t() != last.t();
    }

    /** The station at a fraction of the way along. */
    Station at(double fraction) {
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? first : last;
        }
        return pair.across(first.s() + fraction * (last.s() - first.s()), first.t(), last.t());
    }

    double length() {
        return pair.a.pointAt(first.s()).distanceTo(pair.a.pointAt(last.s()));
    }
}
