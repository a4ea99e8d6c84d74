package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code convert}, {@code eval}, {@code info}, {@code plugins} and the help. */
class CommandsTest {
    @TempDir
    Path folder;

    private Path shapes;

    @BeforeEach
    void writeShapes() throws IOException {
        shapes = Files.writeString(folder.resolve("shapes.json"), """
                {"units": "in", "curves": [
                  {"name": "rim", "type": "circular-arc", "centre": [0, 0], "radius": 2},
                  {"type": "nurbs", "degree": 1, "knots": [0, 0, 0.9, 1, 1], "points": [[0, 0], [3, 0], [3, 4]]},
                  {"name": "=SUM(A1)", "type": "helix", "centre": [0, 0], "radius": 1, "pitch": 3}]}
                """);
    }

    @Test
    void convertsUnitsAndApproximatesWithinTheToleranceInTheNewUnit() throws IOException {
        Path output = folder.resolve("out.json");
        Outcome outcome =
                Outcome.ofSuccess("convert", shapes, "-o", output, "--units", "mm", "--nurbs", "--tolerance", "1e-3");

        Drawing drawing = Kernel.create().read(output);
        assertThat(drawing.unit()).isEqualTo(LengthUnit.MILLIMETRE);
        assertThat(drawing.curves()).hasSize(3).hasOnlyElementsOfType(NurbsCurve.class);
        for (double u = 0; u < 2 * Math.PI; u += 0.01) {
            Vec3 onHelix = Vec3.of(Math.cos(u), Math.sin(u), 1.5 * u / Math.PI).times(25.4);
            assertThat(drawing.curves().get(2).pointAt(u).distanceTo(onHelix)).isLessThanOrEqualTo(1e-3);
        }
        assertThat(outcome.err()).isEqualToIgnoringNewLines("note: 1 curve approximated within 0.001 mm");
    }

    @Test
    void evaluatesAtParametersWithDerivatives() {
        Outcome outcome = Outcome.ofSuccess("eval", shapes, "--curve", 1, "--at", "0,1", "--derivatives", 2);

        assertThat(outcome.out().lines())
                .startsWith(
                        "curve,name,u,x,y,z,dx,dy,dz,d2x,d2y,d2z",
                        "1,\"rim\",0.0,2.0,0.0,0.0,0.0,2.0,0.0,-2.0,0.0,0.0");
        double x = 2 * Math.cos(1);
        double y = 2 * Math.sin(1);
        assertThat(outcome.rows().get(1))
                .containsExactly(new double[] {1, x, y, 0, -y, x, 0, -x, -y, 0}, within(1e-15));
    }

    @Test
    void countAndSpacingGoByArcLength() {
        List<double[]> counted =
                Outcome.ofSuccess("eval", shapes, "--curve", 2, "--count", 3).rows();
        List<double[]> spaced =
                Outcome.ofSuccess("eval", shapes, "--curve", 2, "--spacing", 2).rows();

        assertThat(counted).hasSize(3);
        assertThat(counted.get(1)).containsExactly(new double[] {0.9125, 3, 0.5, 0}, within(1e-7));
        assertThat(spaced).hasSize(4);
        assertThat(spaced.get(3)).containsExactly(new double[] {0.975, 3, 3, 0}, within(1e-7));
    }

    @Test
    void aNameStaysTextInASpreadsheet() {
        assertThat(Outcome.ofSuccess("eval", shapes, "--at", 0).out()).contains("3,\"'=SUM(A1)\",0.0,1.0,");
        for (String name : List.of("+1", "-x", "@cmd", " =1", "007", "1-2", "1E5", "TRUE", "Mar 1", "SEPT2")) {
            assertThat(Csv.text(name)).isEqualTo("\"'" + name + "\"");
        }
        assertThat(Csv.text("rib \"A\", left")).isEqualTo("\"rib \"\"A\"\", left\"");
        assertThat(Csv.text("\t=1")).isEqualTo("\"'\t'=1\"");
        assertThat(Csv.text("a;=1+1")).isEqualTo("\"a;'=1+1\"");
        assertThat(Csv.text("Überhang")).isEqualTo("\"Überhang\"");
    }

    @Test
    void infoShowsLengthBoxClosednessAndContinuity() {
        assertThat(Outcome.ofSuccess("info", shapes).out().lines())
                .containsSubsequence(
                        shapes + ": 3 curves in inches",
                        "curve 1 \"rim\": circular-arc",
                        "  length      12.566371 in",
                        "  box         (-2, -2, 0) to (2, 2, 0)",
                        "  shape       closed, planar",
                        "curve 2: nurbs, degree 1, 3 control points, polynomial",
                        "  length      7 in",
                        "  continuity  C0, 1 corner",
                        "  shape       open, not planar");
    }

    @Test
    void infoAsJson() {
        assertThat(Outcome.ofSuccess("info", shapes, "--json").out().replaceAll("\\s", ""))
                .startsWith("{\"units\":\"in\",\"curves\":[{\"name\":\"rim\",")
                .contains("\"type\":\"nurbs\",\"degree\":1,\"controlPoints\":3,\"rational\":false,\"domain\":[0.0,1.0]")
                .contains("\"box\":{\"min\":[0.0,0.0,0.0],\"max\":[3.0,4.0,0.0]},\"closed\":false,\"planar\":true")
                .endsWith("\"notes\":[]}");
    }

    @Test
    void measuresASurveyFarFromTheOriginWithoutBeingGivenATolerance() throws IOException {
        Path survey = Files.writeString(folder.resolve("survey.json"), """
                {"units": "m", "curves": [{"type": "helix", "centre": [4e7, 5e7], "radius": 100, "pitch": 0}]}
                """);

        assertThat(Outcome.ofSuccess("info", survey).out()).contains("length      628.31");
    }

    @Test
    void pluginsListsParametersAndOriginsAndWarnsOfABrokenJar() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        Outcome outcome = Outcome.ofSuccess("--plugins", folder, "plugins");

        assertThat(outcome.out())
                .containsSubsequence("helix: ", "[built in]", "pitch (number): ", "power: ", "reads and writes .igs");
        assertThat(outcome.err()).startsWith("warning: ").contains("broken.jar").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "convert", "eval", "info", "plugins"})
    void theHelpShowsAnExample(String command) {
        assertThat(Outcome.ofSuccess("--help").out()).contains("  " + command + " ", "Example:");
        assertThat(Outcome.ofSuccess(command, "--help").out())
                .containsSubsequence("--plugins", "Example:", "batten " + command);
    }

    @Test
    void tellsItsVersion() {
        assertThat(Outcome.ofSuccess("--version").out()).matches("batten \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String language) throws IOException {
        List<Object> expected = everyOutput();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(everyOutput()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<Object> everyOutput() throws IOException {
        Path airfoil = Path.of(System.getProperty("batten.root"), "examples/data/naca2412.dat");
        List<Object> outputs = new ArrayList<>(List.of(Outcome.ofSuccess("plugins")));
        for (String name : List.of("WING.IGS", "WING.STP", "WING.JSON")) {
            Path file = folder.resolve(name);
            outputs.add(Outcome.ofSuccess(
                    "fit", airfoil, "-o", file, "--units=IN", "--tolerance=0.001", "--timestamp=2030-01-31T12:00:00Z"));
            outputs.add(Files.readString(file));
            outputs.add(Outcome.ofSuccess("info", file, "--limit", "file-size=100000"));
            outputs.add(Outcome.ofSuccess("eval", file, "--spacing", "0.5"));
        }
        return outputs;
    }
}
