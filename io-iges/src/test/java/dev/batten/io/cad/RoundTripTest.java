package dev.batten.io.cad;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.at;
import static dev.batten.io.cad.Shapes.random;
import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.core.Clamping;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Formats.class)
class RoundTripTest {
    private static final List<Vec3> HILL = List.of(v(0, 0), v(1, 2), v(2.5, 0), v(4, 2), v(5, 0, 1), v(7, 1));

    private final Formats format;

    RoundTripTest(Formats format) {
        this.format = format;
    }

    private Drawing roundTrip(Curve... curves) throws IOException {
        return format.roundTrip(Drawing.of(LengthUnit.MILLIMETRE, List.of(curves)));
    }

    private static void assertSameAtEqualParameters(Curve found, Curve wanted, double distance) {
        for (int i = 0; i <= 200; i++) {
            double u = found.domain().at(i / 201.0);
            assertThat(found.pointAt(u).distanceTo(wanted.pointAt(u))).isLessThan(distance);
        }
    }

    @Test
    void clampedCurvesKeepEveryBitInEveryUnit() throws IOException {
        Random random = new Random(5);
        for (LengthUnit unit : LengthUnit.values()) {
            List<NurbsCurve> curves = IntStream.rangeClosed(1, 25)
                    .mapToObj(degree ->
                            random(random, degree, degree + 1 + random.nextInt(9), Math.pow(10, 7 * degree - 90)))
                    .toList();
            Drawing back = format.roundTrip(Drawing.of(unit, curves));
            assertThat(back.curves()).isEqualTo(curves);
            assertThat(back.unit()).isEqualTo(unit);
            assertThat(back.notes()).isEmpty();
        }
    }

    @Test
    void equalWeightsAndExtremeNumbersKeepTheirBits() throws IOException {
        double[] xyz = {-0.0, Double.MIN_VALUE, -Double.MIN_NORMAL, 1e100, 0x1p31, -0x1p31};
        NurbsCurve curve = NurbsCurve.fromCoordinates(KnotVector.clampedUniform(1, 2), xyz, 3, 3);
        NurbsCurve back = (NurbsCurve) roundTrip(curve).curves().get(0);
        assertThat(Arrays.equals(back.coordinates(), xyz)).isTrue();
        assertThat(back.weights()).containsExactly(3, 3);
    }

    @Test
    void segmentsAndArcsComeBackAsSuch() throws IOException {
        Segment segment = Segment.of(v(0.1, 0.2, 0.3), v(-7.7, 1e3 / 3, 5));
        assertThat(roundTrip(segment).curves()).containsExactly(segment);
        for (Vec3 yAxis : List.of(Vec3.Y, v(0, -1), v(1, 2, 3))) {
            for (Interval angles : List.of(Interval.of(0.5, 2), Interval.of(-1, 4), Interval.of(9, 9 + 2 * Math.PI))) {
                CircularArc arc = CircularArc.of(v(1, 2, 3), v(2, 1), yAxis, 2.5, angles);
                Curve back = roundTrip(arc).curves().get(0);
                assertThat(back).isInstanceOf(CircularArc.class);
                assertRunsThrough(back, at(arc, 0), at(arc, 0.25), at(arc, 0.5), at(arc, 0.75), at(arc, 1));
            }
        }
    }

