package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.formula;
import static dev.batten.nurbs.Curves.point;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits and conversions that keep the shape within a tolerance, at equal parameters. */
class ApproximatingEditsTest {
    private static final Tolerance FINE = Tolerance.of(1e-9);

    private static Tolerance tolerance(Random random) {
        return Tolerance.of(Math.pow(10, random.nextDouble(-4, 0.5)));
    }

    @Seeded
    void removalUndoesInsertion(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random).withDegreeRaised(7).clamped();
        NurbsCurve refined = curve.withKnotsInserted(
                random.doubles(12).map(curve.domain()::at).toArray());
        NurbsCurve reduced = refined.withKnotsRemoved(FINE);
        assertThat(reduced.knots().size())
                .as("%s", Arrays.toString(curve.weights()))
                .isLessThanOrEqualTo(curve.knots().size());
        assertThat(Truth.gap(refined, reduced)).isLessThan(1e-9);
    }

    @Seeded
    void removalKeepsItsToleranceAndTheEnds(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        Tolerance tolerance = tolerance(random);
        NurbsCurve reduced = curve.withKnotsRemoved(tolerance);
        assertThat(Truth.gap(curve, reduced)).isLessThanOrEqualTo(tolerance.distance());
        assertThat(Truth.samples(reduced, 1))
                .startsWith(curve.clamped().controlPoints().get(0));
    }

    @Test
    void removalThinsADenseCurve() {
        NurbsCurve dense = NurbsCurve.from(Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 10, 3, Interval.of(0, 30)), FINE);
        NurbsCurve thin = dense.withKnotsRemoved(Tolerance.of(1e-3));
        assertThat(Truth.gap(dense, thin)).isLessThan(1e-3);
        assertThat(thin.controlPoints().size()).isLessThan(dense.controlPoints().size() / 5);
    }

    @Test
    void removalMendsBezierPiecesButLeavesAGap() {
        NurbsCurve curve = Curves.meander(6);
        NurbsCurve apart = curve.withKnotsInserted(1, 1, 1, 2, 2, 2);
        assertThat(apart.withKnotsRemoved(FINE).knots()).isEqualTo(curve.knots());
        NurbsCurve broken = apart.withControlPoint(4, Vec3.ZERO);
        assertThat(broken.withKnotsRemoved(FINE).knots().multiplicity(1)).isEqualTo(4);
        assertThat(Truth.gap(broken, broken.withDegreeLowered(2, Tolerance.of(1e-3))))
                .isLessThan(1e-3);
    }

    @Seeded
    void loweringUndoesRaising(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed)).clamped();
        NurbsCurve lowered = curve.withDegreeRaised(curve.degree() + 2).withDegreeLowered(curve.degree(), FINE);
        assertThat(Truth.gap(lowered, curve)).isLessThan(1e-9);
        if (Arrays.stream(curve.weights()).allMatch(weight -> weight > 0)) {
            assertThat(lowered.knots()).isEqualTo(curve.knots());
        }
    }

    @Seeded
    void loweringKeepsItsTolerance(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        int degree = random.nextInt(curve.degree()) + 1;
        Tolerance tolerance = tolerance(random);
        NurbsCurve lowered = curve.withDegreeLowered(degree, tolerance);
        assertThat(lowered.degree()).isEqualTo(degree);
        assertThat(Truth.gap(lowered, curve)).isLessThanOrEqualTo(tolerance.distance());
    }

    @ParameterizedTest
    @ValueSource(ints = {26, 40, 64})
    void aVeryHighDegreeIsLoweredToWhatCadSystemsRead(int degree) {
        Random random = new Random(degree);
        NurbsCurve curve = ControlPolygon.of(
                        Stream.generate(() -> point(random)).limit(degree + 3).toList(),
                        random.doubles(degree + 3, 0.5, 2).toArray())
                .clamped(degree);
        NurbsCurve lowered = curve.withDegreeLowered(25, Tolerance.DEFAULT);
        assertThat(Truth.gap(lowered, curve)).isLessThan(1e-7);
        assertThat(lowered.controlPoints()).hasSizeLessThan(200);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-4, 1e-7, 1e-10})
    void aHelixIsFollowedWithFewControlPoints(double distance) {
        Helix helix = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 10, 3, Interval.of(0, 20 * Math.PI));
        NurbsCurve spline = NurbsCurve.from(helix, Tolerance.of(distance));
        assertThat(Truth.gap(spline, helix)).isLessThan(distance);
        // An endless quintic through a circle's points at steps h is off by 2 r (h / (2 pi - h))^6 or a little less.
        double ideal = 10 * (1 + Math.pow(20 / distance, 1 / 6.0));
        assertThat((double) spline.breakpoints().length).isLessThan(1.3 * ideal);
    }

    @Seeded
    void aCurveKnownByItsPointsIsFollowed(@ForAll long seed) {
        Random random = new Random(seed);
        Curve curve = Curves.disguised(Curves.awkward(random));
        Tolerance tolerance = Tolerance.of(Math.pow(10, random.nextDouble(-8, 0)));
        NurbsCurve spline = NurbsCurve.from(curve, tolerance);
        assertThat(spline.knots().continuity()).isNotNegative();
        assertThat(Truth.gap(spline, curve)).isLessThan(tolerance.distance());
    }

    static Stream<Curve> troublesome() {
        return Stream.of(
                formula(-1, 2, u -> Vec3.of(u, Math.abs(u - 0.3))),
                formula(0, 1, u -> Vec3.of(u, Math.sqrt(u))),
                formula(-1, 1, u -> Vec3.of(u, Math.sqrt(Math.abs(1 - u * u)) * (1 - u * u))),
                formula(0, 10, u -> Vec3.of(u, Math.exp(-1e4 * (u - 3) * (u - 3)))),
                formula(0, 1, u -> Vec3.of(u, Math.sin(1024 * Math.PI * u) / 100)),
                formula(0, 2, u -> Vec3.of(u, u < 1 ? 0 : 1), 1),
                formula(0, 2, u -> Vec3.of(u, u * u), 1, Math.nextUp(1.0)),
                formula(0, 1, u -> Vec3.X));
    }

    @ParameterizedTest
    @MethodSource("troublesome")
    void kinksSpikesRipplesAndGapsAreFollowed(Curve curve) {
        NurbsCurve spline = NurbsCurve.from(curve, Tolerance.of(1e-5));
        assertThat(Truth.gap(spline, curve)).isLessThan(1e-5);
        assertThat(IntStream.rangeClosed(0, 9973)
                        .mapToDouble(i -> curve.domain().at(i / 9973.0)))
                .allMatch(u -> spline.pointAt(u).distanceTo(curve.pointAt(u)) < 1e-5);
    }

    @Test
    void aCurveThatBreaksItsContractIsRefused() {
        assertRefused(
                "jumps near parameter 0.29",
                () -> NurbsCurve.from(formula(0, 1, u -> Vec3.of(u, u < 0.3 ? 0 : 1)), FINE));
        assertRefused(
                "jumps near parameter",
                () -> NurbsCurve.from(formula(0, 1, u -> Vec3.of(u, u > 1e-200 ? 0 : 1)), FINE));
        assertRefused(
                "at parameter 0.0 is (0.0, NaN", () -> NurbsCurve.from(formula(0, 1, u -> Vec3.of(u, 0 / u)), FINE));
        assertRefused("must rise from the start", () -> NurbsCurve.from(formula(0, 1, u -> Vec3.X, 2), FINE));
    }

    @Seeded
    void knotsThatAllButMeetStopNoEdit(@ForAll long seed) {
        NurbsCurve curve = Curves.withSlivers(Curves.awkward(new Random(seed)));
        Tolerance tolerance = Tolerance.of(1e-3);
        assertThat(Truth.gap(curve, curve.withDegreeLowered(Math.min(2, curve.degree()), tolerance)))
                .isLessThan(1e-3);
        assertThat(Truth.gap(curve, curve.withKnotsRemoved(tolerance))).isLessThan(1e-3);
        assertThat(NurbsCurve.join(List.of(curve, curve.reversed()), FINE).length(FINE))
                .isCloseTo(2 * curve.length(FINE), within(3e-9));
    }
}
