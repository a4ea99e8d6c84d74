package dev.batten.plot;

import static dev.batten.plot.Examples.HELIX;
import static dev.batten.plot.Examples.drawing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BasisPlotTest {
    private static NurbsCurve on(KnotVector knots, double... weights) {
        List<Vec3> points = IntStream.range(0, knots.controlPointCount())
                .mapToObj(i -> Vec3.of(i, i % 2))
                .toList();
        return NurbsCurve.of(knots, points, weights);
    }

    private static Picture pictureOf(NurbsCurve... curves) {
        return new Picture(BasisPlot.of(drawing(curves)).toSvg());
    }

    private static void assertGraph(List<Vec3> drawn, DoubleUnaryOperator function) {
        assertThat(drawn)
                .hasSizeGreaterThan(10)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(function.applyAsDouble(point.x()), within(3e-3)));
    }

    @Test
    void drawsTheTextbookFunctionsAroundADoubleKnot() {
        Picture picture = pictureOf(on(KnotVector.of(2, 0, 0, 0, 1, 1, 3, 3, 3)));

        List<List<Vec3>> graphs = picture.lines("basis");
        assertThat(graphs).hasSize(5);
        assertGraph(graphs.get(0), u -> (1 - u) * (1 - u));
        assertGraph(graphs.get(1), u -> 2 * u * (1 - u));
        assertGraph(graphs.get(2), u -> u < 1 ? u * u : (3 - u) * (3 - u) / 4);
        assertGraph(graphs.get(3), u -> (3 - u) * (u - 1) / 2);
        assertGraph(graphs.get(4), u -> (u - 1) * (u - 1) / 4);
        assertThat(picture.texts("//text")).contains("N₀", "N₄", "×2", "curve 1: basis of degree 2");
    }

    @Test
    void weightsGiveTheRationalFunctions() {
        Picture picture = pictureOf(on(KnotVector.of(2, 0, 0, 0, 1, 1, 1), 1, 5, 1));

        assertGraph(picture.lines("basis").get(1), u -> 10 * u * (1 - u) / (1 + 8 * u * (1 - u)));
        assertThat(picture.texts("//text")).contains("R₁", "curve 1: rational basis of degree 2");
    }

    @Test
    void anUnclampedCurveShowsItsDomainAlone() {
        List<List<Vec3>> graphs =
                pictureOf(on(KnotVector.periodicUniform(2, 3))).lines("basis");

        assertGraph(graphs.get(0), u -> (1 - u) * (1 - u) / 2);
        assertThat(graphs.get(0).get(0).x()).isCloseTo(0, within(1e-3));
    }

    @Test
    void aFunctionEndsAtItsPeakWhereTheCurveMayComeApart() {
        List<Vec3> second =
                pictureOf(on(KnotVector.of(1, 0, 0, 1, 1, 2, 2))).lines("basis").get(1);

        assertThat(second.get(second.size() - 1).distanceTo(Vec3.of(1, 1))).isLessThan(3e-3);
    }

    @Test
    void eachCurveGetsAPanel() {
        Picture picture = pictureOf(on(KnotVector.clampedUniform(1, 2)), on(KnotVector.clampedUniform(3, 6)));

        assertThat(picture.texts("//text")).contains("curve 1: basis of degree 1", "curve 2: basis of degree 3");
        assertThat(picture.pixels("basis")).hasSize(8);
    }

    @Test
    void refusesWhatCannotBeShown() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BasisPlot.of(drawing(HELIX)))
                .withMessageContaining("curve 1 has no exact NURBS form");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BasisPlot.of(drawing()))
                .withMessageContaining("from 1 to 12");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pictureOf(on(KnotVector.clampedUniform(3, 1001))))
                .withMessageContaining("1001 basis functions");
    }
}
