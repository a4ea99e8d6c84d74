package dev.batten.io.cad;

import static dev.batten.io.cad.Shapes.random;
import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.EllipticalArc;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Open CASCADE reads what Batten writes. Skipped where it is not installed. */
class OpenCascadeTest {
    private static final int NOT_INSTALLED = 3;

    @TempDir
    static Path scratch;

    private static String peers;

    @BeforeAll
    static void buildTheDriver() throws IOException, InterruptedException {
        assumeFalse(System.getProperty("os.name").startsWith("Windows"), "the driver is built by a shell script");
        Program build = Program.run(
                scratch,
                Path.of(System.getProperty("batten.root"), "bench", "peers").toString());
        assumeFalse(build.status() == NOT_INSTALLED, "Open CASCADE is not installed");
        assertThat(build.status()).as("%s", build.output()).isZero();
        peers = build.output().get(build.output().size() - 1);
    }

    /** Returns each edge's length and then 65 points, in millimetres. */
    private static List<double[]> edges(Formats format, Drawing drawing) throws IOException, InterruptedException {
        Path file = scratch.resolve("drawing." + format.input().endings().get(0));
        Files.writeString(file, format.write(drawing));
        return Program.run(scratch, peers, "occt", "edges", file.toString()).output().stream()
                .filter(line -> line.startsWith("edge "))
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double length(List<double[]> edges) {
        return edges.stream().mapToDouble(edge -> edge[0]).sum();
    }

    @ParameterizedTest
    @EnumSource(Formats.class)
    void itFindsTheSameShapes(Formats format) throws IOException, InterruptedException {
        List<Vec3> hill = List.of(v(0, 0), v(1, 2), v(2.5, 0), v(4, 2), v(5, 0, 1), v(7, 1));
        List<Curve> curves = List.of(
                segment(1, 2, 4, 6),
                CircularArc.of(v(1, 2, 3), Vec3.Y, Vec3.X, 2, Interval.of(-1, 4)),
                CircularArc.of(v(1, 2, 3), Vec3.X, Vec3.Y, 3, Interval.of(5, 7)),
                CircularArc.of(v(1, 2, 3), Vec3.Z, v(1, 1), 4, Interval.of(1, 1 + 2 * Math.PI)),
                EllipticalArc.of(Vec3.Z, Vec3.X, Vec3.Y, 1, 3, Interval.of(0, 2 * Math.PI)),
                Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.of(0, 9)),
                random(new Random(1), 3, 9, 5),
                random(new Random(2), 28, 29, 5),
                NurbsCurve.of(KnotVector.periodicUniform(3, 6), hill, 1, 1, 0, 2, 1, 1),
                NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 1, 1, 2, 2, 2), hill, 1e-12, 3e-12, 1e-12, 1, 1, 1),
                NurbsCurve.of(KnotVector.clampedUniform(3, 4), List.of(Vec3.X, v(5, 5), v(-5, 5), Vec3.X), 1, 1, 1, 3));
        Drawing inches = Drawing.of(LengthUnit.INCH, curves);
        List<Measure> wanted = inches.convertedTo(LengthUnit.MILLIMETRE).curves().stream()
                .map(curve -> Measure.of(curve, Tolerance.DEFAULT))
                .toList();
        List<double[]> edges = edges(format, inches);
        double total = wanted.stream().mapToDouble(Measure::length).sum();
        assertThat(length(edges)).isCloseTo(total, within(1e-6 * total));
        for (double[] edge : edges) {
            Vec3 middle = v(edge[1 + 3 * 32], edge[2 + 3 * 32], edge[3 + 3 * 32]);
            assertThat(wanted)
                    .anyMatch(curve -> curve.closestPoint(middle).point().distanceTo(middle) < 25.4 * 2e-7);
        }
    }

    @ParameterizedTest
    @EnumSource(Formats.class)
    void noNameOrUnitUpsetsIt(Formats format) throws IOException, InterruptedException {
        for (LengthUnit unit : List.of(LengthUnit.FOOT, LengthUnit.MICROMETRE, LengthUnit.MIL)) {
            List<Item> items = Texts.AWKWARD.stream()
                    .map(text -> Item.of(segment(0, 0, 3000, 4000))
                            .withName(text)
                            .withGroup(text)
                            .withLevel(3)
                            .withColour(Colour.of(1, 2, 3)))
                    .toList();
            double total = 5000 * items.size() * unit.in(LengthUnit.MILLIMETRE);
            assertThat(length(edges(format, Drawing.fromItems(unit, items)))).isCloseTo(total, within(1e-9 * total));
        }
    }
}
