package dev.batten.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class KnotVectorTest {
    private static final double[] PARAMETERS = {0, 0.1, 0.4, 0.7, 1};

    @Test
    void uniformKnotsAreThoseOfTheTextbook() {
        assertThat(KnotVector.clampedUniform(2, 6).toArray()).containsExactly(0, 0, 0, 1, 2, 3, 4, 4, 4);
        assertThat(KnotVector.periodicUniform(2, 4).toArray()).containsExactly(-2, -1, 0, 1, 2, 3, 4);
        assertThat(KnotVector.periodicUniform(2, 4).domain()).isEqualTo(Interval.of(0, 2));
    }

    @Test
    void knotsFromParametersFollowEachClamping() {
        assertThat(from(Clamping.NONE)).containsExactly(-3, -2, -1, 0, 0.1, 0.4, 0.7, 1);
        assertThat(from(Clamping.START)).containsExactly(-1, -1, -1, 0, 0.1, 0.4, 0.7, 1);
        assertThat(from(Clamping.END)).containsExactly(0, 0.1, 0.4, 0.7, 1, 2, 2, 2);
        assertThat(from(Clamping.BOTH)).containsExactly(new double[] {0, 0, 0, 0.25, 0.55, 1, 1, 1}, within(1e-15));
    }

    private static double[] from(Clamping clamping) {
        KnotVector knots = KnotVector.fromParameters(2, PARAMETERS, clamping);
        assertThat(knots.clamping()).isEqualTo(clamping);
        return knots.toArray();
    }

    @Test
    void aSpanAlwaysHasWidth() {
        KnotVector knots = KnotVector.of(2, 0, 0, 0, 1, 1, 3, 3, 3);
        assertThat(knots.spanAt(0, Side.BEFORE)).isEqualTo(2);
        assertThat(knots.spanAt(1, Side.BEFORE)).isEqualTo(2);
        assertThat(knots.spanAt(1, Side.AFTER)).isEqualTo(4);
        assertThat(knots.spanAt(3, Side.AFTER)).isEqualTo(4);
        assertThat(KnotVector.of(2, 0, 1, 2, 2, 3, 3, 4, 5).spanAt(3, Side.AFTER))
                .isEqualTo(3);
    }

    @Test
    void continuityIsTheDegreeLessTheMultiplicity() {
        KnotVector knots = KnotVector.of(2, 0, 0, 0, 1, 2, 2, 3, 3, 3, 4, 4, 4);
        assertThat(knots.breakpoints()).containsExactly(0, 1, 2, 3, 4);
        assertThat(knots.multiplicity(2)).isEqualTo(2);
        assertThat(knots.multiplicity(2.5)).isZero();
        assertThat(DoubleStream.of(0, 0.5, 1, 2, 3).mapToInt(knots::continuityAt))
                .containsExactly(Integer.MAX_VALUE, Integer.MAX_VALUE, 1, 0, -1);
        assertThat(knots.continuity()).isEqualTo(-1);
    }

    @Test
    void badKnotsAreRefusedWithTheirPlaceAndRule() {
        refused("knot 2 is 0.5, but knots must not fall", 1, 0, 1, 0.5, 2);
        refused("knot 1 is NaN", 1, 0, Double.NaN, 1, 1);
        refused("knot 3 is Infinity", 1, 0, 0, 1, Double.POSITIVE_INFINITY);
        refused("at most 2 times", 1, 0, 0, 0, 1, 1);
        refused("the domain has no length", 1, 0, 1, 1, 2);
        refused("needs at least 4 control points", 3, 0, 0, 1, 1);
        refused("the degree is 0", 0, 0, 1);
    }

    private static void refused(String message, int degree, double... knots) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KnotVector.of(degree, knots))
                .withMessageContaining(message);
    }

    @Test
    void parametersOutsideTheDomainAreRefused() {
        for (double u : new double[] {-1e-300, Math.nextUp(1.0), Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> KnotVector.clampedUniform(2, 3).spanAt(u, Side.AFTER))
                    .withMessage("parameter " + u + " is outside the domain [0.0, 1.0]");
        }
    }

    @Test
    void knotsAreCopiedAndComparedByValue() {
        double[] given = {-0.0, 0, 1, 1};
        KnotVector knots = KnotVector.of(1, given);
        given[2] = 7;
        knots.toArray()[2] = 7;
        assertThat(knots).isEqualTo(KnotVector.clampedUniform(1, 2)).hasSameHashCodeAs(KnotVector.clampedUniform(1, 2));
    }
}
