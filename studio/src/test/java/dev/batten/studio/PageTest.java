package dev.batten.studio;

import static dev.batten.studio.Plugins.KERNEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.ControlPolygon;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the studio as a person would, and judges by the files that it gives. */
class PageTest {
    @TempDir
    static Path folder;

    private static Browser browser;

    /** Each test has a studio on a port of its own, for which the browser has kept no work. */
    private Studio studio;

    @BeforeEach
    void visit() throws IOException {
        if (browser == null) {
            browser = Browser.start(folder);
        }
        studio = Studio.start(KERNEL, 0);
        browser.visit(studio.uri());
    }

    @AfterEach
    void stopStudio() {
        if (studio != null) {
            studio.close();
        }
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private static List<Curve> downloaded(String name) throws IOException {
        return KERNEL.read(browser.download(name)).curves();
    }

    private static NurbsCurve batten() throws IOException {
        return (NurbsCurve) downloaded("example.json").get(0);
    }

    @Test
    void theIgesCurvePassesThroughSixClickedPointsAfterOneIsDragged() throws IOException {
        int[][] pixels = {{-300, 80}, {-200, -90}, {-60, 20}, {40, 130}, {190, -40}, {310, 60}};
        List<Vec3> points = new ArrayList<>();
        browser.press("#clear");
        for (int[] pixel : pixels) {
            browser.click(pixel[0], pixel[1]);
            points.add(browser.position());
        }
        browser.grab(-60, 20);
        browser.moveTo(-50, -70);
        browser.moveTo(-40, -160);
        browser.release();
        pixels[2] = new int[] {-40, -160};
        Vec3 left = points.set(2, browser.position());

        List<Curve> curves = downloaded("drawing.igs");

        assertThat(curves).hasSize(1);
        NurbsCurve curve = (NurbsCurve) curves.get(0);
        double pixel = (points.get(5).x() - points.get(0).x()) / (pixels[5][0] - pixels[0][0]);
        for (int i = 0; i < pixels.length; i++) {
            Vec3 onScreen = Vec3.of(pixels[i][0] - pixels[0][0], pixels[0][1] - pixels[i][1]);
            Vec3 point = points.get(i);
            assertThat(point.minus(points.get(0)).distanceTo(onScreen.times(pixel)))
                    .isLessThan(pixel / 4);
            // The page rounds to a tenth of a pixel, once when it shows a place and once when it drags to it.
            assertThat(curve.closestPoint(point).point().distanceTo(point)).isLessThan(i == 2 ? pixel / 4 : 1e-12);
        }
        assertThat(curve.closestPoint(left).point().distanceTo(left)).isGreaterThan(20 * pixel);
    }

    @Test
    void theBasisAndTheIntersectionsFollowADragWhichIsUndoneAsOne() {
        browser.press("#clear");
        browser.click(-200, 0);
        browser.click(200, 0);
        browser.type("n");
        browser.click(-100, -100);
        browser.click(-30, -50);
        browser.click(100, -100);
        browser.click(150, -120);
        browser.click(250, -100);
        String basis = browser.picture("#basis-graph");
        assertThat(browser.text("#tally")).isEqualTo("No intersections");

        browser.grab(-30, -50);
        browser.moveTo(-30, 40);
        browser.moveTo(-30, 90);

        assertThat(browser.text("#tally")).isEqualTo("2 crossings");
        assertThat(browser.picture("#basis-graph")).isNotEqualTo(basis);
        browser.release();
        browser.type(Keys.chord(Keys.CONTROL, "z"));
        assertThat(browser.text("#tally")).isEqualTo("No intersections");
        assertThat(browser.text("#facts")).contains("5 control points");
    }

    @Test
    void theSettingsReachTheCurveAndAKnotKeepsItsShape() throws IOException {
        browser.press("#polygon");
        browser.fill("#degree", "2");
        browser.choose("#scheme", "uniform");
        browser.choose("#clamping", "the start");
        browser.type(".", ".", Keys.DELETE, ".");
        browser.fill("#weight", "5");
        NurbsCurve before = batten();

        browser.fill("#knot", "0.1");

        assertThat(before.knots().toArray()).containsExactly(-1, -1, -1, 0, 0.25, 0.5, 0.75, 1);
        assertThat(before.weights()).containsExactly(1, 5, 1, 1, 1);
        NurbsCurve after = batten();
        assertThat(after.breakpoints()).containsExactly(-1, 0, 0.1, 0.25, 0.5);
        assertThat(after.pointAt(0.2).distanceTo(before.pointAt(0.2))).isLessThan(1e-12);
    }

    @Test
    void aMistakeIsASentenceAndNeitherItNorAReloadLosesWork() throws IOException {
        NurbsCurve open = batten();
        browser.press("#closed");
        browser.open(Files.writeString(folder.resolve("broken.json"), "{\"units\": \"mm\", \"curves\": [{"));
        assertThat(browser.text("#message-text")).startsWith("broken.json").contains("line 1");
        browser.fill("#degree", "0");
        assertThat(browser.text("#problem")).isEqualTo("The degree is 0, but must be at least 1.");
        browser.press("#download");
        assertThat(browser.text("#message-text")).startsWith("First mend or delete \"batten\"");

        browser.reload();
        browser.press("#undo");

        NurbsCurve closed = batten();
        assertThat(closed.pointAt(1).distanceTo(open.pointAt(0))).isLessThan(1e-12);
        browser.press("#undo");
        assertThat(batten()).isEqualTo(open);
    }

    @Test
    void pluginsStandInTheMenusWithTheirParameters() throws IOException {
        browser.choose("#scheme", "growing");
        browser.fill("#scheme-options [name=ratio]", "3");
        browser.choose("#add-type", "wave");
        browser.fill("#type-values [name=height]", "4.5");

        List<Curve> curves = downloaded("example.json");

        assertThat(curves.get(0).domain()).isEqualTo(Interval.of(1, 243));
        assertThat(curves).last().isEqualTo(new Plugins.Wave(4.5));
    }

    @Test
    void aFileThatIsOpenedAndDownloadedLosesNothing() throws IOException {
        String name = "<img src=x> Größe & \"曲線\"";
        List<Vec3> points = List.of(Vec3.of(0.1, 1e-9, 3), Vec3.of(1 / 3.0, 5, 1), Vec3.of(7, 2, 0), Vec3.of(4, -1, 2));
        ControlPolygon polygon = ControlPolygon.of(points, 1, Math.PI, 0, 2);
        Drawing drawing = Drawing.fromItems(
                LengthUnit.INCH,
                List.of(
                        Item.of(polygon.bezier())
                                .withName(name)
                                .withGroup("hull")
                                .withLevel(7),
                        Item.of(polygon.periodic(3)).withColour(Colour.of(255, 255, 0)),
                        Item.of(Segment.of(points.get(0), points.get(1))),
                        Item.of(Polyline.of(points)),
                        Item.of(CircularArc.of(Vec3.Z, Vec3.Y, Vec3.Z, 2, Interval.of(1, 4))),
                        Item.of(Helix.of(Vec3.X, Vec3.X, Vec3.Y, 2, 1, Interval.of(0, 9))),
                        Item.of(new Plugins.Wave(0.7))));
        Path file = folder.resolve("a+b & 100%.json");
        KERNEL.write(drawing, file);

        browser.open(file);

        assertThat(browser.texts("#curves span")).startsWith(name, "curve 2");
        assertThat(browser.download(file.getFileName().toString())).hasSameBinaryContentAs(file);
    }

    @Test
    void opensWithTheDrawingThatItIsGiven() throws IOException {
        Drawing drawing = Drawing.of(LengthUnit.METRE, List.of(Segment.of(Vec3.ZERO, Vec3.of(3, 4))))
                .withNotes(List.of("2 surfaces skipped"));
        try (Studio given = Studio.start(KERNEL, 0, drawing, "beam.igs")) {
            browser.visit(given.uri());

            assertThat(browser.text("#message-text")).isEqualTo("Opened beam.igs: 1 curve.\n2 surfaces skipped.");
            assertThat(browser.text("#facts")).isEqualTo("Length 5 m.");
            assertThat(downloaded("beam.stp")).isEqualTo(drawing.curves());
        }
    }
}
