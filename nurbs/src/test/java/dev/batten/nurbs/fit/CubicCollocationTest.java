package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Clamping;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts are the fewest, and those about the edges of the solver's blocks. */
class CubicCollocationTest {
    /** Steps that differ by up to so many powers of ten. */
    private static double[] uneven(int count, double decades) {
        double[] u = new Random(count)
                .doubles(count)
                .map(share -> Math.pow(10, -decades * share))
                .toArray();
        for (int i = 1; i < count; i++) {
            u[i] += u[i - 1];
        }
        return u;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 129, 130, 131, 258, 1000})
    void agreesWithTheSolverThatPivots(int count) {
        List<Vec3> points = Shapes.walk(count, count);
        for (double decades : new double[] {0, 0.5, 1}) {
            double[] u = uneven(count, decades);
            Interpolator cubic = Interpolator.ofDegree(3).withParameters(u);
            NurbsCurve tuned = cubic.through(points);
            NurbsCurve plain = cubic.withKnots(KnotVector.fromParameters(3, u, Clamping.BOTH))
                    .through(points);
            for (int i = 0; i < count; i++) {
                Vec3 expected = plain.controlPoints().get(i);
                assertThat(tuned.controlPoints().get(i).distanceTo(expected)).isLessThan(1e-11);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 129, 130, 131, 258, 1000})
    void reproducesACubicFromVeryUnevenSamples(int count) {
        double[] steps = uneven(count, 3);
        double[] u = Arrays.stream(steps).map(t -> t / steps[count - 1]).toArray();
        NurbsCurve curve = Interpolator.ofDegree(3)
                .withParameters(u)
                .through(Arrays.stream(u).mapToObj(Shapes::cubic).toList());
        for (int i = 1; i < count; i++) {
            double between = (u[i - 1] + u[i]) / 2;
            assertThat(curve.pointAt(u[i]).distanceTo(Shapes.cubic(u[i]))).isLessThan(1e-13);
            assertThat(curve.pointAt(between).distanceTo(Shapes.cubic(between))).isLessThan(1e-9);
        }
    }
}
