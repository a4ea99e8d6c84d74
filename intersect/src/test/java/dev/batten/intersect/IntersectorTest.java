package dev.batten.intersect;

import static dev.batten.intersect.Shapes.at;
import static dev.batten.intersect.Shapes.circle;
import static dev.batten.intersect.Shapes.polyline;
import static dev.batten.intersect.Shapes.powers;
import static dev.batten.intersect.Shapes.shifted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntersectorTest {
    private static final Intersector INTERSECTOR = Intersector.within(Tolerance.DEFAULT);

    /** A curve as a plugin would give it: a domain and points. */
    private record Formula(Interval domain, DoubleFunction<Vec3> point) implements Curve {
        @Override
        public Vec3 pointAt(double u) {
            return point.apply(u);
        }
    }

    private static final Curve SINE = new Formula(Interval.of(0.5, 10), u -> at(u, Math.sin(u)));

    private static double[] parameters(List<Intersection> found) {
        return found.stream().mapToDouble(hit -> ((Intersection.Point) hit).u()).toArray();
    }

    @Test
    void curveOfPointsAloneIsPolishedFarBelowTheTolerance() {
        Intersector coarse = Intersector.within(Tolerance.of(1e-3));
        List<Intersection> crossings = coarse.between(SINE, Segment.of(Vec3.ZERO, at(11, 0)));
        assertThat(crossings).hasOnlyElementsOfType(Intersection.Crossing.class);
        assertThat(parameters(crossings))
                .containsExactly(new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI}, within(1e-13));

        List<Intersection> touches = coarse.between(SINE, Segment.of(at(0, 1), at(11, 1)));
        assertThat(touches).hasOnlyElementsOfType(Intersection.Tangency.class);
        assertThat(parameters(touches)).containsExactly(new double[] {Math.PI / 2, 5 * Math.PI / 2}, within(1e-10));
    }

    @Test
    void toleranceIsJudgedOnTheCurveItself() {
        assertThat(INTERSECTOR.between(SINE, Segment.of(at(0, 1 + 0.99e-7), at(11, 1 + 0.99e-7))))
                .hasSize(2);
        assertThat(INTERSECTOR.between(SINE, Segment.of(at(0, 1 + 1.01e-7), at(11, 1 + 1.01e-7))))
                .isEmpty();
    }

    @Test
    void runningAlongsideIsJudgedOnTheCurveItself() {
        Curve round = new Formula(Interval.of(0, 3), u -> Shapes.onCircle(10, u));
        assertThat(INTERSECTOR.between(round, circle(0, 0, 10 + 0.98e-7, -1)))
                .singleElement()
                .isInstanceOf(Intersection.Overlap.class);
        assertThat(INTERSECTOR.between(round, circle(0, 0, 10 + 1.02e-7, -1))).isEmpty();
    }

    @Test
    void partsOfOneHelixOverlap() {
        Helix one = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 20, 5, Interval.of(0, 9));
        Helix other = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 20, 5, Interval.of(2, 14));
        assertThat(INTERSECTOR.between(one, other))
                .singleElement()
                .isInstanceOfSatisfying(Intersection.Overlap.class, overlap -> {
                    assertThat(new double[] {
                                overlap.u().start(),
                                overlap.u().end(),
                                overlap.v().start(),
                                overlap.v().end()
                            })
                            .containsExactly(new double[] {2, 9, 2, 9}, within(1e-13));
                    assertThat(overlap.sameDirection()).isTrue();
                });
    }

    @Test
    void closedFormulaCrossesItselfOnce() {
        Curve eight = new Formula(Interval.of(0, 2 * Math.PI), u -> at(Math.cos(u), Math.sin(2 * u)));
        assertThat(parameters(INTERSECTOR.self(eight))).containsExactly(new double[] {Math.PI / 2}, within(1e-13));
    }

    @Test
    void arcsAnswerInTheirAngles() {
        CircularArc one = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 1, Interval.of(0, 3));
        CircularArc other = CircularArc.of(Vec3.X, Vec3.X, Vec3.Y, 1, Interval.of(0, 3));
        assertThat(INTERSECTOR.between(one, other))
                .singleElement()
                .isInstanceOfSatisfying(Intersection.Crossing.class, hit -> {
                    assertThat(hit.u()).isCloseTo(Math.PI / 3, within(1e-14));
                    assertThat(hit.v()).isCloseTo(2 * Math.PI / 3, within(1e-14));
                    assertThat(hit.point().distanceTo(at(0.5, Math.sqrt(0.75)))).isLessThan(1e-14);
                });
    }

    @Test
    void tooFineAToleranceIsRefusedWithOneThatWorks() {
        NurbsCurve a = shifted(polyline(0, 0, 1, 1), 1e10, 0, 0);
        NurbsCurve b = shifted(polyline(0, 1, 1, 0), 1e10, 0, 0);
        ToleranceException refusal = catchThrowableOfType(ToleranceException.class, () -> INTERSECTOR.between(a, b));
        assertThat(refusal.finest().distance()).isBetween(Math.ulp(1e10), 10 * Math.ulp(1e10));
        assertThat(parameters(Intersector.within(refusal.finest()).between(a, b)))
                .containsExactly(0.5);
    }

    @Test
    void parametersTooCoarseToNameAResultAreRefused() {
        NurbsCurve coarse = polyline(0, 0, 1, 0).withDomain(Interval.of(1e12, 1e12 + 1));
        assertThatThrownBy(() -> INTERSECTOR.between(coarse, polyline(0.3, -1, 0.3, 1)))
                .isInstanceOf(ToleranceException.class)
                .hasMessageContaining("spacing of parameters");
    }

    @Test
    void resultThatExtremeWeightsLeaveWithoutAParameterIsRefused() {
        NurbsCurve rushed = polyline(0, 0, 1, 0).withWeight(1, 1e-18);
        assertThatThrownBy(() -> INTERSECTOR.between(rushed, polyline(0.3, -1, 0.3, 1)))
                .isInstanceOf(ToleranceException.class)
                .hasMessageContaining("spacing of parameters");
    }

    @Test
    void weightsBeyondAllUseAreRefused() {
        assertThatThrownBy(() -> INTERSECTOR.self(polyline(0, 0, 1, 0).withWeight(1, 1e99)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("differ by a factor of 1.0E99");
    }

    @Test
    void interruptionStopsTheSearch() {
        NurbsCurve circle = circle(0, 0, 1, 0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> INTERSECTOR.between(circle, circle)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void manyCirclesMeetAsTheirCentresSay() {
        Random random = new Random(3);
        List<Vec3> centres = IntStream.range(0, 150)
                .mapToObj(i -> at(30 * random.nextDouble(), 30 * random.nextDouble()))
                .toList();
        List<NurbsCurve> circles =
                centres.stream().map(c -> circle(c.x(), c.y(), 1, 0)).toList();
        List<List<Integer>> expected = new ArrayList<>();
        for (int i = 0; i < centres.size(); i++) {
            for (int j = i + 1; j < centres.size(); j++) {
                if (centres.get(i).distanceTo(centres.get(j)) < 2) {
                    expected.addAll(List.of(List.of(i, j), List.of(i, j)));
                }
            }
        }
        List<Meeting> found = INTERSECTOR.among(circles);
        assertThat(found)
                .extracting(meeting -> List.of(meeting.first(), meeting.second()))
                .isNotEmpty()
                .isEqualTo(expected);
        assertThat(INTERSECTOR.withExecutor(ForkJoinPool.commonPool()).among(circles))
                .isEqualTo(found);
        assertThat(INTERSECTOR.between(circles.subList(0, 70), circles.subList(70, 150)))
                .extracting(meeting -> List.of(meeting.first(), 70 + meeting.second()))
                .isEqualTo(expected.stream()
                        .filter(pair -> pair.get(0) < 70 && pair.get(1) >= 70)
                        .toList());
    }

    @Test
    void amongIncludesEachCurveWithItself() {
        assertThat(INTERSECTOR.among(List.of(polyline(5, 5, 6, 6), polyline(-1, -1, 1, 1, 1, -1, -1, 1))))
                .containsExactly(new Meeting(1, 1, new Intersection.Crossing(0.5, 2.5, Vec3.ZERO)));
        assertThat(INTERSECTOR.among(List.of())).isEmpty();
    }

    @Test
    void closestPairIsTheGlobalOne() {
        ClosestPair circles = INTERSECTOR.closestPair(circle(0, 0, 1, 0), circle(3, 4, 2, 1));
        assertThat(circles.distance()).isCloseTo(2, within(1e-14));
        assertThat(circles.onFirst().distanceTo(at(0.6, 0.8))).isLessThan(1e-7);

        ClosestPair nearTie = INTERSECTOR.closestPair(polyline(0, 1 + 3e-7, 1, 5, 2, 1, 3, 5), polyline(-9, 0, 9, 0));
        assertThat(nearTie.onFirst()).isEqualTo(at(2, 1));

        assertThat(INTERSECTOR
                        .closestPair(circle(0, 0, 1, 0), circle(0, 0, 3, 1))
                        .distance())
                .isCloseTo(2, within(1e-7));
        assertThat(INTERSECTOR
                        .closestPair(circle(0, 0, 1, 0), circle(0, 0, 1, 1))
                        .distance())
                .isLessThan(1e-7);
        assertThat(INTERSECTOR
                        .closestPair(SINE, Segment.of(Vec3.of(0, 4, 4), Vec3.of(4, 4, 4)))
                        .distance())
                .isCloseTo(5, within(1e-13));
    }

    @Test
    void circlesOnOneAxisAreAsFarApartAsTheirRadiiAndHeights() {
        Transform tilt = Transform.rotation(Line.of(Vec3.X, Vec3.of(1, 2, 3)), 1);
        NurbsCurve rim = circle(0, 0, 1e5, 0).transformed(tilt);
        NurbsCurve hub = shifted(circle(0, 0, 6e4, 1), 0, 0, 3e4).transformed(tilt);
        Curve shaft = Segment.of(Vec3.of(0, 0, -5), Vec3.of(0, 0, 7)).transformed(tilt);

        assertThat(INTERSECTOR.closestPair(rim, hub).distance()).isCloseTo(5e4, within(1e-7));
        assertThat(INTERSECTOR.closestPair(shaft, rim).distance()).isCloseTo(1e5, within(1e-7));
    }

    @Test
    void circlesThatAreAllButConcentricAreNearestOnOneSide() {
        Random random = new Random(5);
        for (int i = 0; i < 100; i++) {
            double offset = Math.pow(10, -7 + 7 * random.nextDouble());
            Vec3 centre = Shapes.onCircle(offset, 7 * random.nextDouble());
            double height = random.nextBoolean() ? 0 : 3;
            NurbsCurve inner = shifted(circle(centre.x(), centre.y(), 6, random.nextDouble()), 0, 0, height);
            NurbsCurve outer = Shapes.reparameterized(circle(0, 0, 10, 0), 0.2 + random.nextDouble());

            assertThat(INTERSECTOR.closestPair(outer, inner).distance())
                    .isCloseTo(Math.hypot(4 - offset, height), within(1e-7));
        }
    }

    @Test
    void pointsAreLocatedRightUpToTheTolerance() {
        Transform tilt = Transform.rotation(Line.of(Vec3.X, Vec3.of(1, 2, 3)), 1);
        NurbsCurve ring = circle(0, 0, 2, 0).transformed(tilt);
        for (double angle = 0; angle < 6; angle += Math.PI / 8) {
            assertThat(INTERSECTOR.locate(tilt.applyToPoint(Shapes.onCircle(2 - 2e-7, angle)), ring))
                    .isEqualTo(Location.INSIDE);
            assertThat(INTERSECTOR.locate(tilt.applyToPoint(Shapes.onCircle(2 + 5e-8, angle)), ring))
                    .isEqualTo(Location.ON);
            assertThat(INTERSECTOR.locate(tilt.applyToPoint(Shapes.onCircle(2 + 2e-7, angle)), ring))
                    .isEqualTo(Location.OUTSIDE);
        }
        assertThat(INTERSECTOR.locate(tilt.applyToPoint(Vec3.of(0, 0, 1e-3)), ring))
                .isEqualTo(Location.OUTSIDE);
    }

    @Test
    void bothLobesOfABowTieAreInside() {
        NurbsCurve bowTie = polyline(-1, -1, 1, 1, 1, -1, -1, 1, -1, -1);
        assertThat(List.of(at(0.5, 0), at(-0.5, 0), at(0, 0.5)))
                .extracting(point -> INTERSECTOR.locate(point, bowTie))
                .containsExactly(Location.INSIDE, Location.INSIDE, Location.OUTSIDE);
    }

    @Test
    void openCurveHasNoInside() {
        assertThatThrownBy(() -> INTERSECTOR.locate(Vec3.ZERO, powers(1, 2, -1, 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("closed");
    }
}
