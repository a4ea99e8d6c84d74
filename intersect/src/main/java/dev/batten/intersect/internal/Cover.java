package dev.batten.intersect.internal;

import dev.batten.core.internal.Interrupts;
import dev.batten.intersect.internal.ArcPair.Station;
import dev.batten.intersect.internal.Patch.Cell;
import java.util.ArrayList;
import java.util.List;

/**
 * Covers every pair of parameters within the tolerance with patches. A cell is halved until a bound proves its pieces
 * apart, or its shape proves the contact in it connected. Every piece gets flat or tiny, so this ends without a limit.
 */
final class Cover {
    private final List<Patch> patches = new ArrayList<>();

    private Cover() {}

    static List<Patch> between(Arcs a, Arcs b) {
        Cover cover = new Cover();
        a.tree.pairsWithin(a.reachTo(b), b.tree, (i, j) -> cover.search(new ArcPair(a, i, b, j)));
        return cover.patches;
    }

    /** The pairs with the first parameter below the second. */
    static List<Patch> self(Arcs curve) {
        Cover cover = new Cover();
        curve.tree.pairsWithin(curve.reachTo(curve), (i, j) -> cover.search(new ArcPair(curve, i, curve, j)));
        for (int i = 0; i < curve.count(); i++) {
            Piece arc = curve.get(i).piece();
            if (!cannotReturn(arc)) {
                cover.searchInside(new ArcPair(curve, i, curve, i), arc);
            }
        }
        return cover.patches;
    }

    /** With all tangents within 45 degrees of one direction, a point only ever moves away from an earlier one. */
    private static boolean cannotReturn(Piece piece) {
        return piece.slope < 1 || piece.isTiny();
    }

    private void searchInside(ArcPair pair, Piece piece) {
        if (!cannotReturn(piece)) {
            Piece.Halves halves = piece.splitAt(0.5);
            searchInside(pair, halves.first());
            search(pair, halves.first(), halves.second());
            searchInside(pair, halves.second());
        }
    }

    private void search(ArcPair pair) {
        search(pair, pair.a, pair.b);
    }

    private void search(ArcPair pair, Piece a, Piece b) {
        Approach chords = Approach.ofChords(a, b);
        if (chords.separates(a, b, pair.apart())) {
            return;
        }
        Interrupts.check();
        if (Transversal.holds(a, b, pair.tolerance)) {
            Station closest = Transversal.solve(pair, a, b, chords.s(), chords.t());
            if (closest != null) {
                patches.add(Patch.across(pair, Cell.of(a, b), closest));
                return;
            }
        } else if (Valley.holds(a, b)) {
            Valley.search(pair, a, b, patches);
            return;
        }
        if (a.isFlat() && b.isFlat()) {
            patches.add(Patch.across(pair, Cell.of(a, b), closestOfFlat(pair, a, b, chords)));
        } else if (a.isRougherThan(b)) {
            Piece.Halves halves = a.splitAt(0.5);
            search(pair, halves.first(), b);
            search(pair, halves.second(), b);
        } else {
            Piece.Halves halves = b.splitAt(0.5);
            search(pair, a, halves.first());
            search(pair, a, halves.second());
        }
    }

    /** Flat pieces are as good as their chords, whatever their speed. Newton's method adds the last digits if it can. */
    static Station closestOfFlat(ArcPair pair, Piece a, Piece b, Approach chords) {
        double s = pair.foot(a, a.start.plus(a.chord.times(chords.s())), 0, 1);
        double t = pair.foot(b, a.pointAt(s), 0, 1);
        Station rough = new Station(a.onArc(s), b.onArc(t), a.pointAt(s).distanceTo(b.pointAt(t)));
        Station polished = Transversal.solve(pair, a, b, s, t);
        return polished != null && polished.gap() < rough.gap() ? polished : rough;
    }
}
