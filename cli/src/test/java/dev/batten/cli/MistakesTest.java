package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gets its exit code and one clear line, and the output file stays. The pom sets a heap of 256 MB. */
class MistakesTest {
    private static final String ARCH = """
            {"units": "mm", "curves": [{"type": "nurbs", "degree": 2, "knots": [0, 0, 0, 1, 1, 1],
              "points": [[0, 0], [1, 2.5], [3, 0]], "weights": [1, 2, 1]}]}
            """;

    @TempDir
    Path folder;

    private Path arch;
    private Path points;
    private Path output;

    @BeforeEach
    void writeFiles() throws IOException {
        arch = write("arch.json", ARCH);
        points = write("points.csv", "0,0\n1,2\n1,2\n3,1\n4,4\n6,0\n");
        output = write("precious.igs", "a day's work");
    }

    @AfterEach
    void theOutputIsUntouched() {
        assertThat(output).hasContent("a day's work");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fitt POINTS                                            | 2 | "fitt" is not a command
            fit POINTS                                             | 2 | --output
            fit POINTS POINTS -o OUT                               | 2 | one argument too many
            fit POINTS -o OUT --smooth                             | 2 | --smooth
            fit POINTS -o OUT --units furlong                      | 2 | um mm cm
            fit POINTS -o OUT --tolerance 0,5                      | 2 | such as 0.5
            fit POINTS -o OUT --tolerance 1 --control-points 4     | 2 | not both
            fit POINTS -o OUT --parameterization best              | 2 | centripetal, chord-length
            fit POINTS -o OUT --parameterization power             | 2 | needs "exponent"
            fit POINTS -o OUT --parameterization power:exponent=-1 | 2 | at least 0
            fit POINTS -o OUT --parameterization power:2           | 2 | KEY=VALUE
            fit POINTS -o OUT --option colums=x,y                  | 2 | columns
            fit POINTS -o OUT --limit size=1                       | 2 | file-size
            fit POINTS -o OUT --timestamp today                    | 2 | 2030-01-31T12:00:00Z
            convert ARCH -o OUT --from dwg                         | 2 | iges, json
            eval ARCH                                              | 2 | exactly one of
            eval ARCH --count 2 --at 0                             | 2 | exactly one of
            fit POINTS -o OUT --tolerance 0                        | 1 | must be positive
            fit POINTS -o OUT --tolerance NaN                      | 1 | must be positive
            fit POINTS -o OUT --tolerance 1e-300                   | 1 | the finest that would do
            convert ARCH -o OUT --tolerance 0                      | 1 | must be positive
            convert ARCH -o OUT --tolerance 1e-300                 | 1 | the finest that would do
            info ARCH --tolerance 1e-300                           | 1 | the finest that would do
            fit POINTS -o OUT --degree 0                           | 1 | the degree is 0
            fit POINTS -o OUT --degree 2000000000                  | 1 | the degree is 2000000000
            fit POINTS -o OUT --control-points 2000000000          | 1 | 2000000000
            fit ARCH -o OUT                                        | 1 | batten convert
            fit absent.csv -o OUT                                  | 1 | absent.csv: there is no such file
            fit POINTS -o absent/a.igs                             | 1 | a.igs: its folder does not exist
            fit POINTS -o a.dwg                                    | 1 | .igs
            fit POINTS -o OUT --plugins absent.jar                 | 1 | no such jar
            fit POINTS -o OUT --limit file-size=10                 | 1 | --limit file-size=N
            eval ARCH --count 2000000000                           | 1 | --limit output-points=N
            eval ARCH --spacing 1e-300                             | 1 | --limit output-points=N
            eval ARCH --at 0 --derivatives 2000000000              | 1 | order of derivatives
            eval ARCH --at 0.5,2                                   | 1 | curve 1: parameter 2.0 is outside
            eval ARCH --at 0 --curve 2                             | 1 | from 1 to 1
            """)
    void badArguments(String line, int code, String part) {
        Object[] arguments = Arrays.stream(line.split(" "))
                .map(word -> switch (word) {
                    case "POINTS" -> points;
                    case "ARCH" -> arch;
                    case "OUT" -> output;
                    default -> word;
                })
                .toArray();
        Outcome.of(arguments).assertRefused(code, part);
    }

    @Test
    void noArguments() {
        Outcome.of().assertRefused(2, "fit, convert");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5        | NaN         | line 2
            2.5        | 1e999       | line 2
            0, 0, 0, 1 | 0, 0, 2, 1  | knot
            1, 2, 1]   | 1, -2, 1]   | weight
            ": 2,      | ": 2000000000, | degree
            nurbs      | clothoid    | "clothoid" is not installed
            """)
    void badCurves(String good, String bad, String part) throws IOException {
        assertConvertRefuses(write("bad.json", ARCH.replace(good, bad)), part);
    }

