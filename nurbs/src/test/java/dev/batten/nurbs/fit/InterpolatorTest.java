package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolatorTest {
    private static final Interpolator CUBIC = Interpolator.ofDegree(3);
    private static final List<Vec3> SQUARE = List.of(Vec3.X, Vec3.Y, Vec3.of(-1, 0), Vec3.of(0, -1));

    private static void assertMeets(NurbsCurve curve, List<Vec3> points, double slack) {
        double[] u = Parameterization.centripetal().parametersOf(points);
        for (int i = 0; i < u.length; i++) {
            assertThat(curve.pointAt(u[i]).distanceTo(points.get(i))).isLessThanOrEqualTo(slack);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9, 14, 25})
    void meetsEveryPointAndItsEndsExactly(int degree) {
        List<Vec3> points = Shapes.walk(degree, 60);
        NurbsCurve curve = Interpolator.ofDegree(degree).through(points);
        double largest = Arrays.stream(curve.coordinates()).map(Math::abs).max().orElseThrow();
        assertMeets(curve, points, 1e-14 * largest);
        assertThat(curve.controlPoints()).hasSize(60).startsWith(points.get(0)).endsWith(points.get(59));
    }

    @Test
    void reproducesAPolynomialAtGivenParametersOnAnyKnots() {
        double[] u = {0, 0.1, 0.35, 0.4, 0.8, 1};
        List<Vec3> points = Arrays.stream(u).mapToObj(Shapes::cubic).toList();
        Interpolator given = CUBIC.withParameters(u);
        KnotVector unclamped = KnotVector.of(3, -3, -2, -1, 0, 0.3, 0.6, 1, 2, 3, 4);
        for (Interpolator interpolator : List.of(given, given.withKnots(unclamped))) {
            assertThat(interpolator.through(points).pointAt(0.63).distanceTo(Shapes.cubic(0.63)))
                    .isLessThan(1e-13);
        }
        assertThat(given.withKnots(unclamped).through(points).knots()).isEqualTo(unclamped);
    }

    @Test
    void keepsASharedCoordinateAndTheDigitsOfAFarModel() {
        List<Vec3> points = Shapes.sampled(40, t -> Shapes.circle(0.8 * t).plus(Vec3.of(1e9, -1e9, 0.001)));
        NurbsCurve curve = CUBIC.through(points);
        assertThat(curve.controlPoints()).allMatch(point -> point.z() == 0.001);
        assertMeets(curve, points, 3 * Math.ulp(1e9));
    }

    @Test
    void twoPointsWithDerivativesGiveTheHermiteCubic() {
        NurbsCurve curve = CUBIC.withDerivative(0, Vec3.of(0, 3))
                .withDerivative(1, Vec3.ZERO)
                .through(List.of(Vec3.ZERO, Vec3.X));
        assertThat(curve.controlPoints()).containsExactly(Vec3.ZERO, Vec3.Y, Vec3.X, Vec3.X);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void followsTangentsAtTheEndsAndBetween(int degree) {
        List<Vec3> points = Shapes.walk(7, 12);
        double[] u = Parameterization.centripetal().parametersOf(points);
        NurbsCurve curve = Interpolator.ofDegree(degree)
                .withTangent(5, Vec3.Z)
                .withEndTangents(Vec3.of(0, 1e6), Vec3.of(1e-6, 0))
                .withTangent(5, Vec3.X)
                .withTangent(6, Vec3.Y)
                .through(points);
        assertMeets(curve, points, 1e-12);
        int[] at = {0, 5, 6, 11};
        Vec3[] wanted = {Vec3.Y, Vec3.X, Vec3.Y, Vec3.X};
        for (int i = 0; i < at.length; i++) {
            assertThat(curve.derivativesAt(u[at[i]], 1).get(1).normalized().distanceTo(wanted[i]))
                    .isLessThan(1e-12);
        }
        assertThat(curve.knots().continuity()).isEqualTo(degree - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void closesWithFullContinuity(int degree) {
        for (int count : new int[] {3, 4, 5, 10, 11}) {
            List<Vec3> points = Shapes.walk(count, count);
            List<Vec3> round = new ArrayList<>(points);
            round.add(points.get(0));
            Interpolator closed = Interpolator.ofDegree(degree).closed();
            assertMeets(closed.through(points), round, 1e-12);
            Shapes.assertSmoothSeam(closed.through(points));
            assertThat(closed.through(round)).isEqualTo(closed.through(points));
            if (degree > 1) {
                NurbsCurve steered =
                        closed.withTangent(0, Vec3.Y).withTangent(2, Vec3.X).through(points);
                assertMeets(steered, round, 1e-11);
                Shapes.assertSmoothSeam(steered);
                assertThat(steered.derivativesAt(0, 1).get(1).normalized().distanceTo(Vec3.Y))
                        .isLessThan(1e-11);
            }
        }
    }

    @Test
    void theClosedCubicThroughASquareIsTheUniformOne() {
        // Its control points are 3/2 of the corners, and the middle of a span blends them by 1, 23, 23, 1 over 48.
        assertThat(CUBIC.closed().through(SQUARE).pointAt(0.125).distanceTo(Vec3.of(11 / 16.0, 11 / 16.0)))
                .isLessThan(1e-15);
    }

    @Test
    void aLastPointThatIsTheFirstButForRoundingIsTakenOnce() {
        NurbsCurve curve = CUBIC.closed().through(Shapes.sampled(20_001, Shapes::circle));
        assertThat(curve.controlPoints()).hasSize(20_003);
        assertThat(Math.abs(curve.pointAt(0.123456).length() - 1)).isLessThan(1e-14);
    }

    @Test
    void checksWhatAParameterizationReturns() {
        assertRefused(CUBIC.withParameterization(points -> null), "there are 0 parameters");
        assertRefused(CUBIC.withParameters(0, 1, 2), "one for each of the 4 points");
        assertRefused(CUBIC.withParameters(0, 1, Double.NaN, 3), "parameter 2 is NaN");
        assertRefused(
                CUBIC.withParameters(0, 1, 1, 3), "parameter 2 is 1.0, but parameters must be finite and must rise");
    }

    @Test
    void refusesWhatHasNoCurve() {
        assertRefused(Interpolator.ofDegree(4), "degree 4 needs at least 5 points, but there are 4");
        assertRefused(CUBIC.withTangent(4, Vec3.X), "is 4, but must be from 0 to 3");
        assertRefused(CUBIC.withKnots(KnotVector.clampedUniform(3, 5)), "the knots are for 5 control points");
        assertRefused(
                Interpolator.ofDegree(1).withKnots(KnotVector.of(1, 0, 0, 0.1, 0.2, 1, 1)), "between knots 1 and 3");
        assertRefused(CUBIC.withParameters(0, 1e-12, 2e-12, 1), "swings so far");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.through(List.of(Vec3.X, Vec3.of(Double.NaN, 0))))
                .withMessageContaining("point 1 is (NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBIC.closed().through(List.of(Vec3.X, Vec3.Y, Vec3.X)))
                .withMessageContaining("is 2, but must be at least 3");
    }

    private static void assertRefused(Interpolator interpolator, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> interpolator.through(SQUARE))
                .withMessageContaining(words);
    }
}
