package dev.batten.plot;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.plot.internal.Trace;
import dev.batten.plot.svg.PathData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A traced curve as the few lines and cubics that SVG draws. A run of vertices becomes one line or one cubic if that
 * keeps close to them all, and is cut in two otherwise. So a path is as long as its shape needs, whatever the knots.
 */
final class Outline {
    private final Vec3 start;

    /** Each piece's control points after its first: one for a line, three for a cubic. */
    private final List<List<Vec3>> pieces = new ArrayList<>();

    private Outline(Vec3 start) {
        this.start = start;
    }

    /** Returns an outline that keeps within {@code error} of the trace's vertices. */
    static Outline of(Trace trace, double error) {
        Outline outline = new Outline(trace.vertices().get(0));
        outline.cover(trace, 0, trace.vertices().size() - 1, error);
        return outline;
    }

    private void cover(Trace trace, int first, int last, double error) {
        Interrupts.check();
        List<Vec3> run = trace.vertices().subList(first, last + 1);
        Vec3 from = run.get(0);
        Vec3 to = run.get(run.size() - 1);
        if (run.size() == 2 || run.stream().allMatch(vertex -> distanceToChord(vertex, from, to) <= error)) {
            pieces.add(List.of(to));
            return;
        }
        Optional<Cubic> cubic = cubicAlong(trace, first, last, error);
        if (cubic.isPresent()) {
            pieces.add(List.of(cubic.get().first(), cubic.get().second(), to));
        } else {
            int cut = first + cutOf(run);
            cover(trace, first, cut, error);
            cover(trace, cut, last, error);
        }
    }

    /** Looks at each vertex, and halfway between them too, where a cubic could bulge unseen. */
    private static Optional<Cubic> cubicAlong(Trace trace, int first, int last, double error) {
        double start = trace.parameter(first);
        double[] shares = new double[2 * (last - first) + 1];
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            double u = (trace.parameter(first + i / 2) + trace.parameter(first + (i + 1) / 2)) / 2;
            shares[i] = (u - start) / (trace.parameter(last) - start);
            points.add(
                    i % 2 == 0
                            ? trace.vertices().get(first + i / 2)
                            : trace.curve().pointAt(u));
        }
        Cubic cubic = Cubic.fittedTo(points, shares);
        boolean follows = IntStream.range(0, shares.length)
                .allMatch(i -> cubic.pointAt(shares[i]).distanceTo(points.get(i)) <= error);
        return follows ? Optional.of(cubic) : Optional.empty();
    }

    /** The vertex farthest from the chord is often a corner. Keeping to the middle half bounds the recursion. */
    private static int cutOf(List<Vec3> run) {
        int margin = Math.max(1, run.size() / 4);
        int cut = margin;
        double farthest = -1;
        for (int i = margin; i < run.size() - margin; i++) {
            double distance = distanceToChord(run.get(i), run.get(0), run.get(run.size() - 1));
            if (distance > farthest) {
                farthest = distance;
                cut = i;
            }
        }
        return cut;
    }

    private static double distanceToChord(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 chord = to.minus(from);
        double share = point.minus(from).dot(chord) / chord.dot(chord);
        return point.distanceTo(share > 0 ? from.towards(to, Math.min(1, share)) : from);
    }

    PathData path(Transform toPage) {
        PathData path = new PathData(toPage).moveTo(start);
        for (List<Vec3> piece : pieces) {
            if (piece.size() == 1) {
                path.lineTo(piece.get(0));
            } else {
                path.cubicTo(piece.get(0), piece.get(1), piece.get(2));
            }
        }
        return path;
    }
}