    @ParameterizedTest
    @ValueSource(strings = {"igs", "stp", "json", "csv"})
    void anEmptyOrBinaryFile(String ending) throws IOException {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);

        assertConvertRefuses(write("empty." + ending, ""), "empty");
        assertConvertRefuses(Files.write(folder.resolve("noise." + ending), noise), "noise");
    }

    @ParameterizedTest
    @ValueSource(strings = {"igs", "stp", "json"})
    void aTruncatedFile(String ending) throws IOException {
        String whole = archAs(ending);
        assertConvertRefuses(write("cut." + ending, whole.substring(0, whole.length() * 3 / 4)), "cut");
    }

    @Test
    void aCountOfTwoBillion() throws IOException {
        assertConvertRefuses(write("count.igs", HostileFiles.igesWithCount(2_000_000_000)), "2000000000");
    }

    @Test
    void aMillionNestedBrackets() throws IOException {
        String json = ARCH.replace("[1, 2, 1]", "[".repeat(1_000_000));
        String step = archAs("stp").replace("DATA;", "DATA;\n#9999=CARTESIAN_POINT(''," + "(".repeat(1_000_000));

        assertConvertRefuses(write("deep.json", json), "nesting depth");
        assertConvertRefuses(write("deep.stp", step), "nesting depth");
    }

    @Test
    void subfiguresAndAssembliesThatMultiply() throws IOException {
        assertConvertRefuses(write("many.igs", HostileFiles.igesDoubling(40)), "limit on");
        assertConvertRefuses(write("many.stp", HostileFiles.stepDoubling(40)), "limit on");
    }

    @Test
    void subfiguresAndAssembliesThatContainThemselves() throws IOException {
        assertConvertRefuses(write("ring.igs", HostileFiles.igesContainingItself()), "itself");
        assertConvertRefuses(write("ring.stp", HostileFiles.stepContainingItself()), "itself");
    }

    @Test
    void aFullDisk() throws IOException {
        Path device = Path.of("/dev/full");
        assumeTrue(Files.isWritable(device), "there is no device that is always full");
        Path full = Files.createSymbolicLink(folder.resolve("full.igs"), device);

        Outcome.of("convert", arch, "-o", full).assertRefused(1, "full.igs: it could not be written");
    }

    @Test
    void standardOutputThatFails() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int code = Batten.run(closed, new Messages(err, Optional.empty()), "info", arch.toString());

        new Outcome(code, "", err.toString(StandardCharsets.UTF_8)).assertRefused(1, "standard output");
    }

    @Test
    void aNameFromAFileCannotBreakTheLine() throws IOException {
        Path named = write("named.json", ARCH.replace("\"type\"", "\"name\": \"a\\n\\u001b[2Jb\", \"type\""));
        Outcome.of("eval", named, "--at", 5).assertRefused(1, "\"a [2Jb\"");
    }

    @Test
    void verboseAddsTheTrace() {
        assertThat(Outcome.of("eval", arch, "--at", 5, "--verbose").err()).contains("\tat dev.batten.cli.");
    }

    private void assertConvertRefuses(Path input, String part) {
        Outcome.of("convert", input, "-o", output).assertRefused(1, input + ": ", part);
    }

    private String archAs(String ending) throws IOException {
        Path file = folder.resolve("whole." + ending);
        Outcome.ofSuccess("convert", arch, "-o", file);
        return Files.readString(file);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
