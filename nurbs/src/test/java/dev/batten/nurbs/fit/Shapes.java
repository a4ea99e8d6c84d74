package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Points to fit, and what every closed fit must have. */
final class Shapes {
    private Shapes() {}

    /** At equal steps from 0 to 1, both included. */
    static List<Vec3> sampled(int count, DoubleFunction<Vec3> shape) {
        return IntStream.range(0, count)
                .mapToObj(i -> shape.apply(i / (count - 1.0)))
                .toList();
    }

    static Vec3 circle(double turns) {
        return Vec3.of(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
    }

    static Vec3 cubic(double t) {
        return Vec3.of(1 + 2 * t - t * t * t, 3 * t * t - t, t * t * t);
    }

    /** A path in space that turns gently, with steps from 0.5 to 1.5 long. */
    static List<Vec3> walk(long seed, int count) {
        Random random = new Random(seed);
        List<Vec3> points = new ArrayList<>(List.of(Vec3.of(3, -2, 1)));
        for (double heading = 0; points.size() < count; heading += 0.06 * random.nextGaussian()) {
            Vec3 step = circle(heading).plus(Vec3.Z.times(0.2 * random.nextGaussian()));
            points.add(points.get(points.size() - 1).plus(step.times(0.5 + random.nextDouble())));
        }
        return points;
    }

    static void assertSmoothSeam(NurbsCurve curve) {
        List<Vec3> start = curve.derivativesAt(0, curve.degree() - 1);
        List<Vec3> end = curve.derivativesAt(1, curve.degree() - 1);
        assertThat(end.get(0)).isEqualTo(start.get(0));
        for (int k = 1; k < curve.degree(); k++) {
            assertThat(end.get(k).distanceTo(start.get(k)))
                    .isLessThan(1e-6 * start.get(k).length());
        }
        assertThat(curve.knots().continuity()).isEqualTo(curve.degree() - 1);
    }
}
