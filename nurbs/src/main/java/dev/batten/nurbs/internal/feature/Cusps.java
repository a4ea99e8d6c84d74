package dev.batten.nurbs.internal.feature;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Polynomials;
import dev.batten.nurbs.internal.bezier.Roots;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Finds where a spline stops and turns back between its breakpoints. */
public final class Cusps {
    /** How far to each side, in a span's own parameter, the directions are compared. */
    private static final double PROBE = 1e-2;

    /** How much a derivative by a span's own parameter magnifies errors in its points, for each degree. */
    private static final double MAGNIFICATION = 8;

    private Cusps() {}

    /** The slowest points at which the speed is no more than errors of the given size in the points could leave. */
    public static DoubleStream of(Spline spline, double noise) {
        DoubleStream.Builder cusps = DoubleStream.builder();
        double still = MAGNIFICATION * spline.degree() * noise;
        for (int span : spline.spans()) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, span);
            double[][] hodograph = piece.hodograph();
            double[] denominator = piece.denominator();
            DoubleFunction<Vec3> velocity = t ->
                    Polynomials.scaledValue(hodograph, t).times(Math.pow(Polynomials.scaledValue(denominator, t), -2));
            DoubleStream.Builder extremes = DoubleStream.builder();
            Roots.find(Polynomials.dot(hodograph, Polynomials.scaledDerivative(hodograph)), extremes);
            double last = -1;
            for (double t : extremes.build().toArray()) {
                if (t > last + PROBE && velocity.apply(t).length() <= still && turnsBack(velocity, t, still)) {
                    cusps.add(piece.parameterAt(t));
                    last = t;
                }
            }
        }
        return cusps.build();
    }

    private static boolean turnsBack(DoubleFunction<Vec3> velocity, double t, double still) {
        Vec3 before = velocity.apply(Math.max(0, t - PROBE));
        Vec3 after = velocity.apply(Math.min(1, t + PROBE));
        return before.length() > still && after.length() > still && before.dot(after) < 0;
    }
}
