package dev.batten.nurbs.internal.feature;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import java.util.stream.DoubleStream;

/** Finds where a spline stops and turns back between its breakpoints. */
public final class Cusps {
    /** How far to each side, in a span's own parameter, the directions are compared. */
    private static final double PROBE = 1e-2;

    private Cusps() {}

    /** The curve counts as stopped where errors of the given size in its control points could account for its speed. */
    public static DoubleStream of(Spline spline, double noise) {
        DoubleStream.Builder cusps = DoubleStream.builder();
        for (int span : spline.spans()) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, span);
            Motion motion = new Motion(piece, noise);
            DoubleStream.Builder slow = DoubleStream.builder();
            motion.slowPoints(slow);
            double last = -1;
            for (double t : slow.build().toArray()) {
                if (t > last + PROBE && motion.heading(t).isEmpty() && turnsBack(motion, t)) {
                    cusps.add(piece.parameterAt(t));
                    last = t;
                }
            }
        }
        return cusps.build();
    }

    private static boolean turnsBack(Motion motion, double t) {
        Vec3 before = motion.heading(Math.max(0, t - PROBE)).orElse(Vec3.ZERO);
        return before.dot(motion.heading(Math.min(1, t + PROBE)).orElse(Vec3.ZERO)) < 0;
    }
}
