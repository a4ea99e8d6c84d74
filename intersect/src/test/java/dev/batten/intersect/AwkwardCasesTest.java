package dev.batten.intersect;

import static dev.batten.intersect.Case.crossing;
import static dev.batten.intersect.Case.overlap;
import static dev.batten.intersect.Case.tangency;
import static dev.batten.intersect.Shapes.arc;
import static dev.batten.intersect.Shapes.at;
import static dev.batten.intersect.Shapes.bezier;
import static dev.batten.intersect.Shapes.circle;
import static dev.batten.intersect.Shapes.onCircle;
import static dev.batten.intersect.Shapes.polyline;
import static dev.batten.intersect.Shapes.powers;
import static dev.batten.intersect.Shapes.shifted;
import static dev.batten.intersect.Shapes.spline;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ControlPolygon;
import dev.batten.nurbs.NurbsCurve;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Degenerate contacts with answers in closed form. */
class AwkwardCasesTest {
    private static final Vec3 O = Vec3.ZERO;
    private static final NurbsCurve X_AXIS = polyline(-2, 0, 3, 0);
    private static final NurbsCurve Y_AXIS = polyline(0, -2, 0, 3);
    private static final NurbsCurve PARABOLA = powers(1, 2, -1, 0.7);
    private static final NurbsCurve CUSP = powers(2, 3, -1, 0.7);
    private static final NurbsCurve SQUARE = polyline(0, 0, 1, 0, 1, 1, 0, 1, 0, 0);

    /** Out along the x axis to 1.8, where t = 0.6, and back to 1. */
    private static final NurbsCurve THERE_AND_BACK = bezier(0, 0, 3, 0, 1, 0);

    @ParameterizedTest
    @MethodSource({
        "touches",
        "highContacts",
        "knotsAroundTouches",
        "cusps",
        "corners",
        "degenerates",
        "overlaps",
        "sideBySide",
        "selves"
    })
    void isRightAlsoSwappedReversedRefinedAndMoved(Case awkward) {
        awkward.variants(new Random(2)).forEach(Case::check);
    }

    private static Case lifted(String id, double height, Case.Expected... expected) {
        return Case.of(id, shifted(PARABOLA, 0, height, 0), X_AXIS, expected);
    }

    static Stream<Case> touches() {
        double root = Math.sqrt(1.01e-7);
        return Stream.of(
                lifted("touch", 0, tangency(O, 1e-7)),
                lifted("touch just inside", 0.999e-7, tangency(O, 2e-7)),
                lifted("miss just outside", 1.001e-7),
                lifted("dip that stays inside", -0.99e-7, tangency(O, 2e-7)),
                lifted("dip that just leaves", -1.01e-7, crossing(at(-root, 0), 1e-7), crossing(at(root, 0), 1e-7)),
                Case.of("skew touch", shifted(Y_AXIS, 0, 0, 0.999e-7), PARABOLA, crossing(O, 2e-7)),
                Case.of("skew miss", shifted(Y_AXIS, 0, 0, 1.001e-7), PARABOLA),
                Case.of("touch from above the plane", shifted(PARABOLA, 0, 0, 0.9e-7), X_AXIS, tangency(O, 2e-7)),
                Case.of("shallow crossing", polyline(-1, -1e-5, 1, 1e-5), X_AXIS, crossing(O, 1e-5)),
                Case.of("crossing below the angle", polyline(-1, -5e-7, 1, 5e-7), X_AXIS, tangency(O, 0.21)),
                Case.of(
                        "circles touching at both seams",
                        circle(-1, 0, 1, 0),
                        circle(2, 0, 2, Math.PI),
                        tangency(O, 1e-7)),
                Case.of(
                        "both seams inside a touch",
                        circle(-1, 0, 1, 1e-4),
                        circle(-2, 0, 2, -0.5e-4),
                        tangency(O, 1e-7)),
                Case.of("nearly equal circles", circle(-1, 0, 1, 1), circle(-1.0001, 0, 1.0001, 2), tangency(O, 1e-5)));
    }

    static Stream<Case> highContacts() {
        return IntStream.of(3, 4, 5, 6, 7, 9, 12)
                .mapToObj(n ->
                        Case.of("y = x^" + n, powers(1, n, -1, 0.7), X_AXIS, tangency(O, Math.pow(1e-7, 1.0 / n))));
    }

