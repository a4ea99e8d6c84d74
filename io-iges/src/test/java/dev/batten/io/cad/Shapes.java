package dev.batten.io.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Curves to write, and checks of those that were read. */
public final class Shapes {
    /** The fixtures' coordinates are near 1 and given in full. */
    private static final double ROUNDING = 1e-12;

    private Shapes() {}

    public static Vec3 v(double x, double y) {
        return Vec3.of(x, y);
    }

    public static Vec3 v(double x, double y, double z) {
        return Vec3.of(x, y, z);
    }

    public static Segment segment(double x0, double y0, double x1, double y1) {
        return Segment.of(v(x0, y0), v(x1, y1));
    }

    public static Vec3 at(Curve curve, double share) {
        return curve.pointAt(curve.domain().at(share));
    }

    /** Checks the points at equal steps of the parameter, from the start to the end. */
    public static void assertRunsThrough(Curve curve, Vec3... points) {
        for (int i = 0; i < points.length; i++) {
            Vec3 found = at(curve, i / (points.length - 1.0));
            assertThat(found.distanceTo(points[i]))
                    .as("point %d is %s, not %s", i, found, points[i])
                    .isLessThan(ROUNDING);
        }
    }

    public static void assertSatisfies(Curve curve, ToDoubleFunction<Vec3> equation) {
        for (int i = 0; i <= 20; i++) {
            assertThat(equation.applyAsDouble(at(curve, i / 20.0))).isCloseTo(0, within(ROUNDING));
        }
    }

    /** A clamped curve with uneven knots, whose numbers use every bit. */
    public static NurbsCurve random(Random random, int degree, int count, double size) {
        double[] knots = new double[count + degree + 1];
        knots[0] = random.nextGaussian();
        for (int i = 1; i < knots.length; i++) {
            knots[i] = knots[i - 1] + (i > degree && i <= count ? 0.1 + random.nextDouble() : 0);
        }
        double[] weights = new double[random.nextBoolean() ? count : 0];
        Arrays.setAll(weights, i -> 0.5 + random.nextDouble());
        return NurbsCurve.fromCoordinates(
                KnotVector.of(degree, knots),
                random.doubles(3L * count, -size, size).toArray(),
                weights);
    }
}
