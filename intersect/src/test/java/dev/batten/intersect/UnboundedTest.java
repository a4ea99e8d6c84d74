package dev.batten.intersect;

import static dev.batten.intersect.Shapes.circle;
import static dev.batten.intersect.Shapes.polyline;
import static dev.batten.intersect.Shapes.powers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Helix;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnboundedTest {
    private static final Intersector INTERSECTOR = Intersector.within(Tolerance.DEFAULT);
    private static final CircularArc CIRCLE = CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, Interval.of(0, 2 * Math.PI));

    private static void assertPoints(
            List<Contact> found, Class<? extends Contact.Point> kind, double slack, double... us) {
        assertThat(found).hasSize(us.length).hasOnlyElementsOfType(kind);
        for (int i = 0; i < us.length; i++) {
            assertThat(((Contact.Point) found.get(i)).u()).isCloseTo(us[i], within(slack));
        }
    }

    @Test
    void lineFromFarAwayCrossesACircleAtItsOwnAngles() {
        List<Contact> found = INTERSECTOR.between(CIRCLE, Line.of(Vec3.of(1e6, 1), Vec3.X));
        assertPoints(found, Contact.Crossing.class, 1e-12, Math.PI / 6, 5 * Math.PI / 6);
    }

    @Test
    void lineThroughTheOriginAndTheSeamCrossesTwice() {
        assertThat(INTERSECTOR.between(CIRCLE, Line.of(Vec3.ZERO, Vec3.X))).hasSize(2);
    }

    @Test
    void skewLineMisses() {
        assertThat(INTERSECTOR.between(CIRCLE, Line.of(Vec3.of(0, 1, 2e-7), Vec3.X)))
                .isEmpty();
    }

    @Test
    void partInALineOrPlaneIsAnOverlap() {
        var curve = polyline(0, 1, 1, 0, 2, 0, 3, 1);
        List<Contact> expected = List.of(new Contact.Overlap(Interval.of(1, 2)));
        assertThat(INTERSECTOR.between(curve, Line.of(Vec3.ZERO, Vec3.of(-1, 0))))
                .isEqualTo(expected);
        assertThat(INTERSECTOR.between(curve, Plane.of(Vec3.ZERO, Vec3.Y))).isEqualTo(expected);
    }

    @Test
    void curveInThePlaneIsOneOverlapHoweverItWinds() {
        assertThat(INTERSECTOR.between(CIRCLE, Plane.XY)).containsExactly(new Contact.Overlap(CIRCLE.domain()));
        assertThat(INTERSECTOR.between(powers(2, 3, -1, 0.7), Plane.XY))
                .containsExactly(new Contact.Overlap(Interval.UNIT));
    }

    @Test
    void planeAtTheSeamIsMetOnce() {
        assertThat(INTERSECTOR.between(CIRCLE, Plane.of(Vec3.of(2, 0), Vec3.X)))
                .singleElement()
                .isInstanceOf(Contact.Tangency.class);
        assertThat(INTERSECTOR.between(CIRCLE, Plane.of(Vec3.ZERO, Vec3.Y)))
                .hasSize(2)
                .hasOnlyElementsOfType(Contact.Crossing.class);
        assertPoints(
                INTERSECTOR.between(circle(0, 0, 1, 1e-4), Plane.of(Vec3.X, Vec3.X)),
                Contact.Tangency.class,
                1e-4,
                2 * Math.PI);
    }

    @Test
    void cuspIsJudgedByItsOneSidedTangent() {
        var cusp = powers(2, 3, -1, 3);
        assertPoints(INTERSECTOR.between(cusp, Plane.of(Vec3.ZERO, Vec3.X)), Contact.Crossing.class, 1e-4, 0.25);
        assertPoints(INTERSECTOR.between(cusp, Plane.of(Vec3.ZERO, Vec3.Y)), Contact.Tangency.class, 1e-4, 0.25);
    }

    @Test
    void helixIsPolishedOnItself() {
        Helix helix = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.of(1, 8));
        List<Contact> crossings = INTERSECTOR.between(helix, Plane.of(Vec3.X, Vec3.X));
        assertPoints(crossings, Contact.Crossing.class, 1e-14, Math.PI / 3, 5 * Math.PI / 3, 7 * Math.PI / 3);
        assertPoints(
                INTERSECTOR.between(helix, Plane.of(Vec3.of(-2, 0), Vec3.X)), Contact.Tangency.class, 1e-12, Math.PI);
    }
}
