package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.point;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Plane;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

/** Edits that keep the shape to rounding error. The curves reach 10 from the origin. */
class ExactEditsTest {
    private static final double ROUNDING = 1e-12;

    /** A rounded parameter moves a point by the speed too, which uneven knots and weights raise to a million. */
    private static final double ROUNDED_PARAMETERS = 1e-8;

    private static final Tolerance TOLERANCE = Tolerance.of(1e-9);

    @Seeded
    void insertingKnots(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        double[] knots = DoubleStream.concat(
                        random.doubles(3).map(curve.domain()::at),
                        Arrays.stream(curve.breakpoints())
                                .filter(u -> curve.knots().multiplicity(u) <= curve.degree()))
                .toArray();
        NurbsCurve refined = curve.withKnotsInserted(knots);
        assertThat(refined.knots().size()).isEqualTo(curve.knots().size() + knots.length);
        assertThat(Truth.gap(refined, curve)).isLessThan(ROUNDING);
    }

    @Seeded
    void cutting(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        List<NurbsCurve> parts = new ArrayList<>(curve.bezierPieces());
        assertThat(parts).hasSize(curve.breakpoints().length - 1);
        assertThat(parts).allMatch(piece -> piece.controlPoints().size() == curve.degree() + 1);
        parts.addAll(curve.splitAt(curve.domain().at(random.nextDouble())));
        parts.add(curve.clamped());
        for (NurbsCurve part : parts) {
            assertThat(part.knots().clamping()).isEqualTo(Clamping.BOTH);
            assertThat(Truth.gap(part, curve)).isLessThan(ROUNDING);
        }
    }

    @Seeded
    void raisingTheDegree(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        int degree = curve.degree() + random.nextInt(1, random.nextInt(8) == 0 ? 15 : 4);
        NurbsCurve raised = curve.withDegreeRaised(degree);
        assertThat(raised.degree()).isEqualTo(degree);
        assertThat(raised.knots().continuity()).isEqualTo(curve.knots().continuity());
        assertThat(raised.isRational()).isEqualTo(curve.clamped().isRational());
        assertThat(Truth.gap(raised, curve)).isLessThan(ROUNDING);
    }

    @Seeded
    void reversingAndChangingTheDomain(@ForAll long seed) {
        NurbsCurve curve = Curves.awkward(new Random(seed));
        Interval domain = curve.domain();
        assertThat(curve.reversed().domain()).isEqualTo(domain);
        assertThat(Truth.gap(curve.reversed(), u -> curve.pointAt(domain.clamp(domain.start() + domain.end() - u))))
                .isLessThan(ROUNDED_PARAMETERS);
        assertThat(Truth.gap(curve.withDomain(Interval.UNIT), t -> curve.pointAt(domain.at(t))))
                .isLessThan(ROUNDED_PARAMETERS);
    }

