package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Basis;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static final Approximator CUBIC = Approximator.ofDegree(3);

    @Test
    void theWeightedMissesAreOrthogonalToEveryBasisFunction() {
        List<Vec3> points = Shapes.walk(1, 80);
        double[] u = Parameterization.chordLength().parametersOf(points);
        double[] weights = new Random(2).doubles(80, 0.01, 100).toArray();
        weights[7] = 0;
        NurbsCurve curve =
                CUBIC.withParameters(u).withWeights(weights).withFreeEnds().leastSquares(points, 11);
        assertThat(curve.controlPoints()).hasSize(11);
        for (int function = 0; function < 11; function++) {
            Vec3 sum = Vec3.ZERO;
            for (int i = 0; i < u.length; i++) {
                double share = weights[i] * Basis.of(curve.knots()).valueAt(function, u[i]);
                sum = sum.plus(curve.pointAt(u[i]).minus(points.get(i)).times(share));
            }
            assertThat(sum.length()).isLessThan(1e-9);
        }
    }

    @Test
    void endsArePinnedAndCorrectedParametersFitBetter() {
        List<Vec3> points = Shapes.sampled(60, t -> Shapes.cubic(t * t));
        NurbsCurve corrected = CUBIC.leastSquares(points, 4);
        NurbsCurve plain = CUBIC.withParameters(Parameterization.centripetal().parametersOf(points))
                .leastSquares(points, 4);
        assertThat(corrected.controlPoints()).startsWith(points.get(0)).endsWith(points.get(59));
        assertThat(Deviation.of(corrected, points).rms())
                .isLessThan(Deviation.of(plain, points).rms() / 10);
    }

    @Test
    void aControlPointForEachPointInterpolates() {
        List<Vec3> points = Shapes.walk(3, 20);
        assertThat(Deviation.of(CUBIC.leastSquares(points, 20), points).largest())
                .isLessThan(1e-10);
    }

    @Test
    void staysNearTheChordWhereSpansHoldNoData() {
        Random random = new Random(4);
        double[] u = IntStream.rangeClosed(0, 400)
                .filter(i -> i <= 151 || i >= 249)
                .mapToDouble(i -> i / 10.0)
                .toArray();
        List<Vec3> points = Arrays.stream(u)
                .mapToObj(x -> Vec3.of(x, 0.01 * random.nextGaussian()))
                .toList();
        NurbsCurve curve = CUBIC.withParameters(u).leastSquares(points, KnotVector.clampedUniform(3, 43));
        assertThat(Shapes.sampled(400, t -> curve.pointAt(40 * t))).allMatch(point -> Math.abs(point.y()) < 2.5);
        assertThat(Deviation.of(curve, points).rms()).isLessThan(0.011);
    }

    @Test
    void aClosedFitHasTheCountAskedForAndASmoothSeam() {
        NurbsCurve curve = CUBIC.closed().leastSquares(Shapes.sampled(200, Shapes::circle), 15);
        assertThat(curve.controlPoints()).hasSize(15);
        assertThat(Shapes.sampled(500, curve::pointAt)).allMatch(point -> Math.abs(point.length() - 1) < 2e-4);
        Shapes.assertSmoothSeam(curve);
    }

    @Test
    void aPointOfNoWeightHasNoInfluence() {
        List<Vec3> points =
                List.of(Vec3.ZERO, Vec3.of(1, 0), Vec3.of(2, 50), Vec3.of(3, 0), Vec3.of(4, 0), Vec3.of(5, 0));
        assertThat(CUBIC.withWeights(1, 1, 0, 1, 1, 1).leastSquares(points, 4).controlPoints())
                .allMatch(point -> point.y() == 0);
    }

    @Test
    void deviationIsMeasuredToTheClosestPoint() {
        Deviation deviation =
                Deviation.of(Segment.of(Vec3.ZERO, Vec3.X).toNurbs(), List.of(Vec3.of(0.5, 1), Vec3.of(8, 0)));
        assertThat(deviation.largest()).isEqualTo(7);
        assertThat(deviation.farthestPoint()).isEqualTo(1);
        assertThat(deviation.rms()).isCloseTo(5, within(1e-15));
    }

    @Test
    void refusesWithTheValueAndTheRule() {
        List<Vec3> points = Shapes.walk(5, 9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.leastSquares(points, 10))
                .withMessageContaining("is 10, but must be from 4 to 9");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.withWeights(1, -1))
                .withMessageContaining("weight 1 is -1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.withWeights(1, 1).leastSquares(points, 5))
                .withMessageContaining("there are 2 weights");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.leastSquares(points, KnotVector.periodicUniform(3, 5)))
                .withMessageContaining("free the ends");
    }
}
