package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
    static IntStream degrees() {
        return IntStream.rangeClosed(1, 25);
    }

    @ParameterizedTest
    @MethodSource("degrees")
    void aPointIsWithinThePromisedErrorOfExactArithmetic(int degree) {
        Random random = new Random(degree);
        for (int trial = 0; trial < 4 + 200 / (degree * degree); trial++) {
            int count = degree + random.nextInt(1, 4);
            // Corners of the cube and extreme weights, in any order, are the worst that the promise allows.
            double[] xyz = random.doubles(3L * count)
                    .map(x -> x < 0.4 ? -1 : x < 0.8 ? 1 : x)
                    .toArray();
            double spread = trial % 3;
            double[] weights = random.doubles(count, -2, 2)
                    .map(x -> Math.pow(10, spread * Math.max(-1, Math.min(1, x))))
                    .toArray();
            NurbsCurve curve = NurbsCurve.fromCoordinates(Curves.knots(random, degree, count), xyz, weights);
            for (double fraction :
                    new double[] {0, 1e-9, 1e-3, random.nextDouble(), random.nextDouble(), 1 - 1e-4, 1}) {
                double u = curve.domain().at(fraction);
                assertNear(curve.pointAt(u), Truth.exactPoint(curve, u), 1e-13);
            }
        }
    }

    @Seeded
    void aClampedCurveGivesItsEndPointsExactly(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed)).clamped();
        List<Vec3> points = curve.controlPoints();
        assertThat(curve.pointAt(curve.domain().start())).isEqualTo(points.get(0));
        assertThat(curve.pointAt(curve.domain().end())).isEqualTo(points.get(points.size() - 1));
    }

    @Seeded
    void derivativesAgreeWithExactArithmeticFromBothSides(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed));
        for (double u : Truth.parameters(curve, 3)) {
            for (Side side : Side.values()) {
                List<Vec3> exact = IntStream.rangeClosed(0, 4)
                        .mapToObj(k -> Truth.derivative(curve, u, k, side))
                        .toList();
                for (int order = 0; order <= 4; order++) {
                    List<Vec3> all = curve.derivativesAt(u, order, side);
                    assertThat(all).hasSize(order + 1);
                    for (int k = 0; k <= order; k++) {
                        Vec3 expected = exact.get(k);
                        assertNear(all.get(k), expected, 1e-9 * expected.length() + 1e-12 * Math.pow(300, k));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void derivativesKeepTheirDigitsBetweenKnotsThatNearlyMeet(int degree) {
        NurbsCurve curve = Curves.TWISTED.withDegreeRaised(degree).withKnotsInserted(0.5, 0.5 + 1e-10);
        assertNear(curve.derivativesAt(0.5 + 5e-11, 2).get(1), Vec3.of(1, 1, 0.75), 1e-9);
        assertNear(curve.derivativesAt(0.5 + 5e-11, 2).get(2), Vec3.of(0, 2, 3), 1e-9);
    }

    @Seeded
    void aBatchInAnyOrderGivesTheBitsOfSinglePoints(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        double[] parameters = DoubleStream.concat(
                        Arrays.stream(Truth.parameters(curve, 90)),
                        random.doubles(200).map(curve.domain()::at))
                .toArray();
        double[] xyz = new double[3 * parameters.length];
        curve.pointsAt(parameters, xyz);
        assertThat(IntStream.range(0, parameters.length).mapToObj(i -> Vec3.fromArray(xyz, i)))
                .isEqualTo(Arrays.stream(parameters).mapToObj(curve::pointAt).toList());
    }

    @Seeded
    void longRunsOnOneSpanGiveTheBitsOfSinglePoints(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.meander(4 + random.nextInt(40)).withWeight(2, 0.5 + random.nextDouble());
        double[] parameters = DoubleStream.concat(
                        Arrays.stream(curve.knots().breakpoints()),
                        random.doubles(2_500).map(curve.domain()::at))
                .sorted()
                .toArray();
        for (int strays = 0; strays < 10; strays++) {
            parameters[random.nextInt(parameters.length)] = curve.domain().at(random.nextDouble());
        }
        double[] xyz = new double[3 * parameters.length];
        curve.pointsAt(parameters, xyz);
        assertThat(IntStream.range(0, parameters.length).mapToObj(i -> Vec3.fromArray(xyz, i)))
                .isEqualTo(Arrays.stream(parameters).mapToObj(curve::pointAt).toList());
    }

    @Test
    void aBatchAllocatesNothingForEachPoint() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (NurbsCurve curve : List.of(Curves.meander(20), Curves.meander(20).withDegreeRaised(5))) {
            double[] parameters =
                    new Random(1).doubles(20_000).map(curve.domain()::at).toArray();
            double[] xyz = new double[3 * parameters.length];
            curve.pointsAt(parameters, xyz);
            long before = threads.getCurrentThreadAllocatedBytes();
            curve.pointsAt(parameters, xyz);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(parameters.length);
        }
    }

    @Test
    void knotsThatCrowdTogetherAreStillToldApart() {
        double[] knots = IntStream.range(-1, 201)
                .mapToDouble(i -> i < 1 ? 0 : Math.scalb(1.0, Math.min(i, 199) - 199))
                .toArray();
        NurbsCurve curve =
                NurbsCurve.of(KnotVector.of(1, knots), Curves.meander(200).controlPoints());
        for (int pass = 0; pass < 2; pass++) {
            assertThat(Truth.gap(curve, u -> Truth.exactPoint(curve, u))).isLessThan(1e-12);
        }
    }

    @Test
    void spansThatShareASlotOfTheCacheKeepTheirOwnPoints() {
        NurbsCurve curve = Curves.meander(1_050_000);
        for (double u : new double[] {7.5, 7.5 + (1 << 20), 7.25, 8.0 + (1 << 20), 8}) {
            assertNear(curve.pointAt(u), Truth.exactPoint(curve, u), 1e-9);
        }
    }

    @Test
    void badArgumentsAreRefusedWithTheirValue() {
        NurbsCurve curve = Curves.CUSP;
        assertThat(curve.pointAt(0.5)).isEqualTo(Vec3.of(0.5, 0.75));
        for (double u : new double[] {Double.NaN, -1e-300, Math.nextUp(1.0), Double.NEGATIVE_INFINITY}) {
            assertRefused("parameter " + u, () -> curve.pointAt(u));
            assertRefused("parameter " + u, () -> curve.derivativesAt(u, 2));
            assertRefused("parameter " + u, () -> curve.pointsAt(new double[] {0.5, u}, new double[6]));
        }
        assertRefused("the order is -1", () -> curve.derivativesAt(0.5, -1));
        assertRefused("the order is 2147483647", () -> curve.derivativesAt(0.5, Integer.MAX_VALUE));
        assertRefused("need an array of 6", () -> curve.pointsAt(new double[2], new double[5]));
        assertRefused("need 4 control points, but there are 2", () -> NurbsCurve.of(curve.knots(), points(0, 0, 1, 1)));
        assertRefused("control point 1 is (NaN", () -> curve.withControlPoint(1, Vec3.of(Double.NaN, 0)));
    }

    @Test
    void aDerivativeThatOverflowsIsRefusedRatherThanNaN() {
        NurbsCurve steep = Curves.CUSP.withWeight(1, 5).withDomain(Interval.of(0, 1e-60));
        assertRefused("too large", () -> steep.derivativesAt(3e-61, 8));
    }

    @Test
    void aCurveKeepsNoArrayOfItsCaller() {
        double[] xyz = Curves.CUSP.coordinates();
        double[] weights = {1, 2, 3, 4};
        NurbsCurve curve = NurbsCurve.fromCoordinates(Curves.CUSP.knots(), xyz, weights);
        xyz[0] = weights[0] = curve.coordinates()[0] = curve.weights()[0] = 9;
        NurbsCurve expected = NurbsCurve.of(curve.knots(), Curves.CUSP.controlPoints(), 1, 2, 3, 4);
        assertThat(curve).isEqualTo(expected).hasSameHashCodeAs(expected).isNotEqualTo(Curves.CUSP);
    }
}
