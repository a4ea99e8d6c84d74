package dev.batten.core;

import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates derivatives from points alone. A polynomial is laid through points near the parameter, all in one smooth
 * piece, and the window shrinks until two windows in a row agree as well as rounding lets them.
 */
final class FiniteDifferences {
    /** Nine points leave an error of order 8 in the first derivative, and still of order 3 in the sixth. */
    private static final int NODES = 9;

    private static final int HIGHEST_ORDER = 6;

    /** Not a simple ratio, so that a periodic curve cannot look the same through two windows. */
    private static final double SHRINK = 0.37;

    /** Down to 1e-7 of the piece; below that, rounding leaves too few digits to be of use. */
    private static final int WINDOWS = 15;

    /** How much the first derivative through these nodes can magnify errors in the points, times the window. */
    private static final double MAGNIFICATION = 4.0 * NODES * NODES;

    private FiniteDifferences() {}

    static List<Vec3> derivatives(Curve curve, double u, int order, Side side) {
        Require.inDomain(u, curve.domain().start(), curve.domain().end());
        Require.between("the order of an estimated derivative", order, 0, HIGHEST_ORDER);
        Vec3 point = curve.pointAt(u);
        if (order == 0) {
            return List.of(point);
        }
        Interval piece = pieceAt(curve.breakpoints(), u, side);
        if (piece.length() < NODES * MAGNIFICATION * Math.ulp(u)) {
            return chord(curve, piece, point, order);
        }
        double width = piece.length() / 4;
        Vec3[] previous = estimate(curve, piece, u, width, order);
        Vec3[] best = previous;
        double leastDoubt = Double.POSITIVE_INFINITY;
        for (int i = 0; i < WINDOWS && width > NODES * MAGNIFICATION * Math.ulp(u); i++) {
            width *= SHRINK;
            Vec3[] next = estimate(curve, piece, u, width, order);
            double change = next[1].distanceTo(previous[1]);
            double noise = MAGNIFICATION * Rounding.UNIT * (point.length() / width + next[1].length());
            // Relative, because a window much too wide sees a slope near zero, and so a small change.
            double doubt = (change + noise) / (next[1].length() + previous[1].length() + Double.MIN_NORMAL);
            if (doubt < leastDoubt || change <= noise) {
                leastDoubt = doubt;
                best = previous;
            }
            if (change <= noise) {
                break;
            }
            previous = next;
        }
        List<Vec3> result = new ArrayList<>(Arrays.asList(best));
        result.set(0, point);
        return List.copyOf(result);
    }

    /** A piece with too few doubles in it to hold the nodes apart counts as straight. */
    private static List<Vec3> chord(Curve curve, Interval piece, Vec3 point, int order) {
        Vec3 slope =
                curve.pointAt(piece.end()).minus(curve.pointAt(piece.start())).times(1 / piece.length());
        return IntStream.rangeClosed(0, order)
                .mapToObj(k -> k == 0 ? point : k == 1 ? slope : Vec3.ZERO)
                .toList();
    }

    private static Interval pieceAt(double[] breaks, double u, Side side) {
        int found = Arrays.binarySearch(breaks, u + 0.0);
        int index = found < 0 ? -found - 2 : side == Side.BEFORE ? found - 1 : found;
        index = Math.max(0, Math.min(breaks.length - 2, index));
        return Interval.of(breaks[index], breaks[index + 1]);
    }

    /** Differentiates the polynomial through Chebyshev nodes, which stay off the breakpoints. */
    private static Vec3[] estimate(Curve curve, Interval piece, double u, double width, int order) {
        double centre = Math.max(piece.start() + width / 2, Math.min(piece.end() - width / 2, u));
        double[] nodes = new double[NODES];
        Vec3[] newton = new Vec3[NODES];
        for (int i = 0; i < NODES; i++) {
            double parameter = piece.clamp(centre + width / 2 * Math.cos(Math.PI * (i + 0.5) / NODES));
            nodes[i] = (parameter - u) / width;
            newton[i] = curve.pointAt(parameter);
        }
        for (int level = 1; level < NODES; level++) {
            for (int i = NODES - 1; i >= level; i--) {
                newton[i] = newton[i].minus(newton[i - 1]).times(1 / (nodes[i] - nodes[i - level]));
            }
        }
        Vec3[] derivatives = new Vec3[order + 1];
        Arrays.fill(derivatives, Vec3.ZERO);
        for (int i = NODES - 1; i >= 0; i--) {
            for (int k = order; k > 0; k--) {
                derivatives[k] = derivatives[k].times(-nodes[i]).plus(derivatives[k - 1].times(k / width));
            }
            derivatives[0] = derivatives[0].times(-nodes[i]).plus(newton[i]);
        }
        return derivatives;
    }
}
