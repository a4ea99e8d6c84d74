package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Clamping;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterizationTest {
    /** Steps of 1, 4 and 9. */
    private static final List<Vec3> POINTS = List.of(Vec3.ZERO, Vec3.X, Vec3.of(1, 4), Vec3.of(1, 4, 9));

    @Test
    void stepsArePowersOfTheDistances() {
        assertSteps(Parameterization.uniform(), 1, 1, 1);
        assertSteps(Parameterization.centripetal(), 1, 2, 3);
        assertSteps(Parameterization.chordLength(), 1, 4, 9);
        assertSteps(Parameterization.ofExponent(1.5), 1, 8, 27);
    }

    private static void assertSteps(Parameterization parameterization, double a, double b, double c) {
        double[] expected = {0, a / (a + b + c), (a + b) / (a + b + c), 1};
        assertThat(parameterization.parametersOf(POINTS)).containsExactly(expected, within(1e-15));
    }

    @Test
    void refusesARepeatedPointAndANegativeExponent() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameterization.chordLength().parametersOf(List.of(Vec3.ZERO, Vec3.X, Vec3.X)))
                .withMessageContaining("point 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameterization.ofExponent(-1))
                .withMessageContaining("-1.0");
    }

    /** The distances were computed with SciPy. */
    @ParameterizedTest
    @CsvSource({"0, 13.351524", "1, 9.033580", "5, 2.819852", "100, 0.162655"})
    void aWeightDrawsACurveOnChordLengthKnotsToItsPoint(double weight, double distance) {
        List<Vec3> polygon = List.of(
                Vec3.ZERO,
                Vec3.of(2, 8),
                Vec3.of(3, 5),
                Vec3.of(4, -2),
                Vec3.of(7, 18),
                Vec3.of(8, -2),
                Vec3.of(11, -8),
                Vec3.of(12, 5));
        KnotVector knots =
                KnotVector.fromParameters(4, Parameterization.chordLength().parametersOf(polygon), Clamping.BOTH);
        NurbsCurve curve = NurbsCurve.of(knots, polygon, 1, 1, 1, 1, weight, 1, 1, 1);
        assertThat(Deviation.of(curve, List.of(polygon.get(4))).largest()).isCloseTo(distance, within(1e-6));
    }
}
