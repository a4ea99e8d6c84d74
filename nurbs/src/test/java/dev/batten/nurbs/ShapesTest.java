package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.point;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    private static final Vec3 CENTRE = Vec3.of(1, 2, 3);

    private static Interval angles(Random random) {
        double start = random.nextDouble(-10, 10);
        return Interval.of(start, start + (random.nextInt(4) == 0 ? 2 * Math.PI : random.nextDouble(1e-3, 6.28)));
    }

    private static CircularArc arc(Random random) {
        return CircularArc.of(point(random), point(random), point(random), random.nextDouble(0.1, 10), angles(random));
    }

    private static EllipticalArc ellipse(Random random) {
        return EllipticalArc.of(
                point(random), point(random), point(random), 5, random.nextDouble(0.1, 10), angles(random));
    }

    private static Helix helix(Random random) {
        return Helix.of(point(random), point(random), point(random), 2, random.nextDouble(-3, 3), Interval.of(-7, 20));
    }

    private static Transform similarity(Random random) {
        return Transform.rotation(Line.of(point(random), point(random)), random.nextDouble(7))
                .then(Transform.reflection(Plane.of(point(random), point(random))))
                .then(Transform.scaling(random.nextBoolean() ? -25.4 : 0.001));
    }

    @Seeded
    void anExactFormMeetsItsShapeAtTheMappedParameter(@ForAll long seed) {
        Random random = new Random(seed);
        List<ExactCurve> shapes = List.of(
                arc(random),
                ellipse(random),
                Segment.of(point(random), point(random)),
                Polyline.of(List.of(point(random), CENTRE, CENTRE, point(random))));
        for (ExactCurve shape : shapes) {
            assertThat(Truth.gap(shape.toNurbs(), u -> shape.pointAt(shape.parameterFromNurbs(u))))
                    .isLessThan(1e-13);
            double u = shape.domain().at(0.3);
            assertNear(
                    shape.derivativesAt(u, 2).get(1),
                    Curves.disguised(shape).derivativesAt(u, 2).get(1),
                    1e-7);
        }
    }

    @Seeded
    void aShapeMadeFromItsOwnGettersIsEqualToIt(@ForAll long seed) {
        Random random = new Random(seed);
        Transform map = random.nextBoolean() ? Transform.IDENTITY : similarity(random);
        CircularArc a = (CircularArc) arc(random).reversed().transformed(map);
        EllipticalArc e = (EllipticalArc) ellipse(random).transformed(map);
        Helix h = (Helix) helix(random).transformed(map);
        assertThat(CircularArc.of(a.centre(), a.xAxis(), a.yAxis(), a.radius(), a.domain()))
                .isEqualTo(a)
                .hasSameHashCodeAs(a);
        assertThat(EllipticalArc.of(e.centre(), e.xAxis(), e.yAxis(), e.xRadius(), e.yRadius(), e.domain()))
                .isEqualTo(e);
        assertThat(Helix.of(h.centre(), h.xAxis(), h.yAxis(), h.radius(), h.pitch(), h.domain()))
                .isEqualTo(h);
    }

    @Seeded
    void aTransformedShapeRunsThroughTheTransformedPoints(@ForAll long seed) {
        Random random = new Random(seed);
        Transform shear = Transform.of(point(random), point(random), point(random), point(random));
        for (Transform map : List.of(shear, similarity(random))) {
            for (Curve shape :
                    List.of(arc(random), ellipse(random), helix(random), Polyline.of(points(0, 0, 1, 2, 4, 1)))) {
                Curve image = shape.transformed(map);
                for (double t = 0; t <= 1; t += 0.125) {
                    Vec3 expected =
                            map.applyToPoint(shape.pointAt(shape.domain().at(t)));
                    assertNear(image.pointAt(image.domain().at(t)), expected, 1e-11);
                }
            }
        }
        assertThat(arc(random).transformed(shear)).isInstanceOf(EllipticalArc.class);
    }

    @Seeded
    void anArcKeepsItsTypeAndRadiusThroughManyRigidMotions(@ForAll long seed) {
        Random random = new Random(seed);
        CircularArc arc = arc(random);
        Curve moved = arc;
        Curve helix = helix(random);
        Transform all = Transform.IDENTITY;
        for (int i = 0; i < 30; i++) {
            Transform turn = Transform.rotation(Line.of(point(random), point(random)), random.nextDouble(7));
            moved = moved.transformed(turn);
            helix = helix.transformed(turn);
            all = all.then(turn);
        }
        assertThat(helix.transformed(all)).isInstanceOf(Helix.class);
        assertThat(((CircularArc) moved.transformed(all)).radius()).isEqualTo(arc.radius());
    }

    @Test
    void aCircleSeenEdgeOnBecomesANurbsCurve() {
        Vec3 normal = Vec3.of(1, 2, 3);
        ExactCurve flat = CircularArc.circle(CENTRE, normal, 2)
                .transformed(Transform.projection(Plane.of(Vec3.ZERO, normal.perpendicular())));
        assertThat(flat).isInstanceOf(NurbsCurve.class);
        assertThat(flat.toNurbs().length(Tolerance.of(1e-9))).isCloseTo(8, within(1e-9));
    }

    @Seeded
    void aWholeCircleIsRoundAndClosesExactly(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 normal = point(random);
        NurbsCurve circle = CircularArc.circle(CENTRE, normal, 4).toNurbs();
        assertThat(circle.controlPoints())
                .hasSize(9)
                .endsWith(circle.controlPoints().get(0));
        for (Vec3 point : Truth.samples(circle, 9)) {
            assertThat(point.distanceTo(CENTRE)).isCloseTo(4, within(1e-14));
            assertThat(Plane.of(CENTRE, normal).heightOf(point)).isCloseTo(0, within(1e-14));
        }
    }

    @Seeded
    void anArcThroughThreePointsOfAnArcIsThatArc(@ForAll long seed) {
        Random random = new Random(seed);
        CircularArc arc =
                CircularArc.of(CENTRE, point(random), point(random), 3, Interval.of(0, random.nextDouble(0.1, 6.2)));
        Interval angles = arc.domain();
        CircularArc found = CircularArc.through(
                arc.pointAt(0), arc.pointAt(angles.at(random.nextDouble(0.1, 0.9))), arc.pointAt(angles.end()));
        assertThat(found.domain().end()).isCloseTo(angles.end(), within(1e-11));
        assertThat(Truth.gap(found, u -> arc.pointAt(angles.clamp(u)))).isLessThan(1e-10);
    }

    @Test
    void reversingAndTrimmingKeepThePoints() {
        Random random = new Random(1);
        CircularArc arc = arc(random);
        EllipticalArc ellipse = ellipse(random);
        Helix helix = helix(random);
        Polyline polyline = Polyline.of(points(0, 0, 2, 0, 2, 2, 0, 2));
        assertThat(Truth.gap(arc.reversed(), u -> arc.pointAt(-u))).isLessThan(1e-14);
        assertThat(Truth.gap(ellipse.reversed(), u -> ellipse.pointAt(-u))).isLessThan(1e-14);
        assertThat(Truth.gap(helix.trimmed(Interval.of(1, 9)).reversed(), u -> helix.pointAt(-u)))
                .isLessThan(1e-14);
        assertThat(polyline.trimmed(Interval.of(0.5, 2)).reversed()).isEqualTo(Polyline.of(points(2, 2, 2, 0, 1, 0)));
        assertThat(Segment.of(Vec3.ZERO, Vec3.of(4, 0))
                        .trimmed(Interval.of(0.25, 1))
                        .reversed())
                .isEqualTo(Segment.of(Vec3.of(4, 0), Vec3.X));
    }

    @Test
    void aHelixRisesByItsPitchInOneTurn() {
        Helix helix = Helix.of(CENTRE, Vec3.X, Vec3.Y, 2, 5, Interval.of(0, 2 * Math.PI));
        assertNear(helix.pointAt(2 * Math.PI), Vec3.of(3, 2, 8), 1e-15);
        assertNear(helix.derivativesAt(0, 1).get(1), Vec3.of(0, 2, 2.5 / Math.PI), 1e-15);
    }

    @Test
    void theOpenConicsKeepTheirEquations() {
        NurbsCurve parabola = Conics.parabolicArc(CENTRE, Vec3.X, Vec3.Y, 2, Interval.of(-1, 3));
        assertThat(Truth.gap(parabola, t -> CENTRE.plus(Vec3.of(2 * t * t, 4 * t))))
                .isLessThan(1e-14);
        NurbsCurve hyperbola = Conics.hyperbolicArc(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 3, Interval.of(-2, 3));
        assertNear(hyperbola.pointAt(3), Vec3.of(2 * Math.cosh(3), 3 * Math.sinh(3)), 1e-14);
        for (Vec3 p : Truth.samples(hyperbola, 9)) {
            assertThat(p.x() * p.x() / 4 - p.y() * p.y() / 9).isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void aPeriodicCurveIsAsSmoothAtItsSeamAsAtAKnot(int degree) {
        NurbsCurve loop =
                ControlPolygon.of(points(0, 0, 4, 0, 5, 3, 1, 4), 1, 2, 1, 3).periodic(degree);
        assertThat(loop.domain()).isEqualTo(Interval.of(0, 4));
        for (int k = 0; k < degree; k++) {
            assertNear(loop.derivativesAt(0, k).get(k), loop.derivativesAt(4, k).get(k), 1e-11);
        }
    }

    @Test
    void badShapesAreRefused() {
        Interval unit = Interval.UNIT;
        assertRefused("the radius is -1.0", () -> CircularArc.of(CENTRE, Vec3.X, Vec3.Y, -1, unit));
        assertRefused("parallel", () -> CircularArc.of(CENTRE, CENTRE, CENTRE.times(-3), 1, unit));
        assertRefused("at most 2 pi", () -> CircularArc.of(CENTRE, Vec3.X, Vec3.Y, 1, Interval.of(0, 6.3)));
        assertRefused("sweep", () -> EllipticalArc.of(CENTRE, Vec3.X, Vec3.Y, 1, 2, Interval.of(1, 1)));
        assertRefused("one line", () -> CircularArc.through(Vec3.ZERO, CENTRE, CENTRE.times(0.1)));
        assertRefused("the pitch is NaN", () -> Helix.of(CENTRE, Vec3.X, Vec3.Y, 1, Double.NaN, unit));
        assertRefused("the end is (NaN", () -> Segment.of(CENTRE, Vec3.of(Double.NaN, 0)));
        assertRefused("at least 2", () -> Polyline.of(List.of(CENTRE)));
        assertRefused("7 coordinates", () -> Polyline.fromCoordinates(new double[7]));
        assertRefused("focal length", () -> Conics.parabolicArc(CENTRE, Vec3.X, Vec3.Y, 0, unit));
        assertRefused(
                "must have length and lie in", () -> Segment.of(CENTRE, Vec3.X).trimmed(Interval.of(0, 2)));
        assertRefused("3 weights", () -> ControlPolygon.of(points(0, 0, 1, 1), 1, 1, 1));
    }
}