    @Test
    void aTinyArcDoesNotBecomeACircleNorAPointVanish() throws IOException {
        CircularArc arc = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.of(0, 1e-9));
        List<Curve> back = roundTrip(arc, segment(1, 1, 1, 1)).curves();
        assertRunsThrough(back.get(0), v(1, 0), v(1, 5e-10), v(1, 1e-9));
        assertRunsThrough(back.get(1), v(1, 1), v(1, 1));
    }

    @Test
    void anyTextComesBackAsANameOrAGroup() throws IOException {
        List<Item> items = new ArrayList<>();
        for (String text : Texts.AWKWARD) {
            int i = items.size();
            items.add(Item.of(i % 2 == 0 ? segment(0, 0, 1, i) : random(new Random(i), 2, 3, 1))
                    .withName(text)
                    .withGroup(Texts.AWKWARD.get(i % 5))
                    .withLevel(1000 * i)
                    .withColour(Colour.of(i, 255 - i, 255)));
        }
        Drawing drawing = Drawing.fromItems(LengthUnit.METRE, items);
        assertThat(format.roundTrip(drawing).items()).isEqualTo(items);
        assertThat(format.write(drawing, FormatContext.builder().name("é'\n.x")))
                .matches("[ -~\n]*");
    }

    @Test
    void unclampedKnotsAndZeroWeightsGoWithoutChangingTheShape() throws IOException {
        for (NurbsCurve curve : List.of(
                NurbsCurve.of(KnotVector.periodicUniform(3, 6), HILL, 0, 1, 0, 2, 1, 0),
                NurbsCurve.of(KnotVector.clampedUniform(5, 6), HILL, 1, 0, 0, 0, 0, 1),
                NurbsCurve.of(KnotVector.clampedUniform(2, 6), HILL, 1e-12, 2e-12, 1e-11, 1e-12, 1e-12, 1e-12))) {
            Drawing back = roundTrip(curve);
            NurbsCurve written = (NurbsCurve) back.curves().get(0);
            assertThat(written.domain()).isEqualTo(curve.domain());
            assertThat(written.knots().clamping()).isEqualTo(Clamping.BOTH);
            assertThat(Arrays.stream(written.weights())).allMatch(weight -> weight > 1e-9);
            assertSameAtEqualParameters(written, curve, 1e-13);
            assertThat(back.notes()).isNotEmpty();
        }
    }

    @Test
    void aCurveIsSplitAtAGap() throws IOException {
        Drawing back = roundTrip(NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 1, 1, 2, 2, 2), HILL));
        assertThat(back.curves())
                .containsExactly(
                        NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 1, 1), HILL.subList(0, 3)),
                        NurbsCurve.of(KnotVector.of(2, 1, 1, 1, 2, 2, 2), HILL.subList(3, 6)));
        assertThat(back.notes()).singleElement().asString().contains("split");
    }

    @Test
    void highDegreesAndForeignCurvesAreApproximated() throws IOException {
        for (Curve curve : List.of(
                random(new Random(1), 30, 31, 1), Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.of(0, 9)))) {
            Drawing back = roundTrip(curve);
            assertThat(((NurbsCurve) back.curves().get(0)).degree()).isLessThanOrEqualTo(25);
            assertSameAtEqualParameters(back.curves().get(0), curve, 1e-7);
            assertThat(back.notes()).singleElement().asString().contains("within 1.0E-7");
        }
    }

    @Test
    void aToleranceThatCannotBeKeptIsRefusedWithTheCurve() {
        Drawing drawing = Drawing.of(
                LengthUnit.METRE,
                List.of(segment(0, 0, 1, 1), Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.UNIT)));
        assertThatThrownBy(() -> format.write(drawing, FormatContext.builder().tolerance(Tolerance.of(1e-300))))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("curve 2: the tolerance 1.0E-300 is too fine");
    }

    @Test
    void anEmptyDrawingKeepsItsUnit() throws IOException {
        Drawing back = format.roundTrip(Drawing.of(LengthUnit.FOOT, List.of()));
        assertThat(back.curves()).isEmpty();
        assertThat(back.unit()).isEqualTo(LengthUnit.FOOT);
    }

    @Test
    void savingAgainChangesNothing() throws IOException {
        List<Item> items = List.of(Item.of(random(new Random(2), 3, 6, 1)).withName("Flxgel"));
        String file = format.write(Drawing.fromItems(LengthUnit.MILE, items)).replace("Flxgel", "Flügel");
        List<String> texts = List.of(
                file,
                file.replace("\n", "\r\n") + "\u001a",
                file.replace('\n', '\r').strip(),
                file.replace("\n", "  \n\n"));
        for (String text : texts) {
            for (String charset : List.of("windows-1252", "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32")) {
                byte[] bytes = (charset.equals("UTF-8") ? '\ufeff' + text : text).getBytes(Charset.forName(charset));
                assertThat(format.input().recognizes(bytes)).isTrue();
                Drawing back = format.read(bytes, FormatContext.builder());
                assertThat(back.items()).containsExactly(items.get(0).withName("Flügel"));
                assertThat(back.notes()).isEmpty();
            }
        }
    }

    @Test
    void otherFilesAreNotRecognized() throws IOException {
        Formats other = format == Formats.IGES ? Formats.STEP : Formats.IGES;
        String foreign = other.write(Drawing.of(LengthUnit.METRE, List.of()));
        for (String text : List.of("", "1 2\n", "NACA 0012 S 1\n", "{\"name\": \"ISO-10303-21;\"}", foreign)) {
            assertThat(format.input().recognizes(text.getBytes(UTF_8))).isFalse();
        }
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] file = format.write(Drawing.of(LengthUnit.METRE, List.of(random(new Random(3), 2, 3, 1))))
                .getBytes(UTF_8);
        int complete = file.length - (format == Formats.IGES ? "      1\n" : ";\n").length();
        for (int length = 0; length < complete; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> format.read(cut, FormatContext.builder()))
                    .isInstanceOf(FormatException.class)
                    .hasMessageStartingWith("line ");
        }
    }

    @Test
    void readingReportsProgressAndStopsWhenInterrupted() throws IOException {
        byte[] file = format.write(Drawing.of(LengthUnit.METRE, Collections.nCopies(500, segment(0, 0, 1, 1))))
                .getBytes(UTF_8);
        List<Double> shares = new ArrayList<>();
        format.read(file, FormatContext.builder().progress(shares::add));
        assertThat(shares).hasSizeGreaterThan(100).isSorted().allMatch(share -> share >= 0 && share <= 1);
        assertThatThrownBy(() -> format.read(
                        file,
                        FormatContext.builder()
                                .progress(share -> Thread.currentThread().interrupt())))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"FILE_SIZE", "CURVES", "CONTROL_POINTS", "DEGREE"})
    void anEmbeddersLimitsAreKept(Limit limit) throws IOException {
        byte[] file = format.write(Drawing.of(LengthUnit.METRE, Collections.nCopies(3, random(new Random(4), 3, 4, 1))))
                .getBytes(UTF_8);
        assertThatThrownBy(() -> format.read(file, FormatContext.builder().limits(Limits.DEFAULT.with(limit, 2))))
                .isInstanceOf(FormatException.class)
                .cause()
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
    }
}
