package dev.batten.io.iges;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.assertSatisfies;
import static dev.batten.io.cad.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.EllipticalArc;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IgesCurvesTest {
    private static Curve only(String script) throws IOException {
        List<Curve> curves = IgesText.read(script).curves();
        assertThat(curves).hasSize(1);
        return curves.get(0);
    }

    @Test
    void anArcRunsCounterclockwiseAcrossTheXAxis() throws IOException {
        Curve arc = only("100,3.,1.,1.,1.,-1.,1.,3.;");
        assertThat(arc).isInstanceOf(CircularArc.class);
        assertRunsThrough(arc, v(1, -1, 3), v(3, 1, 3), v(1, 3, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.", "1.7E-7", "-1.E-16"})
    void anArcWhoseEndsCoincideIsAWholeCircle(String endY) throws IOException {
        assertRunsThrough(only("100,0.,0.,0.,1.,0.,1.," + endY + ";"), v(1, 0), v(0, 1), v(-1, 0), v(0, -1), v(1, 0));
    }

    @Test
    void anEllipseMayBeTallAndOffTheOrigin() throws IOException {
        // 4 (x - 1)² + (y - 2)² = 4, from its top to its bottom.
        Curve arc = only("104,4.,0.,1.,-8.,-4.,4.,0.,1.,4.,1.,0.; | form=1");
        assertThat(arc).isInstanceOf(EllipticalArc.class);
        assertRunsThrough(arc, v(1, 4), v(0, 2), v(1, 0));
    }

    @Test
    void aTurnedEllipseWithNegatedCoefficientsIsWhole() throws IOException {
        Curve ellipse = only("104,-1.,-1.,-1.,0.,0.,3.,0.,1.,1.,1.,1.; | form=0");
        assertRunsThrough(
                ellipse, v(1, 1), v(-Math.sqrt(3), Math.sqrt(3)), v(-1, -1), v(Math.sqrt(3), -Math.sqrt(3)), v(1, 1));
    }

    @Test
    void parabolasOpenAlongEitherAxisAndRunEitherWay() throws IOException {
        assertRunsThrough(only("104,1.,0.,0.,0.,-1.,0.,0.,2.,4.,-1.,1.; | form=3"), v(2, 4), v(0.5, 0.25), v(-1, 1));
        assertRunsThrough(
                only("104,0.,0.,1.,2.,0.,0.,5.,-2.,-2.,0.,0.; | form=3"), v(-2, -2, 5), v(-0.5, -1, 5), v(0, 0, 5));
    }

    @Test
    void aTurnedParabolaIsKnownByItsCoefficientsWhateverItsForm() throws IOException {
        // (x - y)² = x + y
        assertRunsThrough(only("104,1.,-2.,1.,-1.,-1.,0.,0.,3.,1.,1.,3.; | form=1"), v(3, 1), v(0, 0), v(1, 3));
    }

    @Test
    void hyperbolasKeepToTheBranchOfTheirEnds() throws IOException {
        Curve left = only("104,1.,0.,-1.,0.,0.,-9.,0.,-5.,4.,-5.,-4.; | form=2");
        assertRunsThrough(left, v(-5, 4), v(-3, 0), v(-5, -4));
        assertSatisfies(left, p -> p.x() * p.x() - p.y() * p.y() - 9);
        assertRunsThrough(only("104,1.,0.,-1.,0.,0.,9.,0.,-4.,5.,4.,5.; | form=2"), v(-4, 5), v(0, 3), v(4, 5));
        assertSatisfies(only("104,0.,1.,0.,0.,0.,-1.,0.,.5,2.,4.,.25; | form=2"), p -> p.x() * p.y() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            106,1,3,7.,0.,0.,1.,0.,1.,2.; | form=11
            106,1,3,7.,0.,0.,1.,0.,1.,2.; | form=63
            106,2,3,0.,0.,7.,1.,0.,7.,1.,2.,7.; | form=12
            106,2,3,0.,0.,7.,1.,0.,7.,1.,2.,7.; | form=63
            106,3,3,0.,0.,7.,9.,9.,9.,1.,0.,7.,9.,9.,9.,1.,2.,7.,9.,9.,9.; | form=13
            """)
    void copiousDataIsAPolylineInEachLayout(String script) throws IOException {
        assertThat(only(script)).isEqualTo(Polyline.of(List.of(v(0, 0, 7), v(1, 0, 7), v(1, 2, 7))));
    }

    @Test
    void piecewiseCubicsKeepTheirOwnParameters() throws IOException {
        // The twisted cubic (t, t², t³), expanded about 1 and about 3.
        Curve curve = only("112,3,2,3,2,1.,3.,3.5,1.,1.,0.,0.,1.,2.,1.,0.,1.,3.,3.,1.,"
                + "3.,1.,0.,0.,9.,6.,1.,0.,27.,27.,9.,1.,3.5,1.,0.,0.,12.25,7.,1.,0.,42.875,36.75,10.5,1.;");
        assertThat(curve.domain()).isEqualTo(Interval.of(1, 3.5));
        assertThat(((NurbsCurve) curve).knots().multiplicity(3)).isEqualTo(3);
        for (double t = 1; t <= 3.5; t += 0.25) {
            assertThat(curve.pointAt(t).distanceTo(v(t, t * t, t * t * t))).isLessThan(1e-13);
        }
    }

    @Test
    void aGapBetweenCubicPiecesStaysAGap() throws IOException {
        Curve curve =
                only("112,1,0,2,2,0.,1.,2.,0.,1.,0.,0.,0.,0.,0.,0.,0.,0.,0.,0.,1.,1.,0.,0.,5.,0.,0.,0.,0.,0.,0.,0.;");
        assertThat(curve.derivativesAt(1, 0, Side.BEFORE)).containsExactly(v(1, 0));
        assertThat(curve.derivativesAt(1, 0, Side.AFTER)).containsExactly(v(1, 5));
    }

    private static String unclamped(String range) {
        return "126,2,2,1,0,1,0,-2.,-1.,0.,1.,2.,3.,1.,1.,1.,0.,0.,0.,2.,4.,0.,4.,0.,0.," + range + ",0.,0.,1.;";
    }

    @Test
    void anUnclampedSplineIsCutToItsRange() throws IOException {
        // The uniform quadratic is (1 + 2t, 2 + 4t - 4t²).
        assertRunsThrough(only(unclamped("0.,1.")), v(1, 2), v(2, 3), v(3, 2));
        assertRunsThrough(only(unclamped("0.5,1.")), v(2, 3), v(2.5, 2.75), v(3, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {"-2.,3./beyond the knots", "0.,0./empty range", "1.,0./empty range"})
    void aWrongRangeGivesTheWholeCurveAndANote(String range, String note) throws IOException {
        Drawing drawing = IgesText.read(unclamped(range));
        assertRunsThrough(drawing.curves().get(0), v(1, 2), v(2, 3), v(3, 2));
        assertThat(drawing.notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            126,2,1,0,0,1,0,0.,0.,0.,1.,1.,1.,1.,1.,9.,9.,9.,0.,0.,0.,2.,0.,0.,0.,1.;/more than degree + 1 times
            126,1,1,0,0,1,0,0.,0.,1.0000000000000002,1.,1.,1.,0.,0.,0.,2.,0.,0.,0.,1.;/rounding error
            126,1,1,0,0,1,0,0.,0.,1.,1.,0.,0.,0.,0.,0.,2.,0.,0.,0.,1.;/no weights
            110,0.,0.,0.,2.,0.,0.; | form=2/unbounded line
            110,0.,0.,0.,2.,0.,0.; | status=00010500/flagged as parametric
            110,0.,0.,0.,2.,0.,0.; | status=01000000/hidden
            """)
    void whatIsMendedIsNoted(String script, String note) throws IOException {
        Drawing drawing = IgesText.read(script);
        assertRunsThrough(drawing.curves().get(0), v(0, 0), v(1, 0), v(2, 0));
        assertThat(drawing.notes()).singleElement().asString().contains(note);
    }

    @Test
    void aFileWithNoCurvesSaysWhatItHolds() throws IOException {
        Drawing drawing = IgesText.read("""
                116,1.,2.,3.;
                128,1;
                128,1;
                106,1,2,0.,0.,0.,1.,1.; | form=1
                106,1,2,0.,0.,0.,1.,1.; | form=40
                110,1.,1.,1.,1.,1.,1.;
                """);
        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes())
                .containsExactly(
                        "the file holds no curves to read",
                        "1 curve of no length skipped (entity 110 at D11)",
                        "1 point skipped (entity 116 at D1)",
                        "2 surfaces skipped (first: entity 128 at D3)",
                        "1 point set skipped (entity 106 at D7)",
                        "1 annotation skipped (entity 106 at D9)");
    }
}
