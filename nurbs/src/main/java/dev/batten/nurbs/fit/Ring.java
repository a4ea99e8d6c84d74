package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;

/** What the fits of closed curves share. */
final class Ring {
    private Ring() {}

    /**
     * The place of a control point, counted round and round, in the order first, last, second, last but one. Neighbours
     * on the ring stay within two places of each other, so the cyclic system becomes a plain banded one.
     */
    static int place(int index, int size) {
        int onRing = Math.floorMod(index, size);
        return 2 * onRing < size ? 2 * onRing : 2 * (size - onRing) - 1;
    }

    /** Continues rising values both ways, taking the last for the first, one period on. */
    static double repeated(double[] period, int index) {
        int size = period.length - 1;
        int turns = Math.floorDiv(index, size);
        double value = period[index - turns * size];
        double length = period[size] - period[0];
        return turns <= 0 ? value + turns * length : period[size] + (value - period[0]) + (turns - 1) * length;
    }

    /** The clamped curve with the same bits at both ends, which rounding has left a hair from the seam. */
    static NurbsCurve closedAt(NurbsCurve clamped, Vec3 seam) {
        double[] xyz = clamped.coordinates();
        seam.copyTo(xyz, 0);
        seam.copyTo(xyz, xyz.length / 3 - 1);
        return NurbsCurve.fromCoordinates(clamped.knots(), xyz);
    }
}
