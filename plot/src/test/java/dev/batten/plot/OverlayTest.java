package dev.batten.plot;

import static dev.batten.plot.Examples.circle;
import static dev.batten.plot.Examples.drawing;
import static dev.batten.plot.Examples.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ControlPolygon;
import dev.batten.nurbs.NurbsCurve;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTest {
    private static final List<Vec3> POLYGON =
            List.of(Vec3.of(0, 0), Vec3.of(1, 2), Vec3.of(2.5, 0), Vec3.of(4, 2), Vec3.of(5, 0));

    private static NurbsCurve withMiddleWeight(double weight) {
        return NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 2, 3, 3, 3), POLYGON, 1, 1, weight, 1, 1);
    }

    private static void assertNear(List<Vec3> actual, List<Vec3> expected) {
        assertThat(actual)
                .zipSatisfy(expected, (a, b) -> assertThat(a.distanceTo(b)).isLessThan(0.01));
    }

    @Test
    void curvesOnOnePolygonShareItAndTheLabelOfTheirWeights() {
        Picture picture = Picture.of(Plot.of(drawing(withMiddleWeight(5), withMiddleWeight(0.25), withMiddleWeight(1)))
                .withOverlays(Overlay.POLYGON));

        assertThat(picture.lines("polygons")).singleElement().satisfies(line -> assertNear(line, POLYGON));
        assertNear(picture.symbols("control-points"), POLYGON);
        assertThat(picture.texts("//text[starts-with(., 'w =')]")).containsExactly("w = 0.25, 1, 5");
    }

    @Test
    void theKnotsOfAUniformQuadraticLieHalfwayAlongItsLegs() {
        Picture picture = Picture.of(Plot.of(drawing(withMiddleWeight(1))).withOverlays(Overlay.KNOTS));

        assertNear(picture.symbols("knots"), List.of(Vec3.of(0, 0), Vec3.of(1.75, 1), Vec3.of(3.25, 1), Vec3.of(5, 0)));
        assertThat(picture.legend()).containsExactly("curve 1", "knot");
    }

    @Test
    void dataPointsAreMarkedAndGetRoom() {
        List<Vec3> points = List.of(Vec3.of(0.5, 0.5), Vec3.of(7, -3));
        Picture picture = Picture.of(Plot.of(drawing(segment(0, 0, 1, 1))).withDataPoints(points));

        assertNear(picture.symbols("data-points"), points);
        assertThat(picture.numbers("//g[@class='ticks-across']/text")).contains(7.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.of(drawing()).withDataPoints(List.of(Vec3.of(Double.NaN, 0))))
                .withMessageContaining("data point 0");
    }

    @Test
    void aCombPointsOutwardInProportionToCurvature() {
        Picture picture = Picture.of(
                Plot.of(drawing(circle(Vec3.ZERO, 2), circle(Vec3.ZERO, 4))).withOverlays(Overlay.COMB));

        List<List<Vec3>> teeth =
                picture.lines("comb").stream().filter(line -> line.size() == 2).toList();
        double reach = teeth.get(0).get(1).length() - 2;
        assertThat(reach).isGreaterThan(0.5);
        assertThat(teeth).hasSizeGreaterThan(100).allSatisfy(tooth -> {
            double radius = tooth.get(0).length();
            Vec3 tip = tooth.get(0).normalized().times(radius + reach * 2 / radius);
            assertThat(tooth.get(1).distanceTo(tip)).isLessThan(0.02);
        });
    }

    @Test
    void aCuspIsCutAndTheLegendSaysSo() {
        NurbsCurve cusp = ControlPolygon.of(List.of(Vec3.of(0, 0), Vec3.of(1, 1), Vec3.of(0, 1), Vec3.of(1, 0)))
                .bezier();
        Picture picture = Picture.of(Plot.of(drawing(cusp)).withOverlays(Overlay.COMB));

        assertThat(picture.legend()).contains("curvature, peaks cut");
        assertThat(picture.scale("across")).isGreaterThan(500);
    }

    @Test
    void theRoundingOfAStraightCurveGrowsNoTeeth() {
        Vec3 slope = Vec3.of(0.3, 0.7);
        NurbsCurve straight = ControlPolygon.of(List.of(Vec3.ZERO, slope, slope.times(1.1), slope.times(3)))
                .bezier();
        Picture picture = Picture.of(Plot.of(drawing(straight)).withOverlays(Overlay.COMB));

        assertThat(picture.pixels("comb"))
                .filteredOn(line -> line.size() == 2)
                .isNotEmpty()
                .allSatisfy(tooth -> assertThat(tooth.get(1)).isEqualTo(tooth.get(0)));
    }

    @Test
    void intersectionsAreMarkedByKind() {
        Picture picture = Picture.of(Plot.of(drawing(
                        circle(Vec3.ZERO, 5), segment(-6, 3, 6, 3), segment(-6, -5, 6, -5), segment(5, 3, 8, 3)))
                .withOverlays(Overlay.INTERSECTIONS));

        assertThat(picture.legend()).contains("crossing (2)", "tangency (1)", "overlap (1)");
        assertNear(picture.symbols("crossings"), List.of(Vec3.of(4, 3), Vec3.of(-4, 3)));
        assertNear(picture.symbols("tangencies"), List.of(Vec3.of(0, -5)));
        assertNear(picture.lines("overlaps").get(0), List.of(Vec3.of(5, 3), Vec3.of(6, 3)));
    }

    @Test
    void theToleranceDecidesWhatMeets() {
        Plot nearMiss =
                Plot.of(drawing(segment(0, 0, 2, 0), segment(1, 1e-4, 1, 1))).withOverlays(Overlay.INTERSECTIONS);

        assertThat(Picture.of(nearMiss).legend()).contains("no intersections");
        assertThat(Picture.of(nearMiss.withTolerance(Tolerance.of(1e-3))).symbols("crossings"))
                .singleElement()
                .satisfies(point -> assertThat(point.x()).isCloseTo(1, within(0.01)));
    }
}
