package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.bezier;
import static dev.batten.nurbs.Curves.formula;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTest {
    private static final Tolerance FINE = Tolerance.of(1e-9);

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-4, 1e-8, 1e-12})
    void lengthsKeepTheirToleranceAgainstClosedForms(double distance) {
        Tolerance tolerance = Tolerance.of(distance);
        NurbsCurve circle = CircularArc.circle(Vec3.X, Vec3.of(1, 2, 3), 2).toNurbs();
        NurbsCurve parabola = Conics.parabolicArc(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.UNIT);
        NurbsCurve offCentreCusp = Curves.CUSP.withKnotsInserted(0.123);
        assertThat(circle.length(tolerance)).isCloseTo(4 * Math.PI, within(distance));
        assertThat(parabola.length(tolerance)).isCloseTo(Math.sqrt(2) + Math.log(1 + Math.sqrt(2)), within(distance));
        assertThat(offCentreCusp.length(tolerance)).isCloseTo(Curves.CUSP_LENGTH, within(distance));
        assertThat(bezier(0, 0, 2, 0, 1, 0).length(tolerance)).isCloseTo(5 / 3.0, within(distance));
        assertThat(bezier(1, 1, 1, 1, 1, 1).length(tolerance)).isZero();
    }

    @Seeded
    void lengthsKeepTheirToleranceAgainstSimpsonsRule(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        double expected = Truth.length(curve, curve.domain().end());
        for (double distance : new double[] {1, 1e-2, 1e-5, 1e-8}) {
            assertThat(curve.length(Tolerance.of(distance))).isCloseTo(expected, within(distance));
        }
        assertThat(Measure.of(Curves.disguised(curve), Tolerance.of(1e-6)).length())
                .isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"12, 1e-12", "25, 1e-12", "40, 1e-8"})
    void aHighDegreeCostsNoDigits(int degree, double distance) {
        assertThat(Curves.CUSP.withDegreeRaised(degree).length(Tolerance.of(distance)))
                .isCloseTo(Curves.CUSP_LENGTH, within(distance));
        double[] zigzag = IntStream.range(0, 2 * degree + 2)
                .mapToDouble(i -> i % 2 == 0 ? i : i % 4 * 50)
                .toArray();
        assertThat(bezier(zigzag).length(Tolerance.DEFAULT)).isCloseTo(Truth.length(bezier(zigzag), 1), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e20, 1e45})
    void weightsThatRushThroughTheCurveHideNoLength(double ratio) {
        List<Vec3> points = points(0, 0, 0, 1, 1, 2);
        double expected = Math.sqrt(2) + Math.log(1 + Math.sqrt(2));
        assertThat(ControlPolygon.of(points, 1, ratio, ratio * ratio).bezier().length(FINE))
                .isCloseTo(expected, within(1e-9));
        assertThat(ControlPolygon.of(points, ratio * ratio, ratio, 1).bezier().length(FINE))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void aCurveFarFromTheOriginKeepsItsDigits() {
        NurbsCurve far = Curves.CUSP.transformed(Transform.translation(Vec3.of(1e12, -1e12)));
        assertThat(far.length(FINE)).isCloseTo(Curves.CUSP_LENGTH, within(1e-9));
    }

    @Test
    void aGapHasNoLength() {
        NurbsCurve dashes = NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 1, 2, 2), points(0, 0, 1, 0, 5, 0, 7, 0));
        assertThat(dashes.length(FINE)).isEqualTo(3);
        assertThat(Measure.of(Curves.disguised(dashes), FINE).length()).isCloseTo(3, within(1e-9));
    }

    @Test
    void aLongSpringIsMeasuredToTheDefaultTolerance() {
        Helix spring = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 10, 4, Interval.of(0, 200 * Math.PI));
        assertThat(Measure.of(spring, Tolerance.DEFAULT).length())
                .isCloseTo(100 * Math.hypot(20 * Math.PI, 4), within(1e-7));
    }

    @Seeded
    void aCuspIsMeasuredWhereverItFallsBetweenSamples(@ForAll long seed) {
        double start = -new Random(seed).nextDouble(3);
        Curve cycloid = formula(start, 2 * Math.PI, t -> Vec3.of(t - Math.sin(t), 1 - Math.cos(t)));
        assertThat(Measure.of(cycloid, Tolerance.of(1e-8)).length())
                .isCloseTo(12 - 4 * Math.cos(start / 2), within(1e-8));
    }

    @Seeded
    void theParameterAtALengthHasThatLengthBeforeIt(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        Measure measure = Measure.of(curve, Tolerance.DEFAULT);
        double length = random.nextDouble() * measure.length();
        double u = measure.parameterAtLength(length);
        assertThat(Truth.length(curve, u)).isCloseTo(length, within(1e-7));
        assertThat(measure.lengthTo(u)).isCloseTo(length, within(1e-7));
    }

    @Test
    void anArcIsDividedInItsOwnParameter() {
        CircularArc arc = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, Interval.of(1, 6));
        for (Curve curve : List.of(arc, Curves.disguised(arc))) {
            Measure measure = Measure.of(curve, FINE);
            assertThat(measure.divideInto(4))
                    .containsExactly(new double[] {1, 2.25, 3.5, 4.75, 6}, within(1e-9))
                    .endsWith(6);
            assertThat(measure.divideEvery(4)).containsExactly(new double[] {1, 3, 5}, within(1e-9));
            assertThat(measure.divideEvery(5)).containsExactly(new double[] {1, 3.5, 6}, within(1e-9));
            assertThat(measure.lengthTo(1.7)).isCloseTo(1.4, within(1e-9));
        }
    }

    @Test
    void aCurveOfNoLengthIsStillDivided() {
        Measure point = Measure.of(Segment.of(Vec3.X, Vec3.X), FINE);
        assertThat(point.divideInto(2)).containsExactly(0, 0, 1);
        assertThat(point.divideEvery(1)).containsExactly(0);
    }

    @Test
    void badLengthsAreRefused() {
        Measure measure = Measure.of(Curves.CUSP, FINE);
        assertRefused("the length is 2.0, but must be from 0 to 1.82", () -> measure.parameterAtLength(2));
        assertRefused("the length is NaN", () -> measure.parameterAtLength(Double.NaN));
        assertRefused("parameter NaN", () -> measure.lengthTo(Double.NaN));
        assertRefused("pieces is 0", () -> measure.divideInto(0));
        assertRefused("the spacing is 0.0", () -> measure.divideEvery(0));
    }
}
