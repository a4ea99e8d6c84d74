package dev.batten.intersect.internal;

import dev.batten.core.internal.Interrupts;
import dev.batten.intersect.internal.ArcPair.Station;
import dev.batten.intersect.internal.Patch.Cell;
import dev.batten.intersect.internal.Patch.Course;
import java.util.List;

/**
 * Searches two narrow pieces that point nearly the same way. Their distance has a single valley, where each point of the
 * first faces its foot on the second, so the search follows that line instead of covering the whole cell.
 */
final class Valley {
    /** Chords up to 30 degrees apart. With narrow cones, no two tangents are then 50 degrees apart. */
    private static final double LEAST_COSINE = 0.866;

    private final ArcPair pair;
    private final Cell cell;
    private final Course course;
    private final List<Patch> patches;

    /** Whether the stretch just searched ended the last patch, so that the next stretch may extend it. */
    private boolean running;

    private Valley(ArcPair pair, Cell cell, Course course, List<Patch> patches) {
        this.pair = pair;
        this.cell = cell;
        this.course = course;
        this.patches = patches;
    }

    static boolean holds(Piece a, Piece b) {
        return a.isNarrow() && b.isNarrow() && Math.abs(a.chord.dot(b.chord)) >= LEAST_COSINE * a.length * b.length;
    }

    static void search(ArcPair pair, Piece a, Piece b, List<Patch> patches) {
        Course course = a.chord.dot(b.chord) > 0 ? Course.WITH : Course.AGAINST;
        new Valley(pair, Cell.of(a, b), course, patches).searchShared(a, course == Course.WITH ? b : b.reversed());
    }

    /** Past the stretch that the pieces share, one has ended and the other only moves away. */
    private void searchShared(Piece a, Piece b) {
        double lowT = pair.foot(b, a.start, 0, 1);
        double highT = pair.foot(b, a.end(), lowT, 1);
        double lowS = lowT > 0 ? 0 : pair.foot(a, b.start, 0, 1);
        double highS = highT < 1 ? 1 : pair.foot(a, b.end(), lowS, 1);
        follow(a.part(lowS, highS), b.part(lowT, highT), a.from, a.to);
    }

    /** The stretch answers for the first arc's parameters from {@code low} to {@code high}, overhangs included. */
    private void follow(Piece a, Piece b, double low, double high) {
        Interrupts.check();
        Approach chords = Approach.ofChords(a, b);
        if (chords.separates(a, b, pair.apart())) {
            running = false;
            return;
        }
        if (Transversal.holds(a, b, pair.tolerance)) {
            Station closest = Transversal.solve(pair, a, b, chords.s(), chords.t());
            if (closest != null) {
                patches.add(Patch.across(pair, cell.withS(low, high), closest));
                running = false;
                return;
            }
        }
        double middle = pair.foot(b, a.pointAt(0.5), 0, 1);
        GapBounds gap = GapBounds.of(a, b, middle);
        if (gap.lower() > pair.apart()) {
            running = false;
        } else if (gap.upper() <= pair.linked() || a.isTiny()) {
            run(a, b, low, high);
        } else {
            Piece.Halves ofA = a.splitAt(0.5);
            Piece.Halves ofB = b.splitAt(middle);
            follow(ofA.first(), ofB.first(), low, ofA.first().to);
            follow(ofA.second(), ofB.second(), ofA.first().to, high);
        }
    }

    private void run(Piece a, Piece b, double low, double high) {
        Station first = new Station(a.from, b.from, a.start.distanceTo(b.start));
        if (running) {
            Patch before = patches.remove(patches.size() - 1);
            first = before.first();
            low = before.cell().lowS();
        }
        Station last = new Station(a.to, b.to, a.end().distanceTo(b.end()));
        patches.add(new Patch(pair, cell.withS(low, high), course, first, last));
        running = true;
    }
}
