package dev.batten.io.plain.table;

import static dev.batten.io.plain.Reading.TABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.core.Vec3;
import dev.batten.nurbs.Polyline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirfoilTest {
    private static final Path ROOT = Path.of(System.getProperty("batten.root"));
    private static final String UPPER = "0 0\n.2 .08\n.6 .06\n1 .001\n";
    private static final String LOWER = "0 0\n.3 -.04\n1 -.001\n";
    private static final String SELIG = "1 .001\n.6 .06\n.2 .08\n" + LOWER;
    private static final List<Vec3> OUTLINE = List.of(
            Vec3.of(1, .001), Vec3.of(.6, .06), Vec3.of(.2, .08), Vec3.ZERO, Vec3.of(.3, -.04), Vec3.of(1, -.001));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Selig\n" + SELIG,
                "MSES\n-2 3 -2.5 3.5\n" + SELIG,
                "Lednicer\n4. 3.\n\n" + UPPER + "\n" + LOWER,
                "Counts swapped\n3 4\n\n" + UPPER + "\n" + LOWER,
                "Counts wrong\n5 5\n\n" + UPPER + "\n" + LOWER,
                "No blank lines\n4 3\n" + UPPER + LOWER,
                "One blank line\n4 3\n" + UPPER + "\n" + LOWER,
                UPPER + "\n" + LOWER,
                UPPER + LOWER,
                "Upper surface\n" + UPPER + "Lower surface\n" + LOWER,
                "1 .001\n.6 .06\n.2 .08\n0 0\n\n" + LOWER,
                "1 .001\n.6 .06\n.2 .08\n0 0\n\n1 -.001\n.3 -.04\n0 0"
            })
    void everyLayoutGivesTheOutlineFromTailToTail(String text) throws IOException {
        assertThat(TABLE.points(text)).containsExactly(OUTLINE);
    }

    @Test
    void otherPairsOfBlocksStayApart() throws IOException {
        assertThat(TABLE.points("0 0\n5 .5\n10 0\n\n0 1\n5 1.5\n10 1")).hasSize(2);
        assertThat(TABLE.points("0 0\n5 .5\n10 1\n\n0 0\n5 -.5\n10 -1")).hasSize(2);
        assertThat(TABLE.points("-2 3 -2 3\n" + SELIG + "999.0 999.0\n" + SELIG))
                .containsExactly(OUTLINE, OUTLINE);
        assertThat(TABLE.with("blocks", "separate").points("4 3\n\n" + UPPER + "\n" + LOWER))
                .hasSize(2);
    }

    @Test
    void aFirstPointThatAddsUpLikeCountsIsAPoint() throws IOException {
        assertThat(TABLE.points("3 3\n4 5\n5 8\n6 9\n7 9\n8 7\n9 4").get(0)).hasSize(7);
    }

    @Test
    void theSampleFollowsTheNacaFormula() throws IOException {
        List<Vec3> points = TABLE.points(Files.readString(ROOT.resolve("examples/data/naca2412.dat")))
                .get(0);
        assertThat(points).hasSize(81);
        for (int i = 0; i <= 80; i++) {
            double x = (1 + Math.cos(Math.PI * i / 40)) / 2;
            double half = 0.6 * (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
            double bend = 0.02 / Math.pow(x < 0.4 ? 0.4 : 0.6, 2);
            Vec3 camber = Vec3.of(x, 0.02 - bend * (x - 0.4) * (x - 0.4));
            Vec3 normal = Vec3.of(2 * bend * (x - 0.4), 1).normalized();
            assertThat(points.get(i).distanceTo(camber.plus(normal.times(i < 40 ? half : -half))))
                    .isLessThan(1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "blade-ls89.txt, 404", "lednicer-e850.dat, 67", "lednicer-naca63212.txt, 51", "mses-nc120.dat, 300",
        "naca-65009.txt, 51", "raceline-suzuka.csv, 1150", "selig-e337.dat, 72", "selig-e387.dat, 61",
        "selig-hn032.dat, 101", "selig-naca23021.dat, 36"
    })
    void readsTheCorpus(String name, int points) throws IOException {
        Path file = ROOT.resolve("../shared/corpus/points").resolve(name);
        assumeTrue(Files.exists(file), "the corpus is not here");
        assertThat(TABLE.of(Files.readAllBytes(file)).curves())
                .singleElement()
                .satisfies(curve -> assertThat(((Polyline) curve).size()).isEqualTo(points));
    }
}