    /** Between two knots that lie almost where the gap leaves the tolerance, it is far from level. */
    static Stream<Case> knotsAroundTouches() {
        return IntStream.of(2, 3, 4, 8, 12).mapToObj(n -> {
            double edge = Math.pow(1e-7, 1.0 / n);
            NurbsCurve knotted = powers(1, n, -1, 1).withKnotsInserted(0.5 - 0.49 * edge, 0.5 + 0.49 * edge);
            return Case.of("knots around y = x^" + n, knotted, X_AXIS, tangency(O, edge));
        });
    }

    static Stream<Case> cusps() {
        return Stream.of(
                Case.of("cusp along a line", CUSP, X_AXIS, tangency(O, 1e-6)),
                Case.of("cusp onto a line", CUSP, Y_AXIS, crossing(O, 1e-6)),
                Case.of("cusp at a halving", powers(2, 3, -1, 1), X_AXIS, tangency(O, 1e-6)),
                Case.of("cusp short of a line", shifted(CUSP, 2e-7, 0, 0), Y_AXIS),
                Case.of(
                        "line through both legs of a cusp",
                        CUSP,
                        shifted(Y_AXIS, 1e-2, 0, 0),
                        crossing(at(1e-2, 1e-3), 1e-7),
                        crossing(at(1e-2, -1e-3), 1e-7)),
                Case.of("cusp against itself", CUSP, CUSP, overlap(at(1, -1), at(0.49, 0.343))),
                Case.of("halt without a turn", powers(3, 3, -1, 0.7), X_AXIS, crossing(O, 1e-6)),
                Case.of("flat cusp", powers(4, 5, -1, 0.7), Y_AXIS, crossing(O, 1e-6)));
    }

    static Stream<Case> corners() {
        return Stream.of(
                Case.of("end to end, smoothly", arc(0, 0, 1, 0, 1), arc(0, 0, 1, 1, 2), tangency(onCircle(1, 1), 1e-7)),
                Case.of("end to end, straight", polyline(-1, 0, 0, 0), polyline(0, 0, 1, 0), tangency(O, 1e-7)),
                Case.of("ends just apart", polyline(-1, 0, 0, 0), polyline(1.1e-7, 0, 1, 0)),
                Case.of("end running into a line", powers(1, 2, 0, 1), X_AXIS, tangency(O, 1e-7)),
                Case.of("corner on a line", polyline(-1, 1, 0, 0, 1, 1), X_AXIS, crossing(O, 1e-7)),
                Case.of(
                        "corner on a corner",
                        polyline(-1, 1, 0, 0, 1, 1),
                        polyline(-1, -2, 0, 0, 1, -2),
                        crossing(O, 1e-7)),
                Case.of(
                        "seam of an unclamped curve",
                        ControlPolygon.of(List.of(at(-1, 0), at(1, 0), at(1, 2), at(-1, 2)))
                                .periodic(2),
                        polyline(-1, 3, -1, 0, 1, 0, 1, 3, 0.5, 2, -0.5, 2),
                        tangency(O, 1e-7),
                        tangency(at(1, 1), 1e-7),
                        tangency(at(0, 2), 1e-7),
                        tangency(at(-1, 1), 1e-7)),
                Case.of("seam corner on a line", SQUARE, polyline(-1, 1, 1, -1), crossing(O, 1e-7)),
                Case.of(
                        "line through a seam",
                        circle(0, 0, 1, 0),
                        X_AXIS,
                        crossing(at(1, 0), 1e-7),
                        crossing(at(-1, 0), 1e-7)),
                Case.of(
                        "both legs of a needle",
                        polyline(-1e-7, 1, 0, -1, 1e-7, 1),
                        X_AXIS,
                        crossing(at(-0.5e-7, 0), 1e-9),
                        crossing(at(0.5e-7, 0), 1e-9)));
    }

