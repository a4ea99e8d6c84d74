package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.point;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static dev.batten.nurbs.Truth.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProximityTest {
    private static final Tolerance FINE = Tolerance.of(1e-8);

    @Seeded
    void noSampleIsCloserThanTheClosestPoint(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        List<Vec3> samples = Truth.samples(curve, 400);
        for (int i = 0; i < 8; i++) {
            Vec3 query = point(random).times(i == 0 ? 1000 : 1);
            CurvePoint found = curve.closestPoint(query);
            double sampled =
                    samples.stream().mapToDouble(query::distanceTo).min().orElseThrow();
            assertThat(found.point()).isEqualTo(curve.pointAt(found.parameter()));
            assertThat(found.distance())
                    .isEqualTo(found.point().distanceTo(query))
                    .isLessThan(sampled + 1e-11);
            assertThat(curve.closestPoint(samples.get(random.nextInt(samples.size())))
                            .distance())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theCentreOfACircleHasAClosestPointAndTheLeastStepDecidesIt() {
        CircularArc circle = CircularArc.circle(Vec3.ZERO, Vec3.Z, 3);
        Measure measure = Measure.of(circle, FINE);
        assertThat(measure.closestPoint(Vec3.ZERO).distance()).isCloseTo(3, within(1e-14));
        assertThat(measure.closestPoint(circle.pointAt(4).times(1e-9)).parameter())
                .isCloseTo(4, within(1e-5));
        assertThat(measure.closestPoint(circle.pointAt(2).times(5)).parameter()).isCloseTo(2, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, -1e-12})
    void theNearerOfTwoNearlyEqualCandidatesWins(double offset) {
        // The point (3, 0) has its feet on y² = 4x at t = 1 and t = -1.
        NurbsCurve parabola = Conics.parabolicArc(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.of(-2, 3));
        assertThat(parabola.closestPoint(Vec3.of(3, offset)).parameter()).isCloseTo(Math.signum(offset), within(1e-11));
    }

    @Test
    void endsCornersCuspsAndGapsAreCandidates() {
        Measure corner = Measure.of(Polyline.of(points(0, 0, 1, 0, 1, 1)), FINE);
        assertThat(corner.closestPoint(Vec3.of(2, -1)).parameter()).isEqualTo(1);
        assertThat(corner.closestPoint(Vec3.of(1, 5)).parameter()).isEqualTo(2);
        assertNear(Curves.CUSP.closestPoint(Vec3.of(0.5, 2)).point(), Vec3.of(0.5, 0.75), 1e-15);
        NurbsCurve dashes = NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 1, 2, 2), points(0, 0, 1, 0, 5, 0, 7, 0));
        assertNear(dashes.closestPoint(Vec3.of(2, 0)).point(), Vec3.X, 1e-15);
        assertRefused("the point is (NaN", () -> dashes.closestPoint(Vec3.of(Double.NaN, 0)));
    }

    @Test
    void aQueryOnALongCurveLooksAtFewSpans() {
        NurbsCurve curve = Curves.meander(100_003);
        Vec3 query = curve.pointAt(77_777.7);
        assertThat(curve.closestPoint(query).parameter()).isCloseTo(77_777.7, within(1e-9));
        // Each span that is looked at costs some hundred bytes, so the bytes count the spans.
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        curve.closestPoint(query.plus(Vec3.Z));
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    }

    @Test
    void aCurveKnownByItsPointsHasAClosestPoint() {
        Helix helix = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.of(0, 40));
        CurvePoint found =
                Measure.of(helix, FINE).closestPoint(helix.pointAt(25).plus(Vec3.of(Math.cos(25), Math.sin(25))));
        assertThat(found.distance()).isCloseTo(1, within(1e-8));
        assertThat(found.parameter()).isCloseTo(25, within(1e-6));
    }

    @Test
    void deviationsAgreeWithClosedForms() {
        CircularArc arc = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, Interval.of(0.3, 2.3));
        Segment chord = Segment.of(arc.pointAt(0.3), arc.pointAt(2.3));
        CurvePoint top = Measure.of(arc, FINE).largestDeviationFrom(chord);
        assertThat(top.distance()).isCloseTo(2 - 2 * Math.cos(1), within(1e-8));
        assertThat(top.parameter()).isCloseTo(1.3, within(1e-3));
        CircularArc circle = CircularArc.circle(Vec3.ZERO, Vec3.Z, 2);
        assertThat(deviation(arc, circle.reversed(), 1e-6)).isLessThan(1e-12);
        assertThat(deviation(circle, arc, 1e-8)).isCloseTo(4 * Math.sin((Math.PI - 1) / 2), within(1e-8));
        assertThat(deviation(CircularArc.circle(Vec3.Z, Vec3.Z, 3), circle, 1e-8))
                .isCloseTo(Math.sqrt(2), within(1e-8));
        assertThat(deviation(Curves.disguised(arc), chord, 1e-8)).isCloseTo(2 - 2 * Math.cos(1), within(1e-8));
    }

    @Seeded
    void circlesThatAreAllButConcentricDeviateMostOnOneSide(@ForAll long seed) {
        Random random = new Random(seed);
        double offset = Math.pow(10, -8 + 8 * random.nextDouble());
        double radius = random.nextBoolean() ? 1000 : 900;
        double turn = 7 * random.nextDouble();
        CircularArc moved = CircularArc.of(
                Vec3.of(0.6, 0.8).times(offset), Vec3.X, Vec3.Y, radius, Interval.of(turn, turn + 2 * Math.PI));

        assertThat(deviation(CircularArc.circle(Vec3.ZERO, Vec3.Z, 1000), moved, 1e-8))
                .isCloseTo(1000 - radius + offset, within(1e-8));
    }

    private static double deviation(Curve curve, Curve from, double tolerance) {
        return Measure.of(curve, Tolerance.of(tolerance))
                .largestDeviationFrom(from)
                .distance();
    }

    @Seeded
    void noSampleDeviatesMoreThanTheLargestDeviation(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        NurbsCurve other = random.nextBoolean() ? Curves.awkward(random) : curve.withKnotsRemoved(Tolerance.of(0.1));
        CurvePoint found = Measure.of(curve, Tolerance.of(1e-5)).largestDeviationFrom(other);
        assertThat(other.closestPoint(found.point()).distance()).isCloseTo(found.distance(), within(1e-8));
        assertThat(Truth.samples(curve, 50))
                .allMatch(point -> other.closestPoint(point).distance() <= found.distance() + 1e-5);
    }

    @Test
    void aNarrowBumpOnALongCurveIsFound() {
        NurbsCurve line = Segment.of(Vec3.ZERO, Vec3.of(1000, 0)).toNurbs();
        NurbsCurve notched = Polyline.of(points(0, 0, 617, 0, 617.001, 0.5, 617.002, 0, 1000, 0))
                .toNurbs();
        assertThat(deviation(line, notched, 1e-8)).isCloseTo(0.001 * 0.5 / Math.hypot(0.5, 0.001), within(1e-8));
    }
}
