package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.bezier;
import static dev.batten.nurbs.Curves.points;
import static dev.batten.nurbs.Truth.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TessellationTest {
    private static void assertFollows(Curve curve, Tessellation polyline, double distance) {
        double[] parameters = polyline.parameters();
        List<Vec3> vertices = polyline.vertices();
        assertThat(parameters)
                .isSorted()
                .startsWith(curve.domain().start())
                .endsWith(curve.domain().end());
        double worst = 0;
        for (int i = 1; i < parameters.length; i++) {
            assertNear(vertices.get(i), curve.pointAt(parameters[i]), 1e-8);
            for (int j = 1; j < 16; j++) {
                Vec3 point = curve.pointAt(
                        Interval.of(parameters[i - 1], parameters[i]).at(j / 16.0));
                worst = Math.max(worst, Truth.distanceToSegment(point, vertices.get(i - 1), vertices.get(i)));
            }
        }
        assertThat(worst).isLessThanOrEqualTo(distance);
    }

    @Seeded
    void everyPointIsWithinTheToleranceOfItsChord(@ForAll long seed) {
        Random random = new Random(seed);
        NurbsCurve curve = Curves.awkward(random);
        for (double distance : new double[] {3, 0.3, 1e-2, 1e-3}) {
            assertFollows(curve, curve.tessellate(Tolerance.of(distance)), distance);
        }
        assertFollows(
                curve, Measure.of(Curves.disguised(curve), Tolerance.of(1e-2)).tessellate(), 1e-2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aCircleGetsFewMoreVerticesThanItMust(double distance) {
        CircularArc circle = CircularArc.circle(Vec3.ZERO, Vec3.Z, 5);
        Tessellation polyline = Measure.of(circle, Tolerance.of(distance)).tessellate();
        assertFollows(circle, polyline, distance);
        assertThat((double) polyline.size()).isLessThan(5 + 1.08 * Math.PI / Math.acos(1 - distance / 5));
    }

    @Test
    void denseKnotsDoNotForceDenseVertices() {
        NurbsCurve circle = CircularArc.circle(Vec3.ZERO, Vec3.Z, 5).toNurbs();
        NurbsCurve dense =
                circle.withKnotsInserted(new Random(1).doubles(5000, 0, 6.28).toArray());
        Tessellation polyline = dense.tessellate(Tolerance.of(1e-2));
        assertFollows(dense, polyline, 1e-2);
        assertThat(polyline.size()).isLessThan(55);
    }

    @Test
    void aPolylineKeepsItsCornersExactlyAndLosesTheRest() {
        Polyline polyline = Polyline.of(points(0.1, 0.3, 1, 0.3, 1, 0.3, 2.7, 0.3, 2.7, 5.1, 2.7, 1.9));
        assertThat(Measure.of(polyline, Tolerance.DEFAULT).tessellate().vertices())
                .isEqualTo(points(0.1, 0.3, 2.7, 0.3, 2.7, 5.1, 2.7, 1.9));
    }

    @Test
    void aStraightCurveThatTurnsBackIsFollowedToItsTurn() {
        NurbsCurve thereAndBack = bezier(0, 0, 2, 0, 1, 0);
        Tessellation polyline = thereAndBack.tessellate(Tolerance.of(1e-6));
        assertFollows(thereAndBack, polyline, 1e-6);
        assertThat(polyline.size()).isLessThan(6);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 25, 64})
    void aCuspOfAnyDegreeIsFollowed(int degree) {
        Tessellation polyline =
                Curves.CUSP.withDegreeRaised(degree).withKnotsInserted(0.123).tessellate(Tolerance.of(1e-4));
        assertFollows(Curves.CUSP, polyline, 1e-4);
        assertThat(polyline.size()).isLessThan(110);
    }

    @Test
    void bothSidesOfAGapAreVertices() {
        List<Vec3> points = points(0, 0, 1, 0, 5, 0, 7, 0);
        NurbsCurve dashes = NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 1, 2, 2), points);
        assertThat(dashes.tessellate(Tolerance.DEFAULT).vertices()).isEqualTo(points);
    }

    @Test
    void aVeryFinePolylineIsStoredWhole() {
        Tessellation polyline =
                CircularArc.circle(Vec3.ZERO, Vec3.Z, 1).toNurbs().tessellate(Tolerance.of(5e-11));
        List<Vec3> vertices = polyline.vertices();
        assertThat(polyline.size()).isBetween(314_000, 340_000);
        assertThat(IntStream.range(1, vertices.size())
                        .mapToDouble(i -> 1
                                - vertices.get(i)
                                        .towards(vertices.get(i - 1), 0.5)
                                        .length())
                        .max()
                        .orElseThrow())
                .isLessThan(5e-11);
    }
}
