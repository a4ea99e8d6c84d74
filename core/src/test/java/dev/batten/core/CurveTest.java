package dev.batten.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a curve gets for free when it gives only its domain and its points. */
class CurveTest {
    private record Formula(Interval domain, DoubleFunction<Vec3> formula, List<Double> corners) implements Curve {
        @Override
        public Vec3 pointAt(double u) {
            assertThat(u).isBetween(domain.start(), domain.end());
            return formula.apply(u);
        }

        @Override
        public double[] breakpoints() {
            return Stream.concat(corners.stream(), Stream.of(domain.start(), domain.end()))
                    .mapToDouble(u -> u)
                    .sorted()
                    .toArray();
        }
    }

    private static Curve spring(double turns) {
        return new Formula(
                Interval.of(0, 2 * Math.PI * turns), u -> Vec3.of(Math.cos(u), Math.sin(u), u / 10), List.of());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 64, 1000})
    void derivativesAreEstimatedUpToTheEndsOfAnyDomain(double turns) {
        Curve spring = spring(turns);
        for (int i = 0; i <= 20; i++) {
            double u = spring.domain().at(i * i / 400.0);
            List<Vec3> d = spring.derivativesAt(u, 3);
            assertThat(d.get(1).distanceTo(Vec3.of(-Math.sin(u), Math.cos(u), 0.1)))
                    .isLessThan(1e-9);
            assertThat(d.get(2).distanceTo(Vec3.of(-Math.cos(u), -Math.sin(u)))).isLessThan(1e-7);
            assertThat(d.get(3).distanceTo(Vec3.of(Math.sin(u), -Math.cos(u)))).isLessThan(1e-5);
        }
    }

    @Test
    void estimatesKeepToOneSideOfABreakpoint() {
        Curve vee = new Formula(Interval.of(-1, 2), u -> Vec3.of(u, Math.abs(u)), List.of(0.0));
        assertThat(vee.derivativesAt(0, 1, Side.BEFORE).get(1).y()).isCloseTo(-1, within(1e-11));
        assertThat(vee.derivativesAt(0, 1).get(1).y()).isCloseTo(1, within(1e-11));
        assertThat(vee.derivativesAt(-1e-9, 1).get(1).y()).isCloseTo(-1, within(1e-11));
    }

    @Test
    void aZeroSpeedDoesNotSpoilTheHigherDerivatives() {
        Curve cusp = new Formula(Interval.of(-1, 2), u -> Vec3.of(Math.cos(u), u - Math.sin(u)), List.of());
        List<Vec3> d = cusp.derivativesAt(0, 3);
        assertThat(d.get(1).length()).isLessThan(1e-11);
        assertThat(d.get(2).distanceTo(Vec3.of(-1, 0))).isLessThan(1e-9);
        assertThat(d.get(3).distanceTo(Vec3.Y)).isLessThan(1e-7);
    }

    @Test
    void aPieceOfOneStepStillHasFiniteDerivatives() {
        Curve line = new Formula(Interval.of(0, 2), u -> Vec3.of(u, 0), List.of(1.0, Math.nextUp(1.0)));
        assertThat(line.derivativesAt(1, 2)).containsExactly(Vec3.X, Vec3.X, Vec3.ZERO);
    }

    @Test
    void aTransformedCurveMovesPointsAndTurnsDerivatives() {
        Curve moved = spring(1).transformed(Transform.scaling(2)).transformed(Transform.translation(Vec3.Z));
        double[] xyz = new double[3];
        moved.pointsAt(new double[] {0}, xyz);
        assertThat(xyz).containsExactly(2, 0, 1);
        assertThat(moved.derivativesAt(0, 1).get(1).distanceTo(Vec3.of(0, 2, 0.2)))
                .isLessThan(1e-10);
    }

    @Test
    void badRequestsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> spring(1).derivativesAt(-1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> spring(1).derivativesAt(1, 7));
        assertThatIllegalArgumentException().isThrownBy(() -> spring(1).pointsAt(new double[2], new double[5]));
    }
}
