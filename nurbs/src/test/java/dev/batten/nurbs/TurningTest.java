package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.bezier;
import static dev.batten.nurbs.Curves.formula;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames, curvature, torsion, corners and inflections. */
class TurningTest {
    private static final Transform TILT = Transform.rotation(Line.of(Vec3.of(3, 1, 4), Vec3.of(1, 5, 9)), 2.6);

    private static Measure measure(Curve curve) {
        return Measure.of(curve, Tolerance.DEFAULT);
    }

    @Test
    void aHelixHasItsClosedForms() {
        Helix helix = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 3, 8 * Math.PI, Interval.of(0, 50));
        for (Curve curve : List.of(helix, Curves.disguised(helix))) {
            for (double u : new double[] {0, 17, 50}) {
                Frame frame = measure(curve).frameAt(u);
                assertThat(measure(curve).curvatureAt(u)).isCloseTo(3 / 25.0, within(1e-8));
                assertThat(measure(curve).torsionAt(u)).isCloseTo(4 / 25.0, within(1e-6));
                assertNear(frame.point(), helix.pointAt(u), 0);
                assertNear(frame.tangent(), Vec3.of(-0.6 * Math.sin(u), 0.6 * Math.cos(u), 0.8), 1e-9);
                assertNear(frame.normal(), Vec3.of(-Math.cos(u), -Math.sin(u)), 1e-7);
                assertNear(frame.binormal(), Vec3.of(0.8 * Math.sin(u), -0.8 * Math.cos(u), 0.6), 1e-7);
            }
        }
    }

    @Test
    void theTwistedCubicHasItsClosedFormsFromBothSides() {
        Measure measure = measure(Curves.TWISTED.withKnotsInserted(0.5, 0.5 + 1e-10));
        for (double t : new double[] {0, 0.5, 0.8, 1}) {
            for (Side side : Side.values()) {
                double bend = 9 * Math.pow(t, 4) + 9 * t * t + 1;
                double speed = Vec3.of(1, 2 * t, 3 * t * t).length();
                assertThat(measure.curvatureAt(t, side))
                        .isCloseTo(2 * Math.sqrt(bend) / Math.pow(speed, 3), within(1e-9));
                assertThat(measure.torsionAt(t, side)).isCloseTo(3 / bend, within(1e-4));
            }
        }
    }

    @Test
    void aCircleHasOneCurvatureAndNoTorsionInEveryForm() {
        CircularArc circle = CircularArc.circle(Vec3.of(5, 6, 7), Vec3.of(1, 2, 3), 4);
        for (Curve curve :
                List.of(circle, circle.toNurbs(), circle.toNurbs().withDegreeRaised(5), Curves.disguised(circle))) {
            assertThat(measure(curve).curvatureAt(2)).isCloseTo(0.25, within(1e-9));
            assertThat(measure(curve).torsionAt(2)).isZero();
            assertThat(measure(curve).corners()).isEmpty();
            assertThat(measure(curve).inflections()).isEmpty();
        }
    }

    @Test
    void aCuspHasOppositeTangentsAndInfiniteCurvature() {
        for (Curve curve : List.of(Curves.CUSP.transformed(TILT), Curves.disguised(Curves.CUSP.transformed(TILT)))) {
            Measure cusp = measure(curve);
            assertNear(cusp.frameAt(0.5, Side.BEFORE).tangent(), TILT.applyToVector(Vec3.Y), 1e-9);
            assertNear(cusp.frameAt(0.5).tangent(), TILT.applyToVector(Vec3.of(0, -1)), 1e-9);
            assertNear(cusp.frameAt(0.5).normal(), TILT.applyToVector(Vec3.X), 1e-7);
            assertThat(cusp.curvatureAt(0.5)).isInfinite();
            assertThat(cusp.torsionAt(0.5)).isZero();
            assertThat(cusp.corners()).containsExactly(new double[] {0.5}, within(1e-9));
            assertThat(cusp.inflections()).isEmpty();
        }
    }

    @Test
    void aZeroSpeedEndHasTheLimitOfItsCurvature() {
        // The parabola y = x², run as (t², t⁴).
        NurbsCurve slow = bezier(0, 0, 0, 0, 1 / 6.0, 0, 0.5, 0, 1, 1).transformed(TILT);
        assertThat(measure(slow).curvatureAt(0)).isCloseTo(2, within(1e-12));
        assertThat(measure(slow.reversed()).curvatureAt(1)).isCloseTo(2, within(1e-12));
        assertNear(measure(slow.reversed()).frameAt(1).tangent(), TILT.applyToVector(Vec3.of(-1, 0)), 1e-13);
        assertThat(measure(slow).corners()).isEmpty();
    }

    @Test
    void straightAndStillPiecesHaveDefinedAnswers() {
        Measure steps = measure(Polyline.of(points(0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 1, 2, 1, 2)));
        assertThat(steps.frameAt(0).tangent()).isEqualTo(Vec3.X);
        assertThat(steps.frameAt(2.5, Side.BEFORE).tangent()).isEqualTo(Vec3.X);
        assertThat(steps.frameAt(2.5).tangent()).isEqualTo(Vec3.Y);
        assertThat(steps.frameAt(6).tangent()).isEqualTo(Vec3.Y);
        assertThat(steps.corners()).containsExactly(3);
        assertThat(measure(Segment.of(Vec3.Z, Vec3.Z)).frameAt(0.5).binormal()).isEqualTo(Vec3.Z);
        Measure straight = measure(bezier(0, 0, 1, 0, 1.5, 0, 7, 0).transformed(TILT));
        assertThat(straight.curvatureAt(0.3)).isZero();
        assertThat(straight.inflections()).isEmpty();
        assertRefused("parameter NaN", () -> straight.curvatureAt(Double.NaN));
    }

    @Seeded
    void everyFrameIsOrthonormalAndAgreesWithThePlainFormulas(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed));
        Measure measure = measure(curve);
        for (double u : Truth.parameters(curve, 3)) {
            Frame frame = measure.frameAt(u);
            assertThat(frame.binormal().length()).isCloseTo(1, within(1e-14));
            assertThat(frame.tangent().dot(frame.normal())).isCloseTo(0, within(1e-14));
            assertThat(measure.curvatureAt(u) + Math.abs(measure.torsionAt(u))).isNotNaN();
            Vec3 first = Truth.derivative(curve, u, 1, Side.AFTER);
            if (first.length() > 0.1) {
                double curvature =
                        first.cross(Truth.derivative(curve, u, 2, Side.AFTER)).length() / Math.pow(first.length(), 3);
                assertThat(measure.curvatureAt(u)).isCloseTo(curvature, within(1e-6 * (1 + curvature)));
            }
        }
    }

    @Test
    void theSeamOfAClosedCurveCanBeACorner() {
        Polyline square = Polyline.of(points(0, 0, 1, 0, 2, 0, 2, 2, 0, 2, 0, 0));
        assertThat(measure(square).corners()).containsExactly(0, 2, 3, 4);
        assertThat(measure(Curves.disguised(square)).corners()).containsExactly(0, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.123, 0.497, 0.4999999, 0.5, 0.5000001, 0.503})
    void aKnotNearACuspOrAnInflectionChangesNothing(double knot) {
        assertThat(measure(Curves.CUSP.transformed(TILT).withKnotsInserted(knot))
                        .corners())
                .containsExactly(new double[] {0.5}, within(1e-6));
        assertThat(measure(bezier(0, 0, 1, 1, 2, -1, 3, 0).transformed(TILT).withKnotsInserted(knot))
                        .inflections())
                .containsExactly(new double[] {0.5}, within(1e-6));
    }

    @Test
    void aCurveThatPausesWithoutTurningHasNoCorner() {
        assertThat(measure(bezier(-1, 0, 1, 0, -1, 0, 1, 0).transformed(TILT)).corners())
                .isEmpty();
    }

    @Test
    void aWaveInflectsAtEachZero() {
        assertThat(measure(formula(1, 10, u -> Vec3.of(u, Math.sin(u)))).inflections())
                .containsExactly(new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI}, within(1e-5));
        assertThat(measure(Curves.TWISTED.extended(Interval.of(-2, 2))).inflections())
                .isEmpty();
    }

    @Test
    void bendsMayFlipAtAKnotOverAStraightOrAtTheSeam() {
        assertThat(measure(ControlPolygon.of(points(0, 0, 1, 1, 2, -1, 3, 0)).clamped(2))
                        .inflections())
                .containsExactly(1);
        assertThat(measure(ControlPolygon.of(points(0, 1, 1, 0, 2, 0, 3, 0, 4, -1))
                                .clamped(2))
                        .inflections())
                .containsExactly(1);
        NurbsCurve eight = ControlPolygon.of(points(-1, -1, 1, 1, 2, 0, 1, -1, -1, 1, -2, 0))
                .periodic(2);
        assertThat(measure(eight).inflections()).containsExactly(0, 3);
    }

    @Seeded
    void inflectionsOfPlaneCurvesAreTheSignChangesOfTheBend(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = ControlPolygon.of(
                        points(random.doubles(16, -9, 9).toArray()),
                        random.doubles(8, 0.5, 2).toArray())
                .clamped(random.nextInt(3, 6));
        DoubleUnaryOperator bend = u -> {
            List<Vec3> d = curve.derivativesAt(u, 2);
            return d.get(1).cross(d.get(2)).z();
        };
        double[] u = Truth.parameters(curve, 1000);
        double[] changes = IntStream.range(1, u.length)
                .filter(i -> bend.applyAsDouble(u[i - 1]) * bend.applyAsDouble(u[i]) < 0)
                .mapToDouble(i -> u[i])
                .toArray();
        assertThat(measure(curve.transformed(TILT)).inflections()).containsExactly(changes, within(2e-3));
    }

    @Seeded
    void cornersAndInflectionsDoNotDependOnHowAShapeIsWritten(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed));
        List<NurbsCurve> forms = List.of(
                Curves.withSlivers(curve),
                curve.withDegreeRaised(12),
                curve.withDomain(Interval.of(0, 1e-60)),
                curve.withDomain(Interval.of(-1e80, 1e80)),
                curve.transformed(TILT.then(Transform.scaling(1e-50))));
        for (NurbsCurve form : forms) {
            Measure measure = Measure.of(form, Tolerance.of(1e-60));
            assertThat(measure.corners())
                    .hasSameSizeAs(Measure.of(curve, Tolerance.of(1e-60)).corners());
            assertThat(measure.inflections())
                    .hasSameSizeAs(Measure.of(curve, Tolerance.of(1e-60)).inflections());
        }
    }

    @Test
    void aCurveThatOffersOnlyItsFirstDerivativeStillHasACurvature() {
        Curve parabola = new Curve() {
            @Override
            public Interval domain() {
                return Interval.of(-1, 1);
            }

            @Override
            public Vec3 pointAt(double u) {
                return Vec3.of(u, u * u);
            }

            @Override
            public List<Vec3> derivativesAt(double u, int order, Side side) {
                return List.of(pointAt(u), Vec3.of(1, 2 * u)).subList(0, Require.between("the order", order, 0, 1) + 1);
            }
        };
        assertThat(measure(parabola).curvatureAt(0)).isCloseTo(2, within(1e-9));
    }
}
