package dev.batten.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisTest {
    private static final KnotVector QUADRATIC = KnotVector.of(2, 0, 0, 0, 1, 2, 3, 4, 4, 4);

    private static double[] live(Basis basis, double u) {
        return basis.derivativesAt(u, 0, Side.AFTER)[0];
    }

    private static void assertClose(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-14));
    }

    @Test
    void degreeOneGivesHatFunctions() {
        Basis hats = Basis.of(KnotVector.of(1, 0, 0, 1, 2, 3, 4, 5, 5));
        for (int i = 0; i < 6; i++) {
            for (double u = 0; u <= 5; u += 0.25) {
                assertThat(hats.valueAt(i, u)).isEqualTo(Math.max(0, 1 - Math.abs(u - i)));
            }
        }
    }

    @Test
    void aDoubleKnotGivesTwoBezierSpans() {
        Basis basis = Basis.of(KnotVector.of(2, 0, 0, 0, 1, 1, 3, 3, 3));
        for (double u : new double[] {0, 0.3, 0.99}) {
            assertClose(live(basis, u), (1 - u) * (1 - u), 2 * u * (1 - u), u * u);
        }
        for (double u : new double[] {1, 1.7, 3}) {
            assertClose(live(basis, u), (3 - u) * (3 - u) / 4, (3 - u) * (u - 1) / 2, (u - 1) * (u - 1) / 4);
        }
    }

    @Test
    void oneClampedSpanGivesTheBernsteinPolynomials() {
        assertClose(live(Basis.bernstein(4), 0.25), 81 / 256.0, 108 / 256.0, 54 / 256.0, 12 / 256.0, 1 / 256.0);
    }

    @Test
    void eachSpanHasThePolynomialsOfTheTextbook() {
        double[][][] expected = {
            {{1, -2, 1}, {0, 2, -1.5}, {0, 0, 0.5}},
            {{2, -2, 0.5}, {-1.5, 3, -1}, {0.5, -1, 0.5}},
            {{4.5, -3, 0.5}, {-5.5, 5, -1}, {2, -2, 0.5}},
            {{8, -4, 0.5}, {-16, 10, -1.5}, {9, -6, 1}}
        };
        for (int span = 0; span < 4; span++) {
            for (int j = 0; j < 3; j++) {
                assertClose(Basis.of(QUADRATIC).polynomials(span + 2)[j], expected[span][j]);
            }
        }
    }

    @Test
    void theQuadraticBasisIsC1AndNotC2() {
        double[][] before = Basis.of(QUADRATIC).derivativesAt(1, 3, Side.BEFORE);
        double[][] after = Basis.of(QUADRATIC).derivativesAt(1, 3, Side.AFTER);
        assertClose(before[1], 0, -1, 1);
        assertClose(after[1], -1, 1, 0);
        assertClose(before[2], 2, -3, 1);
        assertClose(after[2], 1, -2, 1);
        assertClose(after[3], 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0.25, 3, 7", "1, 3, 4", "5, 15, 16"})
    void theMiddleWeightSharesOutTheRationalBasis(double weight, double numerator, double denominator) {
        double middle = numerator / denominator;
        Basis basis = Basis.of(KnotVector.clampedUniform(2, 5), 1, 1, weight, 1, 1);
        assertClose(live(basis, 1.5), (1 - middle) / 2, middle, (1 - middle) / 2);
    }

    @Test
    void rationalDerivativesFollowTheClosedForm() {
        // The second function is 3u / (1 + 2u), whose k-th derivative is -1.5 k! (-2)^k / (1 + 2u)^(k + 1).
        double[][] rows = Basis.of(KnotVector.clampedUniform(1, 2), 1, 3).derivativesAt(0.5, 4, Side.AFTER);
        assertClose(Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(), 0.75, 0.75, -1.5, 4.5, -18);
    }

    @Test
    void theFunctionsSumToOneOverTheWholeDomain() {
        Basis basis = Basis.of(KnotVector.of(3, -2, -1, 0, 0.5, 1, 1, 2.5, 4, 5, 7, 7));
        for (double u = 0.5; u <= 4; u += 0.125) {
            assertThat(Arrays.stream(live(basis, u)).sum()).isCloseTo(1, within(1e-15));
        }
    }

    @Test
    void badWeightsAreRefused() {
        refused("weight 1 is -1.0", 1, -1, 1);
        refused("weight 2 is NaN", 1, 1, Double.NaN);
        refused("there are 2 weights", 1, 1);
        refused("at parameter 1.0 is zero", 1, 1, 0);
    }

    private static void refused(String message, double... weights) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Basis.of(KnotVector.clampedUniform(2, 3), weights))
                .withMessageContaining(message);
    }
}
