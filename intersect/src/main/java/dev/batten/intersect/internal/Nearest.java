package dev.batten.intersect.internal;

import dev.batten.core.internal.Interrupts;
import dev.batten.intersect.internal.ArcPair.Station;
import dev.batten.nurbs.internal.BoxTree;

/** The closest approach of two curves, by branch and bound: nothing is passed over that could be a tolerance nearer. */
final class Nearest {
    private final Arcs a;
    private final Arcs b;
    private ArcPair bestPair;
    private Station best;

    /** A node of a box tree with the arcs under it. */
    private record Node(int index, int from, int to) {
        int arcs() {
            return to - from;
        }

        Node first() {
            return new Node(index + 1, from, BoxTree.middle(from, to));
        }

        Node second() {
            return new Node(BoxTree.second(index, from, to), BoxTree.middle(from, to), to);
        }
    }

    private Nearest(Arcs a, Arcs b) {
        this.a = a;
        this.b = b;
        bestPair = new ArcPair(a, 0, b, 0);
        best = bestPair.station(0, 0);
    }

    static Hit between(Arcs a, Arcs b) {
        Nearest search = new Nearest(a, b);
        search.descend(new Node(0, 0, a.count()), new Node(0, 0, b.count()));
        int arcA = search.bestPair.arcA;
        return Hit.at(
                Hit.Kind.CROSSING,
                a.parameter(arcA, search.best.s()),
                b.parameter(search.bestPair.arcB, search.best.t()),
                a.get(arcA).pointAt(search.best.s()));
    }

    /** Only what is nearer than this can matter. Half the tolerance is kept for flat pieces and for rounding. */
    private double worthwhile() {
        return best.gap() - a.tolerance.distance() / 2;
    }

    private void descend(Node inA, Node inB) {
        if (distance(inA, inB) >= worthwhile()) {
            return;
        }
        if (inA.arcs() > inB.arcs()) {
            boolean inOrder = distance(inA.first(), inB) <= distance(inA.second(), inB);
            descend(inOrder ? inA.first() : inA.second(), inB);
            descend(inOrder ? inA.second() : inA.first(), inB);
        } else if (inB.arcs() > 1) {
            boolean inOrder = distance(inA, inB.first()) <= distance(inA, inB.second());
            descend(inA, inOrder ? inB.first() : inB.second());
            descend(inA, inOrder ? inB.second() : inB.first());
        } else {
            ArcPair pair = new ArcPair(a, inA.from(), b, inB.from());
            search(pair, new Cell(pair.a, pair.b));
        }
    }

    private double distance(Node inA, Node inB) {
        return Math.sqrt(a.tree.distanceSquared(inA.index(), b.tree, inB.index()));
    }

    private record Cell(Piece a, Piece b, Approach chords) {
        Cell(Piece a, Piece b) {
            this(a, b, Approach.ofChords(a, b));
        }
    }

    private void search(ArcPair pair, Cell cell) {
        Piece onA = cell.a();
        Piece onB = cell.b();
        if (worthwhile() <= 0
                || cell.chords().separates(onA, onB, worthwhile())
                || Lathe.separates(onA, onB, worthwhile())) {
            return;
        }
        Interrupts.check();
        if (onA.isFlat() && onB.isFlat()) {
            Station closest = Cover.closestOfFlat(pair, onA, onB, cell.chords());
            if (closest.gap() < best.gap()) {
                best = closest;
                bestPair = pair;
            }
            return;
        }
        boolean splitA = onA.isRougherThan(onB);
        Piece.Halves halves = (splitA ? onA : onB).splitAt(0.5);
        Cell first = splitA ? new Cell(halves.first(), onB) : new Cell(onA, halves.first());
        Cell second = splitA ? new Cell(halves.second(), onB) : new Cell(onA, halves.second());
        boolean inOrder =
                first.chords().offset().length() <= second.chords().offset().length();
        search(pair, inOrder ? first : second);
        search(pair, inOrder ? second : first);
    }
}
