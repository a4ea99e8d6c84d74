package dev.batten.nurbs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToleranceFitTest {
    private static final Approximator CUBIC = Approximator.ofDegree(3);

    private static NurbsCurve fitted(Approximator approximator, List<Vec3> points, double tolerance) {
        NurbsCurve curve = approximator.within(points, Tolerance.of(tolerance));
        assertThat(Deviation.of(curve, points).largest()).isLessThanOrEqualTo(tolerance);
        return curve;
    }

    /** The furthest that the curve gets from the polygon of the points. */
    private static double swing(NurbsCurve curve, List<Vec3> points) {
        return Deviation.of(Polyline.of(points).toNurbs(), Shapes.sampled(1000, curve::pointAt))
                .largest();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void keepsEveryPointAndStaysNearThePolygon(int degree) {
        List<Vec3> points = Shapes.walk(degree, 25);
        NurbsCurve curve = fitted(Approximator.ofDegree(degree), points, 0.1);
        assertThat(curve.controlPoints())
                .hasSizeLessThan(22)
                .startsWith(points.get(0))
                .endsWith(points.get(24));
        assertThat(swing(curve, points)).isLessThan(0.4);
        assertThat(Approximator.ofDegree(degree).within(points, Tolerance.of(0.1)))
                .isEqualTo(curve);
    }

    @Test
    void findsTheOneCubicBehindUnevenPoints() {
        assertThat(fitted(CUBIC, Shapes.sampled(50, t -> Shapes.cubic(t * t)), 1e-5)
                        .controlPoints())
                .hasSize(4);
    }

    @Test
    void seesThroughNoiseThatIsCoarserThanTheSpacing() {
        Random random = new Random(1);
        List<Vec3> points = Shapes.sampled(
                6000,
                t -> Shapes.circle(t).plus(Shapes.circle(random.nextDouble()).times(0.01 * random.nextDouble())));
        NurbsCurve curve = fitted(CUBIC.closed(), points, 0.012);
        assertThat(curve.controlPoints()).hasSizeLessThan(14);
        assertThat(curve.length(Tolerance.DEFAULT)).isBetween(6.25, 6.32);
        Shapes.assertSmoothSeam(curve);
    }

    @Test
    void doesNotRingAfterACornerOrOvershootATurnBack() {
        List<Vec3> points = new ArrayList<>(Shapes.sampled(11, t -> Vec3.of(t, 0)));
        points.addAll(Shapes.sampled(6, t -> Vec3.of(1 - t / 2, 0)));
        points.addAll(Shapes.sampled(11, t -> Vec3.of(0.5, t)));
        NurbsCurve curve = fitted(CUBIC, points, 1e-3);
        assertThat(swing(curve, points)).isLessThan(0.02);
        assertThat(curve.length(Tolerance.DEFAULT)).isBetween(2.49, 2.53);
    }

    @ParameterizedTest
    @CsvSource({"1e-60, 0", "1e60, 0", "1, 1e7"})
    void worksAtAnySizeAndPlace(double size, double shift) {
        List<Vec3> points =
                Shapes.sampled(40, t -> Shapes.circle(0.75 * t).times(size).plus(Vec3.of(shift, shift, shift)));
        NurbsCurve curve = CUBIC.within(points, Tolerance.of(1e-3 * size));
        assertThat(curve.controlPoints()).hasSizeLessThan(9).allMatch(point -> point.z() == shift);
        assertThat(Shapes.sampled(200, curve::pointAt))
                .allMatch(point -> Math.abs(point.distanceTo(Vec3.of(shift, shift, shift)) / size - 1) < 3e-3);
    }

    @Test
    void givenParametersAreKept() {
        List<Vec3> points = Shapes.walk(6, 15);
        double[] u = Parameterization.uniform().parametersOf(points);
        NurbsCurve curve = fitted(CUBIC.withParameters(u), points, 0.2);
        for (int i = 0; i < u.length; i++) {
            assertThat(curve.pointAt(u[i]).distanceTo(points.get(i))).isLessThanOrEqualTo(0.2);
        }
    }

    @Test
    void refusesATooFineToleranceWithOneThatWorks() {
        List<Vec3> points = Shapes.sampled(8, Shapes::cubic);
        assertThatExceptionOfType(ToleranceException.class)
                .isThrownBy(() -> CUBIC.within(points, Tolerance.of(1e-300)))
                .satisfies(refusal -> fitted(CUBIC, points, refusal.finest().distance()));
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> CUBIC.within(Shapes.walk(1, 50), Tolerance.DEFAULT));
        } finally {
            Thread.interrupted();
        }
    }

    /** The counts are the fewest that SciPy 1.17's FITPACK reaches at any smoothing and parameterization. */
    @ParameterizedTest
    @CsvSource({"selig-e387.dat, 1e-4, 19", "raceline-suzuka.csv, 0.05, 159"})
    void needsFarFewerControlPointsThanFitpack(String name, double tolerance, int fitpack) throws IOException {
        Path file = Path.of(System.getProperty("batten.root"), "../shared/corpus/points", name);
        assumeTrue(Files.exists(file), "the corpus is not here");
        List<Vec3> points = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.strip().split("[ ,]+"))
                .map(cells -> Vec3.of(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                .toList();
        assertThat(fitted(CUBIC, points, tolerance).controlPoints()).hasSizeLessThan((int) (0.85 * fitpack));
    }
}
