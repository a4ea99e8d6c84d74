package dev.batten.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batten.core.Clamping;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ControlPolygon;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipesTest {
    private static final List<Vec3> POINTS =
            List.of(Vec3.of(0, 0), Vec3.of(1, 4), Vec3.of(5, 5, 1), Vec3.of(9, 2), Vec3.of(7, -3), Vec3.of(2, -2));
    private static final double[] WEIGHTS = {1, 2, 0.5, 1, 3, 1};
    private static final Values POLYGON = Values.fromMap(Map.of(
            "form",
            "polygon",
            "points",
            POINTS,
            "weights",
            WEIGHTS,
            "degree",
            3,
            "scheme",
            "chord-length",
            "options",
            Map.of(),
            "clamping",
            "BOTH",
            "closed",
            false));

    private static NurbsCurve curve(Values recipe) {
        return (NurbsCurve) new Recipes(Plugins.KERNEL).curve(recipe);
    }

    private static Values recipe(NurbsCurve curve) {
        return Values.fromMap(Recipes.polygonOf(curve));
    }

    private static void assertSmoothSeam(NurbsCurve curve) {
        List<Vec3> start = curve.derivativesAt(curve.domain().start(), curve.degree() - 1, Side.AFTER);
        List<Vec3> end = curve.derivativesAt(curve.domain().end(), curve.degree() - 1, Side.BEFORE);
        assertThat(start).zipSatisfy(end, (a, b) -> assertThat(a.distanceTo(b)).isLessThan(1e-10 * (1 + a.length())));
    }

    @ParameterizedTest
    @EnumSource(Clamping.class)
    void aPolygonIsClampedAsAsked(Clamping clamping) {
        NurbsCurve curve = curve(POLYGON.with("clamping", clamping.name()));

        assertThat(curve.knots().clamping()).isEqualTo(clamping);
        assertThat(curve.controlPoints()).isEqualTo(POINTS);
        assertThat(curve.weights()).isEqualTo(WEIGHTS);
        assertThat(curve(recipe(curve))).isEqualTo(curve);
    }

    @Test
    void fewPointsLowerTheDegreeAndKeepTheCurveOpen() {
        NurbsCurve curve = curve(POLYGON.with("form", "through")
                .with("points", POINTS.subList(0, 2))
                .with("closed", true));

        assertThat(curve.degree()).isEqualTo(1);
        assertThat(curve.controlPoints()).isEqualTo(POINTS.subList(0, 2));
    }

    @Test
    void aUniformRingIsThePeriodicCurve() {
        NurbsCurve ring = curve(POLYGON.with("closed", true).with("scheme", "uniform"));
        NurbsCurve periodic = ControlPolygon.of(POINTS, WEIGHTS).periodic(3);

        assertThat(DoubleStream.of(0, 0.1, 0.45, 0.99))
                .allSatisfy(u -> assertThat(ring.pointAt(u).distanceTo(periodic.pointAt(6 * u)))
                        .isLessThan(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aKnotAnywhereInARingKeepsItsShapeAndItsSeamUnderADrag(int degree) {
        NurbsCurve ring = curve(POLYGON.with("closed", true).with("degree", degree));
        assertSmoothSeam(ring);
        for (double knot = 0.03; knot < 1; knot += 0.085) {
            Values refined = recipe(Polygons.withKnot(ring, knot));

            assertThat(refined.points("points")).hasSize(POINTS.size() + 1);
            for (double u = 0; u < 1; u += 0.07) {
                assertThat(curve(refined).pointAt(u).distanceTo(ring.pointAt(u)))
                        .isLessThan(1e-12);
            }
            List<Vec3> dragged = refined.points("points").stream()
                    .map(point -> Vec3.of(point.x() * point.y(), point.y()))
                    .toList();
            assertSmoothSeam(curve(refined.with("points", dragged)));
        }
    }

    @Test
    void aClampedClosedCurveHasOneHandleAtItsSeam() {
        NurbsCurve closed = curve(POLYGON.with("form", "through").with("closed", true));

        Values recipe = recipe(closed);

        assertThat(recipe.asMap()).containsEntry("closed", true);
        assertThat(recipe.points("points")).hasSize(closed.controlPoints().size() - 1);
        assertThat(curve(recipe)).isEqualTo(closed);
    }

    @Test
    void aKnotThatWouldBreakTheCurveIsRefused() {
        NurbsCurve cornered = curve(POLYGON).withKnotsInserted(0.25, 0.25, 0.25);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Polygons.withKnot(cornered, 0.25))
                .withMessageContaining("come apart");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Polygons.withKnot(cornered, 1))
                .withMessageContaining("between 0.0 and 1.0");
    }
}
