package dev.batten.io.cad;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.core.Curve;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real files, which keep their own licences and so lie beside the checkout. Skipped where they are absent. */
class CorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("batten.root"), "..", "shared", "corpus");

    private static Drawing read(String file) throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "the corpus is absent");
        byte[] bytes = Files.readAllBytes(CORPUS.resolve(file));
        Formats format = file.startsWith("iges") ? Formats.IGES : Formats.STEP;
        assertThat(format.input().recognizes(bytes)).isTrue();
        return format.read(bytes, FormatContext.builder());
    }

    /** The totals are Open CASCADE's, in mm, for files in which it adds no seams and finds no copies of edges. */
    @ParameterizedTest
    @CsvSource({
        "iges/ansys-piping.igs, 26198.894",
        "iges/cadkey-drawing.igs, 4470.7991",
        "iges/cals-pyramid.igs, 2313.9632",
        "iges/hoops-cars.igs, 1022654.8",
        "iges/nist-plate.igs, 521.44571",
        "iges/occt-arcs.igs, 1006.8948",
        "iges/occt-inch-curve.igs, 3.3575197",
        "iges/siemens-tubes.igs, 1115.5952",
        "iges/solidworks-chassis.igs, 13709.044",
        "step/3dexperience-wing.stp, 130212.21",
        "step/cadfix-airfoil.stp, 7650.7256",
        "step/catia-blade.stp, 1273.6934",
        "step/cocreate-flange.stp, 2572.1856",
        "step/occt-curve.stp, 3.3575197",
        "step/occt-piping.stp, 35117.917",
        "step/proe-assembly.stp, 234076.5",
        "step/proe-foot.stp, 458.4513",
        "step/rhino-cage.stp, 313.64981",
        "step/solidworks-beam.stp, 1329.823",
        "step/theorem-flange.stp, 2703.8194",
    })
    void theCurvesAreAsLongAsOpenCascadeFinds(String file, double length) throws IOException {
        double found = read(file).convertedTo(LengthUnit.MILLIMETRE).curves().stream()
                .mapToDouble(
                        curve -> Measure.of(curve, Tolerance.of(1e-8 * length)).length())
                .sum();
        assertThat(found).isCloseTo(length, within(1e-5 * length));
    }

    @ParameterizedTest
    @EnumSource(Formats.class)
    void everyFileGivesCurvesOrSaysWhatItHolds(Formats format) throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "the corpus is absent");
        String folder = format.input().name();
        String[] names = CORPUS.resolve(folder).toFile().list();
        assertThat(names).isNotEmpty();
        for (String name : names) {
            Drawing drawing = read(folder + "/" + name);
            assertThat(drawing.curves().isEmpty() && drawing.notes().size() < 2)
                    .as(name)
                    .isFalse();
        }
    }

    @Test
    void aCubeOfSixSurfacesHasTwelveEdges() throws IOException {
        assertThat(read("iges/ideas-cube.igs").curves()).hasSize(12);
    }

    @Test
    void aStringOfTheWrongLengthLeavesTheUnitRight() throws IOException {
        assertThat(read("iges/rhino-patch.igs").unit()).isEqualTo(LengthUnit.MILLIMETRE);
    }

    /** Open CASCADE ignores the array. */
    @Test
    void aCircularArrayPlacesThreeFigures() throws IOException {
        List<Curve> curves = read("iges/pyiges-array.igs").curves();
        assertThat(curves).hasSize(18);
        for (int i = 0; i < 3; i++) {
            Vec3 foot = v(5.5 + 0.5 * Math.cos(0.52 + 2.09 * i), 1.5 + 0.5 * Math.sin(0.52 + 2.09 * i));
            assertRunsThrough(curves.get(6 * i), foot.plus(v(-0.13, 0)), foot.plus(v(0, 0.25)));
        }
    }

    /** Open CASCADE joins the points into a line. */
    @Test
    void aPointSetIsNoCurve() throws IOException {
        Drawing drawing = read("iges/igesio-curves.igs");
        assertThat(drawing.curves())
                .hasSize(11)
                .filteredOn(Polyline.class::isInstance)
                .singleElement()
                .satisfies(
                        line -> assertRunsThrough(line, v(8, 0, 1), v(7, 1, -1), v(7, 2, 0), v(5, 3, 1), v(4, 2, 0)));
        assertThat(drawing.notes()).contains("1 point set skipped (entity 106 at D33)");
    }
}
