package dev.batten.nurbs.internal.tessellation;

import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.bezier.Chord;

/** Drops vertices where spans are shorter than chords need be, as on a dense fit or a straight stretch. */
final class Thinning {
    private Thinning() {}

    static void thin(Vertices vertices, double distance) {
        int last = vertices.size() - 1;
        int kept = 0;
        for (int from = 0; from <= last; ) {
            int hopeful = nextHopeful(vertices, from);
            int next = hopeful < last ? farthest(vertices, hopeful, distance) : last + 1;
            vertices.move(from, kept, hopeful + 1 - from);
            kept += hopeful + 1 - from;
            from = next;
        }
        vertices.truncate(kept);
    }

    /** One chord strays about four times as far as each of its halves, so most pairs need no closer look. */
    private static int nextHopeful(Vertices vertices, int from) {
        int last = vertices.size() - 1;
        for (int i = from; i + 1 < last; i++) {
            if (vertices.stray(i + 1) + vertices.stray(i + 2) <= 0.5) {
                return i;
            }
        }
        return last;
    }

    /** Doubles the reach until a chord fails, then halves the difference. */
    private static int farthest(Vertices vertices, int from, double distance) {
        int last = vertices.size() - 1;
        Interrupts.check();
        int good = from + 1;
        int bad = last + 1;
        while (bad - good > 1) {
            int trial = bad > last ? Math.min(last, 2 * good - from) : (good + bad) >>> 1;
            if (holds(vertices, from, trial, distance)) {
                good = trial;
            } else {
                bad = trial;
            }
        }
        return good;
    }

    /** The curve is within its stray of each old chord, and that is no farther from the new chord than its ends are. */
    private static boolean holds(Vertices vertices, int from, int to, double distance) {
        Chord chord = new Chord(vertices.point(from), vertices.point(to));
        for (int i = from + 1; i < to; i++) {
            double stray = Math.max(vertices.stray(i), vertices.stray(i + 1));
            if (chord.distanceTo(vertices.point(i)) > (1 - stray) * distance) {
                return false;
            }
        }
        return true;
    }
}