    static Stream<Case> degenerates() {
        NurbsCurve dot = bezier(0, 0, 0, 0, 0, 0, 0, 0);
        NurbsCurve straight = bezier(IntStream.range(0, 52)
                .mapToDouble(i -> i % 2 == 0 ? Math.pow(i / 50.0, 3) : 0)
                .toArray());
        NurbsCurve weightless =
                NurbsCurve.of(KnotVector.clampedUniform(2, 3), List.of(at(-1, -1), at(50, 9), at(1, 1)), 1, 0, 1);
        NurbsCurve broken =
                NurbsCurve.of(KnotVector.of(1, 0, 0, 1, 1, 2, 2), List.of(at(0, 1), at(0, 0.5), at(1, -0.5), at(1, 1)));
        return Stream.of(
                Case.of("point on a curve", dot, PARABOLA, crossing(O, 1e-7)),
                Case.of("point on a point", dot, dot, crossing(O, 1e-7)),
                Case.of("point off a curve", shifted(dot, 0, -2e-7, 0), PARABOLA),
                Case.of("point against itself", dot, null),
                Case.of("pause on a line", spline(2, -1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1), X_AXIS, crossing(O, 1e-7)),
                Case.of("end of zero speed", bezier(0, 0, 0, 0, 0, 0, 1, 1, 2, 1), X_AXIS, crossing(O, 1e-7)),
                Case.of("tangent end of zero speed", bezier(0, 0, 0, 0, 1, 0, 2, 1), X_AXIS, tangency(O, 1e-6)),
                Case.of("straight of degree 25", straight, X_AXIS, overlap(O, at(1, 0))),
                Case.of(
                        "straight of degree 25, crossed",
                        straight,
                        shifted(Y_AXIS, 0.3, 0, 0),
                        crossing(at(0.3, 0), 1e-7)),
                Case.of("weight zero", weightless, X_AXIS, crossing(O, 1e-7)),
                Case.of("gap across a line", broken, X_AXIS, crossing(at(1, 0), 1e-7)),
                Case.of(
                        "crossed there and back",
                        THERE_AND_BACK,
                        shifted(Y_AXIS, 1.5, 0, 0),
                        crossing(at(1.5, 0), 1e-7),
                        crossing(at(1.5, 0), 1e-7)),
                Case.of("crossed at the turn", THERE_AND_BACK, shifted(Y_AXIS, 1.8, 0, 0), crossing(at(1.8, 0), 1e-7)));
    }

    static Stream<Case> overlaps() {
        return Stream.of(
                Case.of(
                        "there and back",
                        THERE_AND_BACK,
                        X_AXIS,
                        overlap(O, at(1.8, 0)),
                        overlap(at(1.8, 0), at(1, 0))),
                Case.of("square on itself", SQUARE, SQUARE, overlap(O, O)),
                Case.of("circle on itself", circle(0, 0, 1, 0), circle(0, 0, 1, 0), overlap(at(1, 0), at(1, 0))),
                Case.of(
                        "circles with other seams",
                        circle(0, 0, 1, 0),
                        circle(0, 0, 1, 2),
                        overlap(at(1, 0), onCircle(1, 2)),
                        overlap(onCircle(1, 2), at(1, 0))),
                Case.of(
                        "arc over a seam",
                        circle(0, 0, 1, 0),
                        arc(0, 0, 1, -1, 0.5),
                        overlap(at(1, 0), onCircle(1, 0.5)),
                        overlap(onCircle(1, -1), at(1, 0))),
                Case.of("same shape, squared parameter", powers(2, 4, 0, 1), PARABOLA, overlap(O, at(0.7, 0.49))),
                Case.of("very short", polyline(-1, 0, 1e-4, 0), polyline(0, 0, 1, 0), overlap(O, at(1e-4, 0))),
                Case.of("pause inside", polyline(-1, 0, 0, 0, 0, 0, 1, 0), X_AXIS, overlap(at(-1, 0), at(1, 0))),
                Case.of(
                        "overlaps and crossings",
                        polyline(-1.5, 1, -1, 0, 0, 0, 0.5, 1, 1, -1, 1.5, 0, 2, 0, 2.2, 1, 2.5, 0, 2.8, 1),
                        X_AXIS,
                        overlap(at(-1, 0), O),
                        crossing(at(0.75, 0), 1e-7),
                        overlap(at(1.5, 0), at(2, 0)),
                        crossing(at(2.5, 0), 1e-7)),
                Case.of(
                        "flat between smooth ramps",
                        spline(3, -2, 1, -1.5, 1, -1, 0, -0.5, 0, 0, 0, 0.5, 0, 1, 1, 1.5, 1),
                        X_AXIS,
                        overlap(at(-0.5, 0), O)));
    }

    @ParameterizedTest
    @CsvSource({"5, 1.001", "7, 1.01", "9, 1.03", "10, 1.001", "14, 1.05"})
    void knotInsertedJustAfterAGentlePartingMovesNothing(int degree, double knot) {
        NurbsCurve ramp = NurbsCurve.join(List.of(polyline(-1, 0, 0, 0), powers(1, degree, 0, 1)), Tolerance.DEFAULT);
        Case.of("ramp", ramp.withKnotsInserted(knot), X_AXIS, overlap(at(-1, 0), O))
                .check();
    }

