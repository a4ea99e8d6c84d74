package dev.batten.nurbs.internal.proximity;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.BoxTree;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;

/**
 * Finds the globally closest point of one spline. A tree of boxes rules out nearly all spans. On the rest, every turning
 * point of the distance is a root of one polynomial, and all of them are compared with the span's ends.
 */
public final class NearestSearch {
    private final Spline spline;
    private final int[] spans;
    private final BoxTree tree;

    public NearestSearch(Spline spline) {
        this.spline = spline;
        spans = spline.spans();
        double[] boxes = new double[6 * spans.length];
        for (int i = 0; i < spans.length; i++) {
            Interrupts.check();
            Bezier.of(spline, spans[i]).hull(boxes, 6 * i);
        }
        tree = new BoxTree(boxes);
    }

    public Nearest nearestTo(Vec3 point) {
        Query query = new Query(Checks.point("the point", point));
        query.visit(0, 0, spans.length);
        return query.best;
    }

    private final class Query {
        private final Vec3 point;
        private Nearest best = new Nearest(0, Vec3.ZERO, Double.POSITIVE_INFINITY);

        Query(Vec3 point) {
            this.point = point;
        }

        /** The nearer half goes first, since what it finds may rule out the other. */
        void visit(int node, int from, int to) {
            if (to - from == 1) {
                search(from);
                return;
            }
            int middle = BoxTree.middle(from, to);
            int second = BoxTree.second(node, from, to);
            double toFirst = tree.distanceSquared(node + 1, point.x(), point.y(), point.z());
            double toSecond = tree.distanceSquared(second, point.x(), point.y(), point.z());
            if (toFirst <= toSecond) {
                visitIfNear(toFirst, node + 1, from, middle);
                visitIfNear(toSecond, second, middle, to);
            } else {
                visitIfNear(toSecond, second, middle, to);
                visitIfNear(toFirst, node + 1, from, middle);
            }
        }

        private void visitIfNear(double squared, int node, int from, int to) {
            if (Math.sqrt(squared) < best.distance()) {
                visit(node, from, to);
            }
        }

        private void search(int leaf) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, spans[leaf]);
            // Where the curve jumps, the knot itself belongs to the next span.
            boolean jumps = leaf + 1 < spans.length && spline.jumpsBefore(spans[leaf + 1]);
            double last = jumps ? Math.nextDown(piece.parameterAt(1)) : piece.parameterAt(1);
            offer(piece, piece.parameterAt(0), piece.offset(0));
            offer(piece, last, piece.offset(piece.degree()));
            piece.turningPointsFrom(point, t -> offer(piece, Math.min(last, piece.parameterAt(t)), piece.offsetAt(t)));
        }

        private void offer(Bezier piece, double u, Vec3 offset) {
            double distance = offset.distanceTo(point.minus(piece.origin()));
            if (distance < best.distance()) {
                best = new Nearest(u, piece.origin().plus(offset), distance);
            }
        }
    }
}
