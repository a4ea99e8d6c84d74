package dev.batten.nurbs.internal;

/**
 * Nested boxes over a sequence of boxes whose neighbours lie near each other, such as the spans of a curve.
 *
 * <p>The nodes are stored in preorder. A node over the leaves {@code from} to {@code to} (exclusive) has the first half
 * of them in the next node and the second half in {@link #second}, so a search carries the range along and the tree
 * needs no pointers.
 */
public final class BoxTree {
    /** Receives the numbers of two leaves. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int first, int second);
    }

    private final int leaves;
    private final double[] boxes;

    /** Takes six numbers a leaf: the least x, y and z, then the greatest. */
    public BoxTree(double[] leafBoxes) {
        leaves = leafBoxes.length / 6;
        boxes = new double[6 * (2 * leaves - 1)];
        build(leafBoxes, 0, 0, leaves);
    }

    private void build(double[] leafBoxes, int node, int from, int to) {
        if (to - from == 1) {
            System.arraycopy(leafBoxes, 6 * from, boxes, 6 * node, 6);
            return;
        }
        int second = second(node, from, to);
        build(leafBoxes, node + 1, from, middle(from, to));
        build(leafBoxes, second, middle(from, to), to);
        for (int c = 0; c < 3; c++) {
            boxes[6 * node + c] = Math.min(boxes[6 * node + 6 + c], boxes[6 * second + c]);
            boxes[6 * node + 3 + c] = Math.max(boxes[6 * node + 9 + c], boxes[6 * second + 3 + c]);
        }
    }

    public int leaves() {
        return leaves;
    }

    public static int middle(int from, int to) {
        return (from + to) >>> 1;
    }

    public static int second(int node, int from, int to) {
        return node + 2 * (middle(from, to) - from);
    }

    /** The square of the distance from a node's box to a point. */
    public double distanceSquared(int node, double x, double y, double z) {
        int at = 6 * node;
        return squared(boxes[at] - x, x - boxes[at + 3])
                + squared(boxes[at + 1] - y, y - boxes[at + 4])
                + squared(boxes[at + 2] - z, z - boxes[at + 5]);
    }

    /** The square of the distance from a node's box to one of another tree. */
    public double distanceSquared(int node, BoxTree other, int otherNode) {
        double sum = 0;
        for (int i = 6 * node, j = 6 * otherNode; i < 6 * node + 3; i++, j++) {
            sum += squared(boxes[i] - other.boxes[j + 3], other.boxes[j] - boxes[i + 3]);
        }
        return sum;
    }

    private static double squared(double below, double above) {
        double gap = Math.max(0, Math.max(below, above));
        return gap * gap;
    }

    /** Visits each leaf of this tree with each of the other whose box is within reach along every axis. */
    public void pairsWithin(double reach, BoxTree other, PairVisitor visitor) {
        new PairSearch(this, other, reach, visitor).across(0, 0, leaves, 0, 0, other.leaves);
    }

    /** Visits each pair of different leaves whose boxes are within reach along every axis, the lower number first. */
    public void pairsWithin(double reach, PairVisitor visitor) {
        new PairSearch(this, this, reach, visitor).inside(0, 0, leaves);
    }

    private record PairSearch(BoxTree a, BoxTree b, double reach, PairVisitor visitor) {
        void inside(int node, int from, int to) {
            if (to - from > 1) {
                int middle = middle(from, to);
                inside(node + 1, from, middle);
                across(node + 1, from, middle, second(node, from, to), middle, to);
                inside(second(node, from, to), middle, to);
            }
        }

        void across(int nodeA, int fromA, int toA, int nodeB, int fromB, int toB) {
            for (int i = 6 * nodeA, j = 6 * nodeB; i < 6 * nodeA + 3; i++, j++) {
                if (a.boxes[i] - b.boxes[j + 3] > reach || b.boxes[j] - a.boxes[i + 3] > reach) {
                    return;
                }
            }
            if (toA - fromA > toB - fromB) {
                across(nodeA + 1, fromA, middle(fromA, toA), nodeB, fromB, toB);
                across(second(nodeA, fromA, toA), middle(fromA, toA), toA, nodeB, fromB, toB);
            } else if (toB - fromB > 1) {
                across(nodeA, fromA, toA, nodeB + 1, fromB, middle(fromB, toB));
                across(nodeA, fromA, toA, second(nodeB, fromB, toB), middle(fromB, toB), toB);
            } else {
                visitor.visit(fromA, fromB);
            }
        }
    }
}
