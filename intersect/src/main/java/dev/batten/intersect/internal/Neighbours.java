package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.BoxTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A spatial index of whole curves, which tells the pairs that may meet. */
public final class Neighbours {
    /** The curves' numbers, ordered so that those under one node of the tree lie together. */
    private final Integer[] order;

    private final BoxTree tree;

    /** The numbers of two curves. */
    public record Pair(int first, int second) {}

    private Neighbours(List<Subject> subjects) {
        order = new Integer[subjects.size()];
        Arrays.setAll(order, i -> i);
        Vec3[] centres = subjects.stream()
                .map(subject -> subject.arcs.min().towards(subject.arcs.max(), 0.5))
                .toArray(Vec3[]::new);
        arrange(centres, 0, order.length);
        double[] boxes = new double[6 * order.length];
        for (int i = 0; i < order.length; i++) {
            Arcs arcs = subjects.get(order[i]).arcs;
            Vec3 margin = Vec3.of(1, 1, 1).times(arcs.reachTo(arcs) / 2);
            arcs.min().minus(margin).copyTo(boxes, 2 * i);
            arcs.max().plus(margin).copyTo(boxes, 2 * i + 1);
        }
        tree = new BoxTree(boxes);
    }

    /** Sorts along the axis on which the centres spread most, and then each half likewise. */
    private void arrange(Vec3[] centres, int from, int to) {
        if (to - from > 2) {
            ToDoubleFunction<Vec3> widest = Stream.<ToDoubleFunction<Vec3>>of(Vec3::x, Vec3::y, Vec3::z)
                    .max(Comparator.comparingDouble(axis -> spread(centres, from, to, axis)))
                    .orElseThrow();
            Arrays.sort(order, from, to, Comparator.comparingDouble(i -> widest.applyAsDouble(centres[i])));
            arrange(centres, from, BoxTree.middle(from, to));
            arrange(centres, BoxTree.middle(from, to), to);
        }
    }

    private double spread(Vec3[] centres, int from, int to, ToDoubleFunction<Vec3> axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = Math.min(low, axis.applyAsDouble(centres[order[i]]));
            high = Math.max(high, axis.applyAsDouble(centres[order[i]]));
        }
        return high - low;
    }

    /** Each curve with itself and with the later ones near it, in order. */
    public static List<Pair> among(List<Subject> subjects) {
        List<Pair> pairs = new ArrayList<>();
        if (!subjects.isEmpty()) {
            Neighbours index = new Neighbours(subjects);
            Integer[] order = index.order;
            Arrays.stream(order).forEach(i -> pairs.add(new Pair(i, i)));
            index.tree.pairsWithin(
                    0, (i, j) -> pairs.add(new Pair(Math.min(order[i], order[j]), Math.max(order[i], order[j]))));
        }
        return sorted(pairs);
    }

    /** Each of the first curves with those of the second near it, in order. */
    public static List<Pair> between(List<Subject> first, List<Subject> second) {
        List<Pair> pairs = new ArrayList<>();
        if (!first.isEmpty() && !second.isEmpty()) {
            Neighbours one = new Neighbours(first);
            Neighbours other = new Neighbours(second);
            one.tree.pairsWithin(0, other.tree, (i, j) -> pairs.add(new Pair(one.order[i], other.order[j])));
        }
        return sorted(pairs);
    }

    private static List<Pair> sorted(List<Pair> pairs) {
        pairs.sort(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
        return pairs;
    }
}
