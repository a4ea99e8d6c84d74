package dev.batten.cli;

import static dev.batten.cli.Program.JAR;
import static dev.batten.cli.Program.JAVA;
import static dev.batten.cli.Program.PLUGIN;
import static dev.batten.cli.Program.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.core.Vec3;
import java.io.BufferedWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The single jar, run as users run it. */
class JarIT {
    private static final int PEERS_MISSING = 3;

    @TempDir
    Path folder;

    @Test
    void listsAPluginWithItsJarAndKeepsStandardErrorClean() throws Exception {
        Program program = Program.run(
                        folder, JAVA, "-jar", JAR, "plugins", "--plugins", PLUGIN.getParent(), "--verbose")
                .succeeded();

        assertThat(program.out())
                .containsSubsequence("nurbs: ", "clothoid: ", PLUGIN + "]", "foley-nielson: ", "iges: ", "obj: ");
        assertThat(program.err()).isEmpty();
    }

    @Test
    void openCascadeReadsAPluginsClothoidWithinTheTolerance() throws Exception {
        Path road = ROOT.resolve("examples/plugin/road.json");
        Program.run(folder, JAVA, "-jar", JAR, "convert", road, "-o", "road.igs", "--plugins", PLUGIN)
                .succeeded();
        Program peers = Program.run(folder, "bash", ROOT.resolve("bench/peers"));
        assumeTrue(peers.code() != PEERS_MISSING, peers.err());

        List<double[]> edges = Program.run(folder, peers.succeeded().out().strip(), "occt", "edges", "road.igs")
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("edge "))
                .map(line -> Arrays.stream(line.split(" +"))
                        .skip(2)
                        .mapToDouble(millimetres -> Double.parseDouble(millimetres) / 1000)
                        .toArray())
                .toList();

        assertThat(edges).hasSize(2);
        double[] lengthThenPoints = edges.get(1);
        assertThat(lengthThenPoints).hasSize(1 + 3 * 65);
        assertThat(lengthThenPoints[0]).isCloseTo(100, within(1e-5));
        double[] xyz = Arrays.copyOfRange(lengthThenPoints, 1, lengthThenPoints.length);
        for (int i = 0; i <= 64; i++) {
            assertThat(Vec3.fromArray(xyz, i).distanceTo(transitionAt(100.0 * i / 64)))
                    .isLessThanOrEqualTo(1e-7);
        }
    }

    /** The road's heading is (s / 100)², so its points are the power series of Fresnel's integrals. */
    private static Vec3 transitionAt(double distance) {
        double heading = distance * distance / 1e4;
        Vec3 sum = Vec3.ZERO;
        Vec3 term = Vec3.of(distance, 0);
        for (int n = 0; n < 25; n++) {
            sum = sum.plus(term.times(1.0 / (2 * n + 1)));
            term = Vec3.Z.cross(term).times(heading / (n + 1));
        }
        return sum;
    }

    @Test
    void runningOutOfMemoryIsOneLineAndHarmsNoFile() throws Exception {
        try (BufferedWriter table = Files.newBufferedWriter(folder.resolve("big.csv"))) {
            for (int i = 0; i < 1_000_000; i++) {
                table.write(i + "," + i % 7 + "\n");
            }
        }
        Path output = Files.writeString(folder.resolve("big.igs"), "old");

        Program program = Program.run(folder, JAVA, "-Xmx24m", "-jar", JAR, "fit", "big.csv", "-o", output);

        assertThat(program.code()).isEqualTo(1);
        assertThat(program.err()).hasLineCount(1).startsWith("batten: big.csv: out of memory");
        assertThat(output).hasContent("old");
    }
}