    /** Control points that doubles must round, the last of them raised, as a file with few digits would hold them. */
    private static Case roundedAndParting(double tolerance, NurbsCurve plain, double rise, double... weights) {
        List<Vec3> points = plain.controlPoints().stream()
                .map(point -> point.times(1 / 0.7))
                .toList();
        List<Vec3> rounded = points.stream()
                .map(point -> point.equals(points.get(points.size() - 1)) ? point.plus(at(0, rise)) : point)
                .map(point -> at(Math.rint(point.x() / tolerance), Math.rint(point.y() / tolerance))
                        .times(tolerance))
                .toList();
        NurbsCurve a = NurbsCurve.of(plain.knots(), points, weights);
        Case.Expected firstSpan = new Case.Expected("overlap", a.pointAt(0), a.pointAt(1), 3 * tolerance);
        return new Case("rounded", a, NurbsCurve.of(plain.knots(), rounded, weights), tolerance, List.of(firstSpan));
    }

    @Test
    void roundedCopyThatPartsKeepsItsOverlap() {
        roundedAndParting(1e-3, spline(5, 0, 7, 10, 12, 20, 14, 30, 4, 40, 6, 50, 5, 60, 14), 10)
                .check();
        roundedAndParting(1e-7, spline(3, 0, 0, 10, 16, 20, 17, 30, 2, 40, 8), 10 / 0.7, 0.01, 1, 0.01, 1, 0.01)
                .check();
    }

    @Test
    void overlapDoesNotEndWhereATightBendCutsItsTail() {
        NurbsCurve a = spline(2, 0, 8, 10, 2, 20, 14, 30, 13).withWeight(2, 100).withWeight(3, 0.01);
        new Case("bend", a, a.withControlPoint(3, at(30, 23)), 1e-3, List.of(overlap(at(0, 8), a.pointAt(1)))).check();
    }

    static Stream<Case> sideBySide() {
        NurbsCurve inner = arc(0, 0, 50, 0, 3);
        return Stream.of(
                Case.of("arcs just outside", inner, arc(0, 0, 50 + 1.01e-7, -0.5, 3.3)),
                Case.of(
                        "arcs just inside",
                        inner,
                        arc(0, 0, 50 + 0.99e-7, -0.5, 3.3),
                        overlap(at(50, 0), onCircle(50, 3))),
                Case.of("lines just outside", X_AXIS, shifted(X_AXIS, 1, 1.001e-7, 0)),
                Case.of("lines just inside", X_AXIS, shifted(X_AXIS, 1, 0.999e-7, 0), overlap(at(-1, 0), at(3, 0))));
    }

    static Stream<Case> selves() {
        return Stream.of(
                Case.of("circle", circle(0, 0, 1, 0), null),
                Case.of("square", SQUARE, null),
                Case.of("cusp", CUSP, null),
                Case.of("pause", spline(2, -1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1), null),
                Case.of("needle", polyline(0, 0, 1, 0, 0, 1e-4), null),
                Case.of("drop", bezier(0, 0, 1, 1, -1, 1, 0, 0), null),
                Case.of("bow tie", polyline(-1, -1, 1, 1, 1, -1, -1, 1, -1, -1), null, crossing(O, 1e-7)),
                Case.of(
                        "bow tie from its knot",
                        polyline(0, 0, 1, 1, 1, -1, -1, 1, -1, -1, 0, 0),
                        null,
                        crossing(O, 1e-7)),
                Case.of("end on its own side", polyline(-1, 0, 1, 0, 0, 1, 0, 0), null, crossing(O, 1e-7)),
                Case.of("retraced", THERE_AND_BACK, null, overlap(at(1, 0), at(1.8, 0))),
                Case.of("retraced from a corner", polyline(0, 0, 2, 0, 1, 0), null, overlap(at(1, 0), at(2, 0))),
                Case.of("retraced whole", powers(2, 4, -1, 1), null, overlap(O, at(1, 1))),
                Case.of(
                        "second lap",
                        polyline(0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 0.5),
                        null,
                        overlap(O, at(1, 0.5))),
                Case.of(
                        "hook that touches",
                        spline(2, -2, 0, 0, 0, 2, 0, 4, 0, 4, 3, 1, 3, 0, -1, -1, 3, -2, 3),
                        null,
                        tangency(O, 1e-6)));
    }
}
