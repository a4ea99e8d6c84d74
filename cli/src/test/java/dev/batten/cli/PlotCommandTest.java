package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.plot.Plot;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
    private static final Path DATA = Path.of(System.getProperty("batten.root"), "examples", "data");
    private static final Path SHOWCASE = DATA.resolve("showcase.json");
    private static final Path WEIGHTS = DATA.resolve("weight-series.json");

    @TempDir
    Path folder;

    private Path svg;

    @BeforeEach
    void nameOutput() {
        svg = folder.resolve("plot.SVG");
    }

    private Path line(String name, LengthUnit unit, double length) throws IOException {
        Path file = folder.resolve(name);
        Kernel.create().write(Drawing.of(unit, List.of(Segment.of(Vec3.ZERO, Vec3.of(length, 0)))), file);
        return file;
    }

    @Test
    void theShowcaseHasEachKindOfIntersection() {
        Outcome.ofSuccess("plot", SHOWCASE, "-o", svg, "--show", "polygon,comb", "--show", "intersections");

        assertThat(svg).content().contains("crossing (4)", "tangency (1)", "overlap (1)", "w = 2", "curvature");
    }

    @Test
    void theWeightSeriesIsTheTextbooks() throws IOException {
        Vec3 fifth = Vec3.of(7, 18);

        assertThat(Kernel.create().read(WEIGHTS).curves())
                .map(curve -> ((NurbsCurve) curve).closestPoint(fifth).point().distanceTo(fifth))
                .zipSatisfy(
                        List.of(13.351524, 9.033580, 2.819852, 0.162655),
                        (distance, expected) -> assertThat(distance).isCloseTo(expected, within(1e-6)));
    }

    @Test
    void drawsTheBasisOfOneCurve() {
        Outcome.ofSuccess("plot", WEIGHTS, "-o", svg, "--basis", "--curve", 3);

        assertThat(svg)
                .content()
                .contains("weight 5: rational basis of degree 4")
                .doesNotContain("weight 100");
    }

    @Test
    void laterFilesAreConvertedToTheFirstsUnitAndTablesAreTakenToBeInIt() throws IOException {
        Path table = Files.writeString(folder.resolve("c.csv"), "0,1\n2,1\n");
        List<Vec3> points = List.of(Vec3.of(0, 1), Vec3.of(2, 1));

        Outcome.ofSuccess(
                "plot",
                line("a.igs", LengthUnit.CENTIMETRE, 3),
                line("b.stp", LengthUnit.METRE, 0.5),
                table,
                "--points",
                table,
                "-o",
                svg);

        List<Item> expected = List.of(
                Item.of(Segment.of(Vec3.ZERO, Vec3.of(3, 0))).withName("a.igs"),
                Item.of(Segment.of(Vec3.ZERO, Vec3.of(50, 0))).withName("b.stp"),
                Item.of(Polyline.of(points)).withName("c.csv"));
        assertThat(Files.readString(svg))
                .isEqualTo(Plot.of(Drawing.fromItems(LengthUnit.CENTIMETRE, expected))
                        .withDataPoints(points)
                        .toSvg());
    }

    @Test
    void aMistakeGetsOneLineAndLeavesTheOldPicture() throws IOException {
        Files.writeString(svg, "old");

        Outcome.of("plot", SHOWCASE, "-o", folder.resolve("plot.png")).assertRefused(2, "must end in .svg");
        Outcome.of("plot", SHOWCASE, "-o", svg, "--show", "teeth").assertRefused(2, "teeth");
        Outcome.of("plot", SHOWCASE, "-o", svg, "--basis", "--view", "top").assertRefused(2, "--basis");
        Outcome.of("plot", SHOWCASE, "-o", svg, "--curve", 4).assertRefused(1, "from 1 to 3");
        Outcome.of("plot", SHOWCASE, "-o", svg, "--points", WEIGHTS)
                .assertRefused(1, "weight-series.json", "no points");
        Outcome.of("plot", DATA.resolve("spring.json"), "-o", svg, "--basis").assertRefused(1, "no exact NURBS form");

        assertThat(svg).hasContent("old");
    }
}
