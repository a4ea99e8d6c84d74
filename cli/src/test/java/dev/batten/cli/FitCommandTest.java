package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    private static final List<Vec3> RING = IntStream.range(0, 40)
            .mapToObj(i -> Vec3.of(10 * Math.cos(i * Math.PI / 20), 5 * Math.sin(i * Math.PI / 20)))
            .toList();
    private static final String RING_TABLE =
            RING.stream().map(p -> p.x() + "," + p.y() + "\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void passesThroughThePointsAndSaysWhatItMade() throws IOException {
        Outcome outcome = fit("ring.csv", RING_TABLE);

        assertThat(largestGap()).isLessThan(1e-12);
        assertThat(outcome.out()).contains("degree 3, 40 control points", "1 curve in mm to " + output());
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void keepsAToleranceWithFewerControlPointsAndPrintsTheTrueDeviation() throws IOException {
        Outcome outcome = fit("ring.csv", RING_TABLE, "--tolerance", "0.01");

        assertThat(curve().controlPoints()).hasSizeLessThan(15);
        assertThat(largestGap()).isLessThanOrEqualTo(0.01);
        assertThat(outcome.out()).contains("largest deviation " + Text.rounded(largestGap(), 3) + " mm, RMS ");
    }

    @Test
    void takesADegreeAndANumberOfControlPoints() throws IOException {
        fit("ring.csv", RING_TABLE, "--degree", "5", "--control-points", "9");

        assertThat(curve().degree()).isEqualTo(5);
        assertThat(curve().controlPoints()).hasSize(9);
    }

    @Test
    void closesSmoothly() throws IOException {
        fit("ring.csv", RING_TABLE, "--closed");

        List<Vec3> start = curve().derivativesAt(curve().domain().start(), 2);
        List<Vec3> end = curve().derivativesAt(curve().domain().end(), 2, Side.BEFORE);
        for (int k = 0; k <= 2; k++) {
            assertThat(start.get(k).distanceTo(end.get(k)))
                    .isLessThan(1e-10 * start.get(k).length());
        }
    }

    @Test
    void lowersTheDegreeOfAShortBlockWithANote() throws IOException {
        Outcome outcome = fit("two.txt", "0 0\n1 0\n1 4\n\n5 5\n6 6\n7 5\n8 6\n");

        assertThat(drawing().curves())
                .map(curve -> ((NurbsCurve) curve).degree())
                .containsExactly(2, 3);
        assertThat(outcome.err()).startsWith("note: ").contains("curve 1: degree lowered from 3 to 2");
    }

    @Test
    void handsOptionsToTheScheme() throws IOException {
        fit("a.txt", "0 0\n1 0\n1 4\n", "--parameterization", "power:exponent=2");

        assertThat(curve().pointAt(1.0 / 17).distanceTo(Vec3.X)).isCloseTo(0, within(1e-14));
    }

    @Test
    void aUnitIsDeclaredForATableOfAnyEnding() throws IOException {
        fit("a.survey", "0 0\n3 4\n", "--units", "in");

        assertThat(drawing().unit()).isEqualTo(LengthUnit.INCH);
        assertThat(curve().controlPoints()).containsExactly(Vec3.ZERO, Vec3.of(3, 4));
    }

    @Test
    void aDrawingIsConvertedItsPolylinesFittedAndTheRestKept() throws IOException {
        Outcome outcome = fit("a.json", """
                {"units": "cm", "curves": [{"type": "line", "start": [0, 0], "end": [1, 0]},
                  {"name": "kerb", "type": "polyline", "points": [[0, 0], [0, 0], [3, 4]]}]}
                """, "--units", "mm");

        assertThat(drawing().curves().get(0)).isEqualTo(Segment.of(Vec3.ZERO, Vec3.of(10, 0)));
        assertThat(drawing().curves().get(1).pointAt(1)).isEqualTo(Vec3.of(30, 40));
        assertThat(drawing().items().get(1).name()).isEqualTo("kerb");
        assertThat(outcome.err()).contains("kept unchanged", "1 point repeated in a row");
    }

    @Test
    void handsOptionsToTheFormat() throws IOException {
        fit("a.txt", "1 2\n3 4\n", "--option", "columns=2,1");

        assertThat(curve().controlPoints()).containsExactly(Vec3.of(2, 1), Vec3.of(4, 3));
    }

    private Outcome fit(String name, String content, String... options) throws IOException {
        Path input = Files.writeString(folder.resolve(name), content);
        List<Object> arguments = new ArrayList<>(List.of("fit", input, "-o", output()));
        arguments.addAll(List.of(options));
        return Outcome.ofSuccess(arguments.toArray());
    }

    private Path output() {
        return folder.resolve("fitted.json");
    }

    private Drawing drawing() throws IOException {
        return Kernel.create().read(output());
    }

    private NurbsCurve curve() throws IOException {
        return (NurbsCurve) drawing().curves().get(0);
    }

    private double largestGap() throws IOException {
        NurbsCurve curve = curve();
        return RING.stream()
                .mapToDouble(point -> curve.closestPoint(point).point().distanceTo(point))
                .max()
                .orElseThrow();
    }
}
