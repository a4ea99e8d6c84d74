package dev.batten.plot.internal;

import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.List;

/** A first look at a curve, which tells its size and lie before any tolerance can be chosen. */
public final class Samples {
    /** Enough for one span of any usual degree to show its extent. */
    private static final int SCATTERED = 16;

    /** Steps of the golden ratio fall in with no period, so the turns of a helix cannot hide between them. */
    private static final double STEP = (Math.sqrt(5) - 1) / 2;

    private Samples() {}

    /** Returns the ends, a point in every span, and some scattered over the whole. */
    public static List<Vec3> of(Curve curve) {
        Interrupts.check();
        Interval domain = curve.domain();
        List<Vec3> points = new ArrayList<>(List.of(curve.pointAt(domain.start()), curve.pointAt(domain.end())));
        double[] breaks = curve.breakpoints();
        for (int i = 1; i < breaks.length; i++) {
            points.add(curve.pointAt(Interval.of(breaks[i - 1], breaks[i]).at(STEP)));
        }
        for (int i = 1; i <= SCATTERED; i++) {
            points.add(curve.pointAt(domain.at(i * STEP % 1)));
        }
        return points;
    }

    /** Returns the diagonal of the box around a curve's samples, which is at most that of the curve's own. */
    public static double size(Curve curve) {
        return size(Box.around(of(curve)));
    }

    /** Returns a box's diagonal. */
    public static double size(Box box) {
        return box.min().distanceTo(box.max());
    }
}
