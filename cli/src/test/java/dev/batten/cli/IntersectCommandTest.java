package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntersectCommandTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        plan = Files.writeString(folder.resolve("plan.json"), """
                {"units": "mm", "curves": [
                  {"name": "loop", "type": "polyline", "points": [[0, 0], [20, 20], [20, 0], [0, 20]]},
                  {"type": "polyline", "points": [[20, 15], [20, 5]]}]}
                """);
    }

    @Test
    void oneFileMeetsItselfInATable() {
        assertThat(Outcome.ofSuccess("intersect", plan).out().lines())
                .containsExactly(
                        "2 intersections within 1e-7 mm",
                        "kind      first           u             second          v       where",
                        "crossing  curve 1 \"loop\"  0.5           curve 1 \"loop\"  2.5     (10, 10, 0)",
                        "overlap   curve 1 \"loop\"  1.25 to 1.75  curve 2         0 to 1  (20, 15, 0) to (20, 5, 0)");
    }

    @Test
    void aSecondFileIsConvertedToTheUnitOfTheFirst() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.json"), """
                {"units": "cm", "curves": [{"name": "a \\"cut\\"", "type": "polyline", "points": [[0, 0.5], [1, 0.5]]}]}
                """);
        Outcome outcome = Outcome.ofSuccess("intersect", plan, cut, "--json");

        assertThat(outcome.err()).contains("converted from cm to mm");
        assertThat(outcome.out()).isEqualToIgnoringWhitespace("""
                {"units": "mm", "tolerance": 1.0E-7, "intersections": [
                  {"kind": "crossing", "first": 1, "firstName": "loop", "second": 1, "secondName": "a \\"cut\\"",
                   "u": 0.25, "v": 0.5, "point": [5.0, 5.0, 0.0]}]}
                """);
    }

    @Test
    void tooFineAToleranceIsRefusedWithOneThatWouldDo() {
        Outcome.of("intersect", plan, "--tolerance", "1e-300").assertRefused(1, "plan.json", "finest that would do");
    }
}
