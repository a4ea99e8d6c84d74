package dev.batten.plot;

import static dev.batten.plot.Examples.HELIX;
import static dev.batten.plot.Examples.TURN;
import static dev.batten.plot.Examples.circle;
import static dev.batten.plot.Examples.drawing;
import static dev.batten.plot.Examples.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.ControlPolygon;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlotTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "3, 250", "0, 1e-9", "0, 1e15", "1e9, 0.5", "-4e6, 1e-3"})
    void aCircleReadOffTheAxesIsThatCircle(double offset, double radius) {
        Vec3 centre = Vec3.of(offset, -2 * offset);
        Picture picture = Picture.of(Plot.of(drawing(circle(centre, radius))));

        double scale = picture.scale("across");
        assertThat(-picture.scale("upward") / scale).isCloseTo(1, within(1e-3));
        assertThat(radius * scale).isGreaterThan(250);
        assertThat(picture.lines("curves").get(0))
                .hasSizeGreaterThan(30)
                .allSatisfy(point -> assertThat(point.distanceTo(centre)).isCloseTo(radius, within(0.4 / scale)));
    }

    @Test
    void ticksAreRoundAndTheAxesNameTheUnit() {
        Picture picture = Picture.of(Plot.of(drawing(segment(-0.21, 0, 0.63, 0.3))));

        assertThat(picture.texts("//g[@class='ticks-across']/text"))
                .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
        assertThat(picture.texts("//text")).contains("x (in)", "y (in)");
    }

    @ParameterizedTest
    @CsvSource({"TOP, x, y, 1, 2", "FRONT, x, z, 1, 3", "SIDE, y, z, 2, 3"})
    void eachViewShowsItsTwoCoordinates(View view, String across, String upward, double x, double y) {
        Picture picture = Picture.of(
                Plot.of(drawing(Segment.of(Vec3.ZERO, Vec3.of(1, 2, 3)))).withView(view));

        assertThat(picture.texts("//text")).containsSubsequence(across + " (in)", upward + " (in)");
        assertThat(picture.lines("curves").get(0).get(1).distanceTo(Vec3.of(x, y)))
                .isLessThan(2e-3);
    }

    @Test
    void theIsometricViewShortensTheThreeAxesAlike() {
        Picture picture = Picture.of(Plot.of(
                drawing(Segment.of(Vec3.ZERO, Vec3.X), Segment.of(Vec3.ZERO, Vec3.Y), Segment.of(Vec3.ZERO, Vec3.Z))));

        List<Vec3> axes = picture.pixels("curves").stream()
                .map(line -> line.get(1).minus(line.get(0)))
                .toList();
        double length = -axes.get(2).y();
        assertThat(axes.get(0).distanceTo(Vec3.of(Math.sqrt(0.75), 0.5).times(length)))
                .isLessThan(0.3);
        assertThat(axes.get(1).distanceTo(Vec3.of(Math.sqrt(0.75), -0.5).times(length)))
                .isLessThan(0.3);
        List<Double> heights = picture.numbers("//g[@class='ticks-z']/text[.='0' or .='1']/@y");
        assertThat(heights.get(0) - heights.get(1)).isCloseTo(length, within(0.3));
    }

    @Test
    void aPlaneCurveIsShownInItsOwnPlane() {
        Curve slanted = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.of(0, 0.8, 0.6), 5, TURN);
        Picture picture = Picture.of(Plot.of(drawing(slanted)));

        assertThat(picture.texts("//text")).contains("along [1, 0, 0] (in)", "along [0, 0.8, 0.6] (in)");
        assertThat(picture.lines("curves").get(0))
                .allSatisfy(point -> assertThat(point.length()).isCloseTo(5, within(0.01)));
    }

    @Test
    void aSpaceCurveIsShownIsometricallyAndAnUprightOneFromTheFront() {
        Curve upright = CircularArc.of(Vec3.of(0, 7, 0), Vec3.X, Vec3.Z, 5, TURN);

        assertThat(Picture.of(Plot.of(drawing(HELIX))).texts("//text")).contains("x (in)", "y (in)", "z (in)");
        assertThat(Picture.of(Plot.of(drawing(upright))).texts("//text"))
                .contains("x (in)", "z (in)")
                .doesNotContain("y (in)");
    }

    @Test
    void aPolylineKeepsItsCornersAndItsRetracedStretch() {
        List<Vec3> corners = List.of(Vec3.of(0, 0), Vec3.of(9, 0), Vec3.of(4, 0), Vec3.of(4, 3), Vec3.of(5, 1));

        List<Vec3> drawn = Picture.of(Plot.of(drawing(Polyline.of(corners))))
                .lines("curves")
                .get(0);

        assertThat(drawn)
                .zipSatisfy(corners, (a, b) -> assertThat(a.distanceTo(b)).isLessThan(0.005));
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void drawingsWithNoExtentStillGiveAPicture(View view) {
        Vec3 point = Vec3.of(3, 4, 5);
        for (Drawing drawing : List.of(
                drawing(),
                drawing(Polyline.of(List.of(point, point))),
                drawing(Segment.of(Vec3.ZERO, Vec3.Z)),
                drawing(segment(0, 0, 1, 0)))) {
            String svg = Plot.of(drawing)
                    .withView(view)
                    .withOverlays(Overlay.values())
                    .toSvg();

            Picture picture = new Picture(svg);
            double width = picture.numbers("/svg/@width").get(0);
            assertThat(svg).doesNotContain("NaN", "Infinity");
            assertThat(picture.pixels("curves"))
                    .hasSameSizeAs(drawing.curves())
                    .allSatisfy(line -> assertThat(line.get(0).x()).isBetween(0.0, width));
        }
    }

    @Test
    void tenThousandCurvesAcrossTheWholePageStayAFewMegabytes() {
        Random random = new Random(7);
        List<Curve> curves = Stream.<Curve>generate(() -> ControlPolygon.of(
                                Stream.generate(() -> Vec3.of(random.nextDouble(), random.nextDouble()))
                                        .limit(6)
                                        .toList(),
                                random.doubles(6, 0.5, 2).toArray())
                        .clamped(3))
                .limit(10_000)
                .toList();

        String svg = Plot.of(Drawing.of(LengthUnit.METRE, curves)).toSvg();

        assertThat(svg.length()).isLessThan(4_000_000);
        assertThat(svg.lines().filter(line -> line.startsWith("<path d="))).hasSize(10_000);
    }

    @Test
    void aCurveOfManySpansIsNoLongerThanItsShape() {
        List<Vec3> points = IntStream.range(0, 20_000)
                .mapToObj(i -> Vec3.of(i / 2000.0, Math.sin(i / 2000.0)))
                .toList();

        assertThat(Plot.of(drawing(ControlPolygon.of(points).clamped(3)))
                        .toSvg()
                        .length())
                .isLessThan(5000);
    }

    @Test
    void theLocaleChangesNothing() {
        Plot plot = Plot.of(drawing(circle(Vec3.ZERO, 0.5), HELIX)).withOverlays(Overlay.POLYGON);
        String expected = plot.toSvg();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(plot.toSvg()).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void stopsWhenItsThreadIsInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(Plot.of(drawing(HELIX))::toSvg).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