    @Test
    void knotsThatDoublesCannotMoveAreNotMoved() {
        NurbsCurve crowded =
                NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1e-20, 3e-20, 1, 1, 1), points(0, 0, 1, 2, 3, 2, 4, 0, 6, 1));
        assertThat(Truth.gap(crowded.reversed(), u -> crowded.pointAt(-u))).isLessThan(ROUNDING);
        assertRefused("too few digits", () -> crowded.withDomain(Interval.of(1, 2)));
    }

    @Seeded
    void transforming(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        Transform projection = Transform.projection(Plane.of(point(random), point(random)));
        assertThat(Truth.gap(curve.transformed(projection), u -> projection.applyToPoint(curve.pointAt(u))))
                .isLessThan(ROUNDING);
    }

    @Seeded
    void joiningCurvesOfAnyDegreeAndWeights(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve first = Curves.awkward(random);
        NurbsCurve loose = Curves.awkward(random);
        Vec3 shift = first.pointAt(first.domain().end())
                .minus(loose.pointAt(loose.domain().start()));
        NurbsCurve second = loose.transformed(Transform.translation(shift));
        NurbsCurve joined = NurbsCurve.join(List.of(first, second), TOLERANCE);
        assertThat(joined.degree()).isEqualTo(Math.max(first.degree(), second.degree()));
        assertThat(joined.knots().continuityAt(first.domain().end())).isZero();
        assertThat(Truth.gap(first, joined)).isLessThan(ROUNDING);
        for (Vec3 point : Truth.samples(second, 4)) {
            assertThat(joined.closestPoint(point).distance()).isLessThan(ROUNDED_PARAMETERS);
        }
        assertThat(joined.length(TOLERANCE))
                .isCloseTo(first.length(TOLERANCE) + second.length(TOLERANCE), within(3e-9));
    }

    @Test
    void weightsDoNotRunAwayAlongAChain() {
        List<NurbsCurve> arches = IntStream.range(0, 400)
                .mapToObj(i -> ControlPolygon.of(points(2 * i, 0, 2 * i + 1, 1, 2 * i + 2, 0), 1, 2, 9)
                        .bezier())
                .toList();
        NurbsCurve chain = NurbsCurve.join(arches, TOLERANCE);
        assertThat(Arrays.stream(chain.weights()).max().orElseThrow()).isLessThan(1e4);
        assertThat(chain.length(TOLERANCE)).isCloseTo(400 * Truth.length(arches.get(0), 1), within(1e-7));
    }

    @Test
    void aShortDomainIsStretchedToSurviveAfterALongOne() {
        NurbsCurve first = Segment.of(Vec3.of(-1, 0), Vec3.ZERO).toNurbs().withDomain(Interval.of(0, 1e9));
        NurbsCurve second = Curves.CUSP.withKnotsInserted(0.3, 0.7).withDomain(Interval.of(0, 1e-9));
        assertThat(NurbsCurve.join(List.of(first, second), TOLERANCE).length(TOLERANCE))
                .isCloseTo(1 + Curves.CUSP_LENGTH, within(1e-9));
    }

    @Test
    void endsWithinTheToleranceMeetHalfway() {
        List<Segment> legs = List.of(Segment.of(Vec3.ZERO, Vec3.X), Segment.of(Vec3.of(1, 0.5), Vec3.of(2, 2)));
        assertThat(NurbsCurve.join(legs, Tolerance.of(0.5)).controlPoints()).isEqualTo(points(0, 0, 1, 0.25, 2, 2));
        assertRefused("curve 1 starts at (1.0, 0.5, 0.0), which is 0.5 from", () -> NurbsCurve.join(legs, TOLERANCE));
    }

    @Seeded
    void movingTheSeamOfAPeriodicCurve(@ForAll long seed) {
        Random random = new Random(seed);
        int degree = random.nextInt(1, 6);
        NurbsCurve loop = ControlPolygon.of(
                        Stream.generate(() -> point(random)).limit(7).toList(),
                        random.doubles(7, 0.5, 2).toArray())
                .periodic(degree);
        double from = random.nextBoolean() ? random.nextInt(8) : random.nextDouble(7);
        NurbsCurve moved = loop.withSeamAt(from, TOLERANCE);
        assertThat(moved.domain()).isEqualTo(Interval.of(from, from + 7));
        assertThat(moved.knots().continuity()).isEqualTo(degree - 1);
        assertThat(Truth.gap(moved, u -> loop.pointAt(u % 7))).isLessThan(10 * ROUNDING);
        NurbsCurve part = loop.trimmedAcrossSeam(5.5, 2, TOLERANCE);
        assertThat(part.domain()).isEqualTo(Interval.of(5.5, 9));
        assertThat(Truth.gap(part, u -> loop.pointAt(u % 7))).isLessThan(10 * ROUNDING);
    }

    @Seeded
    void extendingATrimmedBezierCurveRestoresIt(@ForAll long seed) {
        NurbsCurve piece =
                Curves.awkward(new Random(seed)).bezierPieces().get(0).withDomain(Interval.UNIT);
        NurbsCurve restored =
                piece.trimmed(Interval.of(0.2, 0.8)).withKnotsInserted(0.5).extended(Interval.of(0.1, 0.9));
        assertThat(restored.domain()).isEqualTo(Interval.of(0.1, 0.9));
        assertThat(Truth.gap(restored, piece)).isLessThan(100 * ROUNDING);
    }

    @Test
    void anExtendedArcStaysRoundPastAHalfTurn() {
        NurbsCurve quarter = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.of(0, Math.PI / 2))
                .toNurbs();
        NurbsCurve most = quarter.extended(Interval.of(-10, 12));
        assertThat(most.length(TOLERANCE)).isGreaterThan(1.7 * Math.PI);
        assertThat(Truth.samples(most, 20)).allMatch(point -> Math.abs(point.length() - 1) < ROUNDING);
    }

    @Test
    void badEditsAreRefused() {
        NurbsCurve curve = Curves.CUSP;
        NurbsCurve hyperbola = Conics.hyperbolicArc(Vec3.ZERO, Vec3.X, Vec3.Y, 1, 1, Interval.of(-1, 1));
        assertRefused("infinity", () -> hyperbola.extended(Interval.of(-1, 9)));
        assertRefused("must hold the old one", () -> curve.extended(Interval.of(0.5, 2)));
        assertRefused("parameter NaN", () -> curve.withKnotsInserted(Double.NaN));
        assertRefused("at most 4 times", () -> curve.withKnotsInserted(0.5, 0.5, 0.5, 0.5, 0.5));
        assertRefused("at most 4 times", () -> curve.withKnotsInserted(1));
        assertRefused("must have length", () -> curve.splitAt(1));
        assertRefused("lie in [0.0, 1.0]", () -> curve.trimmed(Interval.of(0.5, 2)));
        assertRefused("ends are 1.0 apart", () -> curve.withSeamAt(0.5, TOLERANCE));
        assertRefused("pass the seam", () -> curve.trimmedAcrossSeam(0.2, 0.5, TOLERANCE));
        assertRefused("the raised degree is 2", () -> curve.withDegreeRaised(2));
        assertRefused("number is 4", () -> curve.withWeight(4, 1));
        assertRefused("weight 1 is -2.0", () -> curve.withWeight(1, -2));
        assertRefused("curves to join is 0", () -> NurbsCurve.join(List.of(), TOLERANCE));
    }
}
