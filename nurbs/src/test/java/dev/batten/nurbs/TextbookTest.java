package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.fit.Parameterization;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextbookTest {
    private static final List<Vec3> POLYGON = points(1, 1, 2, 3, 4, 3, 3, 1);

    @Test
    void degreeOneIsThePolygonAndDegreeThreeItsBezierCurve() {
        NurbsCurve polygon = NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 2, 3, 3), POLYGON);
        assertThat(Truth.gap(polygon, Polyline.of(POLYGON))).isLessThan(1e-15);
        assertThat(ControlPolygon.of(POLYGON).bezier().pointAt(0.5)).isEqualTo(Vec3.of(2.75, 2.5));
    }

    @Test
    void shiftingAndScalingTheKnotsLeavesTheShape() {
        NurbsCurve curve = ControlPolygon.of(POLYGON).clamped(2);
        NurbsCurve moved = NurbsCurve.of(KnotVector.of(2, 5, 5, 5, 8, 11, 11, 11), POLYGON);
        assertThat(Truth.gap(curve, u -> moved.pointAt(5 + 3 * u))).isLessThan(1e-14);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 1", "0.25, 8, 7", "1, 1, 2", "5, 1, 8"})
    void theMiddleWeightPullsTheCurve(double weight, double numerator, double denominator) {
        NurbsCurve curve = ControlPolygon.of(points(0, 0, 1, 2, 2.5, 0, 4, 2, 5, 0), 1, 1, weight, 1, 1)
                .clamped(2);
        assertNear(curve.pointAt(1.5), Vec3.of(2.5, numerator / denominator), 1e-15);
    }

    private static NurbsCurve quartic(double fifthWeight) {
        List<Vec3> points = points(0, 0, 2, 8, 3, 5, 4, -2, 7, 18, 8, -2, 11, -8, 12, 5);
        return ControlPolygon.of(points)
                .onParameters(4, Parameterization.chordLength().parametersOf(points), Clamping.BOTH)
                .withWeight(4, fifthWeight);
    }

    @ParameterizedTest
    @CsvSource({"0, 13.351524", "1, 9.033580", "5, 2.819852", "100, 0.162655"})
    void aHeavierPointDrawsTheCurveNearer(double weight, double distance) {
        assertThat(quartic(weight).closestPoint(Vec3.of(7, 18)).distance()).isCloseTo(distance, within(5e-7));
    }

    @Test
    void aPointOfWeightZeroHasNoSay() {
        assertThat(Truth.gap(quartic(0), quartic(0).withControlPoint(4, Vec3.of(1e9, -1e9))))
                .isZero();
    }

    @Test
    void aPointMovesAtMostAsManySpansAsTheOrder() {
        NurbsCurve curve = Curves.meander(12);
        NurbsCurve moved = curve.withControlPoint(5, Vec3.of(5, 9));
        assertThat(IntStream.range(0, 9)
                        .filter(span -> curve.pointAt(span + 0.5).distanceTo(moved.pointAt(span + 0.5)) > 1e-14))
                .containsExactly(2, 3, 4, 5);
    }

    @Test
    void equalWeightsGiveThePolynomialCurve() {
        NurbsCurve weighted = ControlPolygon.of(POLYGON, 7, 7, 7, 7).clamped(2);
        assertThat(weighted.isRational()).isFalse();
        assertThat(Truth.gap(weighted, ControlPolygon.of(POLYGON).clamped(2))).isLessThan(1e-15);
    }

    @Test
    void aClampedCurveLeavesAndArrivesAlongItsPolygon() {
        NurbsCurve curve = ControlPolygon.of(POLYGON, 1, 3, 0.5, 2).clamped(2);
        assertNear(curve.derivativesAt(0, 1).get(1).normalized(), Vec3.of(1, 2).normalized(), 1e-15);
        assertNear(
                curve.derivativesAt(2, 1).get(1).normalized(), Vec3.of(-1, -2).normalized(), 1e-15);
    }

    @Test
    void anArcHasTheCosineOfHalfItsAngleAsItsWeight() {
        assertThat(arc(0, 1.2).toNurbs().weights()).containsExactly(1, Math.cos(0.6), 1);
    }

    @Test
    void twoQuarterCirclesJoinIntoAHalf() {
        NurbsCurve half = NurbsCurve.join(
                List.of(
                        arc(0, Math.PI / 2).toNurbs().withDomain(Interval.UNIT),
                        arc(Math.PI / 2, Math.PI).toNurbs().withDomain(Interval.UNIT)),
                Tolerance.DEFAULT);
        assertThat(half.knots().toArray()).containsExactly(0, 0, 0, 1, 1, 2, 2, 2);
        assertThat(half.weights())
                .containsExactly(new double[] {1, Math.sqrt(0.5), 1, Math.sqrt(0.5), 1}, within(1e-15));
        assertThat(half.coordinates())
                .containsExactly(new double[] {1, 0, 0, 1, 1, 0, 0, 1, 0, -1, 1, 0, -1, 0, 0}, within(1e-15));
    }

    private static CircularArc arc(double from, double to) {
        return CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.of(from, to));
    }
}
