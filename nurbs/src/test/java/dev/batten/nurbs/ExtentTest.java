package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.bezier;
import static dev.batten.nurbs.Curves.point;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Box;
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

/** Boxes, planes, lines and areas. */
class ExtentTest {
    private static final Transform TILT = Transform.rotation(Line.of(Vec3.of(3, 1, 4), Vec3.of(1, 5, 9)), 2.6);

    private static Measure measure(Curve curve) {
        return Measure.of(curve, Tolerance.DEFAULT);
    }

    @Test
    void theBoxOfATiltedCircleHasItsClosedForm() {
        CircularArc circle = CircularArc.circle(Vec3.ZERO, Vec3.of(2, 3, 6), 7);
        Vec3 corner = Vec3.of(Math.sqrt(45), Math.sqrt(40), Math.sqrt(13));
        assertNear(measure(circle).boundingBox().max(), corner, 1e-14);
        assertNear(measure(Curves.disguised(circle)).boundingBox().min(), corner.times(-1), 1e-7);
    }

    @Seeded
    void theBoxHoldsEverySampleAndLittleMore(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed));
        Box box = measure(curve).boundingBox();
        Box sampled = Box.around(Truth.samples(curve, 2000));
        assertNear(box.union(sampled).min(), box.min(), 1e-12);
        assertNear(box.union(sampled).max(), box.max(), 1e-12);
        assertNear(box.min(), sampled.min(), 1e-2);
        assertNear(box.max(), sampled.max(), 1e-2);
    }

    @Seeded
    void aProjectedCurveLiesInThePlaneThatIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve =
                Curves.awkward(random).transformed(Transform.projection(Plane.of(point(random), point(random))));
        Plane plane = measure(curve).plane().orElseThrow();
        assertThat(Truth.samples(curve, 9)).allMatch(point -> Math.abs(plane.heightOf(point)) <= 1e-7);
    }

    @Test
    void planarityIsJudgedOnTheCurveAndNotItsPolygon() {
        NurbsCurve loop =
                ControlPolygon.of(points(0, 0, 9, 0, 9, 9, 0, 9, 0, 1)).bezier();
        // The middle point lifts the curve by 3/8 of its own height.
        assertThat(measure(loop.withControlPoint(2, Vec3.of(9, 9, 5e-7)))
                        .plane()
                        .orElseThrow()
                        .normal())
                .isEqualTo(Vec3.Z);
        assertThat(measure(loop.withControlPoint(2, Vec3.of(9, 9, 1e-4))).plane())
                .isEmpty();
        assertThat(measure(Curves.TWISTED).plane()).isEmpty();
        assertThat(measure(Curves.disguised(loop.transformed(TILT))).plane()).isPresent();
    }

    @Test
    void aStraightCurveHasALineAndAPlane() {
        Measure toAndFro = measure(bezier(0, 0, 5, 0, -3, 0, 0, 0).transformed(TILT));
        assertThat(toAndFro.line()
                        .orElseThrow()
                        .direction()
                        .cross(TILT.applyToVector(Vec3.X))
                        .length())
                .isLessThan(1e-14);
        assertThat(toAndFro.plane()).isPresent();
        assertThat(measure(bezier(0, 0, 1, 1.9e-7, 2, 0)).line()).isPresent();
        assertThat(measure(bezier(0, 0, 1, 5e-7, 2, 0)).line()).isEmpty();
        assertThat(measure(Segment.of(Vec3.X, Vec3.X)).line().orElseThrow().point())
                .isEqualTo(Vec3.X);
        assertThat(measure(Segment.of(Vec3.ZERO, Vec3.Z))
                        .plane()
                        .orElseThrow()
                        .normal()
                        .z())
                .isZero();
    }

    @Test
    void areasAgreeWithClosedForms() {
        EllipticalArc ellipse = EllipticalArc.of(Vec3.X, Vec3.of(1, 2, 3), Vec3.Y, 2, 5, Interval.of(0, 2 * Math.PI));
        NurbsCurve drop = bezier(0, 0, 1, 0, 0, 1, 0, 0).transformed(TILT);
        assertThat(measure(ellipse).area().orElseThrow()).isCloseTo(10 * Math.PI, within(1e-13));
        assertThat(measure(Curves.disguised(ellipse)).area().orElseThrow()).isCloseTo(10 * Math.PI, within(1e-6));
        assertThat(measure(drop).area().orElseThrow()).isCloseTo(0.15, within(1e-14));
        assertThat(measure(Polyline.of(points(0, 0, 0, 2, 3, 2, 0, 0))).area().orElseThrow())
                .isCloseTo(3, within(1e-14));
        assertThat(measure(Polyline.of(points(0, 0, 1, 1, 1, 0, 0, 1, 0, 0)))
                        .area()
                        .orElseThrow())
                .isCloseTo(0, within(1e-14));
    }

    @Test
    void onlyAClosedPlaneCurveHasAnArea() {
        assertThat(measure(Curves.CUSP).isClosed()).isFalse();
        assertThat(measure(Curves.CUSP).area()).isEmpty();
        Measure skew = measure(Polyline.of(List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, Vec3.of(1e-8, 0))));
        assertThat(skew.isClosed()).isTrue();
        assertThat(skew.area()).isEmpty();
    }
}
