package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.intersect.internal.Patch.Cell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers patches into connected regions. Two patches are linked when their cells share an edge or a corner, over a knot
 * or a seam too, on which the gap is within the tolerance. No result is merged for being merely near another.
 */
final class Regions {
    private final Arcs a;
    private final Arcs b;
    private final List<Entry> entries = new ArrayList<>();
    private final int[] parent;

    /** A patch under the arcs and cell by which it is looked up. */
    private record Entry(long key, ArcPair pair, Cell cell, int patch) {}

    private Regions(Arcs a, Arcs b, List<Patch> patches) {
        this.a = a;
        this.b = b;
        parent = new int[patches.size()];
        for (int i = 0; i < parent.length; i++) {
            parent[i] = i;
            add(patches.get(i).pair(), patches.get(i).cell(), i);
        }
    }

    static Collection<List<Patch>> between(Arcs a, Arcs b, List<Patch> patches) {
        return new Regions(a, b, patches).gather(patches);
    }

    /** Over the seam the two parameters trade places, so a patch that reaches it is entered mirrored as well. */
    static Collection<List<Patch>> self(Arcs curve, List<Patch> patches) {
        Regions regions = new Regions(curve, curve, patches);
        int last = curve.count() - 1;
        for (int i = 0; i < patches.size() && curve.isClosed(); i++) {
            ArcPair pair = patches.get(i).pair();
            Cell cell = patches.get(i).cell();
            if (pair.arcB == last && cell.highT() == 1) {
                Cell mirrored = new Cell(cell.lowT(), 1, cell.lowS(), cell.highS());
                regions.add(new ArcPair(curve, last, curve, pair.arcA), mirrored, i);
            }
        }
        return regions.gather(patches);
    }

    private void add(ArcPair pair, Cell cell, int patch) {
        entries.add(new Entry(key(pair.arcA, pair.arcB), pair, cell, patch));
    }

    private static long key(int arcA, int arcB) {
        return (long) arcA << 32 | arcB;
    }

    private Collection<List<Patch>> gather(List<Patch> patches) {
        entries.sort(Comparator.comparingLong(Entry::key));
        for (Entry entry : entries) {
            Interrupts.check();
            Cell cell = entry.cell();
            int arcA = entry.pair().arcA;
            int arcB = entry.pair().arcB;
            int nextA = cell.highS() == 1 ? a.next(arcA) : -1;
            int nextB = cell.highT() == 1 ? b.next(arcB) : -1;
            link(entry, arcA, 0, arcB, 0);
            link(entry, arcA, 0, nextB, 1);
            link(entry, nextA, 1, arcB, 0);
            link(entry, nextA, 1, nextB, 1);
            link(entry, nextA, 1, nextA >= 0 && cell.lowT() == 0 ? b.previous(arcB) : -1, -1);
        }
        Map<Integer, List<Patch>> regions = new LinkedHashMap<>();
        for (int i = 0; i < parent.length; i++) {
            regions.computeIfAbsent(root(i), root -> new ArrayList<>(1)).add(patches.get(i));
        }
        return regions.values();
    }

    /** Tries the patches on two arcs, whose parameters are the entry's own when the shifts are added. */
    private void link(Entry entry, int arcA, int shiftS, int arcB, int shiftT) {
        if (arcA < 0 || arcB < 0) {
            return;
        }
        long key = key(arcA, arcB);
        Cell cell = entry.cell();
        for (int i = firstAtLeast(key); i < entries.size() && entries.get(i).key() == key; i++) {
            Entry other = entries.get(i);
            Cell shared = new Cell(
                    Math.max(cell.lowS(), other.cell().lowS() + shiftS),
                    Math.min(cell.highS(), other.cell().highS() + shiftS),
                    Math.max(cell.lowT(), other.cell().lowT() + shiftT),
                    Math.min(cell.highT(), other.cell().highT() + shiftT));
            if (shared.lowS() <= shared.highS()
                    && shared.lowT() <= shared.highT()
                    && root(entry.patch()) != root(other.patch())
                    && leastGap(entry.pair(), shared) <= entry.pair().linked()) {
                parent[root(other.patch())] = root(entry.patch());
            }
        }
    }

    private static double leastGap(ArcPair pair, Cell edge) {
        if (edge.lowS() == edge.highS()) {
            return pair.across(edge.lowS(), edge.lowT(), edge.highT()).gap();
        }
        Vec3 point = pair.b.pointAt(edge.lowT());
        return pair.a
                .pointAt(pair.foot(pair.a, point, edge.lowS(), edge.highS()))
                .distanceTo(point);
    }

    private int firstAtLeast(long key) {
        int low = 0;
        int high = entries.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries.get(middle).key() < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int root(int patch) {
        while (parent[patch] != patch) {
            parent[patch] = parent[parent[patch]];
            patch = parent[patch];
        }
        return patch;
    }
}
