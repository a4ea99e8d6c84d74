package dev.batten.io.step;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.assertSatisfies;
import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static dev.batten.io.step.StepText.points;
import static dev.batten.io.step.StepText.product;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Formats;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepCurvesTest {
    private static final String CIRCLE = "#2=CIRCLE('',#9011,2.);";
    private static final String X_AXIS = "#2=LINE('',#9010,#3);#3=VECTOR('',#4,2.);#4=DIRECTION('',(5.,0.,0.));";
    private static final String HILLS = points(10, "0.,0. 2.,4. 4.,0. 6.,-4. 8.,0.");
    private static final String SQUARE = points(10, "0.,0. 2.,0. 2.,2. 0.,2.")
            + "#2=B_SPLINE_CURVE_WITH_KNOTS('',1,(#10,#11,#12,#13,#10),$,.T.,.F.,(2,1,1,1,2),(0.,1.,2.,3.,4.),$);";

    private static Curve only(String data) throws IOException {
        List<Curve> curves = StepText.read(data).curves();
        assertThat(curves).hasSize(1);
        return curves.get(0);
    }

    private static String trimmed(double from, double to, String sense) {
        return "#1=TRIMMED_CURVE('',#2,(PARAMETER_VALUE(" + from + ")),(" + to + ")," + sense + ",.PARAMETER.);";
    }

    private static String edge(String ends, String sense) {
        return "#1=EDGE_CURVE('',#22,#23,#2," + sense + ");#22=VERTEX_POINT('',#20);#23=VERTEX_POINT('',#21);"
                + points(20, ends);
    }

    @Test
    void aLineMovesByItsVectorsMagnitude() throws IOException {
        assertThat(only(X_AXIS + trimmed(3, -1, ".F."))).isEqualTo(segment(6, 0, -2, 0));
    }

    @Test
    void theSenseSaysWhichWayRoundACircle() throws IOException {
        double top = Math.PI / 2;
        assertRunsThrough(only(CIRCLE + trimmed(top, 3 * top, ".T.")), v(0, 2), v(-2, 0), v(0, -2));
        assertRunsThrough(only(CIRCLE + trimmed(top, 3 * top, ".F.")), v(0, 2), v(2, 0), v(0, -2));
        assertRunsThrough(only(CIRCLE + trimmed(3 * top, top, ".T.")), v(0, -2), v(2, 0), v(0, 2));
        assertRunsThrough(only(CIRCLE + trimmed(-top, top, ".T.")), v(0, -2), v(2, 0), v(0, 2));
        assertRunsThrough(only(CIRCLE + trimmed(top, top, ".F.")), v(0, 2), v(2, 0), v(0, -2), v(-2, 0), v(0, 2));
        assertRunsThrough(only(CIRCLE + trimmed(0, 6.28319, ".T.")), v(2, 0), v(-2, 0), v(2, 0));
    }

    @Test
    void anglesAreInTheContextsUnit() throws IOException {
        Drawing drawing = Formats.STEP.read(
                StepText.file("#2=ELLIPSE('',#9011,1.,3.);" + trimmed(90, 270, ".T.") + product(100, "p", "#1", 9002)));
        assertThat(drawing.unit()).isEqualTo(LengthUnit.INCH);
        assertRunsThrough(drawing.curves().get(0), v(0, 3), v(-1, 0), v(0, -3));
    }

    @Test
    void aFrameMakesItsAxesSquare() throws IOException {
        String frame =
                "#1=CIRCLE('',#3,1.);#3=AXIS2_PLACEMENT_3D('',#9010,#4,%s);#4=DIRECTION('',(-2.,0.,0.));#5=DIRECTION('',(7.,0.,7.));";
        assertRunsThrough(only(frame.replace("%s", "$")), Vec3.Y, v(0, 0, -1), v(0, -1), Vec3.Z, Vec3.Y);
        assertRunsThrough(only(frame.replace("%s", "#5")), Vec3.Z, Vec3.Y, v(0, 0, -1), v(0, -1), Vec3.Z);
    }

    @Test
    void openConicsHaveTheStandardsParameters() throws IOException {
        assertRunsThrough(only("#2=PARABOLA('',#9011,2.);" + trimmed(1, -1, ".F.")), v(2, 4), v(0, 0), v(2, -4));
        assertRunsThrough(
                only("#2=PARABOLA('',#9011,-2.);" + edge("-2.,4. 0.,0.", ".T.")), v(-2, 4), v(-0.5, 2), v(0, 0));
        Curve hyperbola = only("#2=HYPERBOLA('',#9011,4.,8.);" + trimmed(-Math.log(2), Math.log(2), ".T."));
        assertRunsThrough(hyperbola, v(5, -6), v(4, 0), v(5, 6));
        assertSatisfies(hyperbola, p -> p.x() * p.x() / 16 - p.y() * p.y() / 64 - 1);
        assertRunsThrough(
                only("#2=HYPERBOLA('',#9011,4.,8.);" + edge("5.,6. 5.,-6.", ".F.")), v(5, 6), v(4, 0), v(5, -6));
    }

    @ParameterizedTest
    @CsvSource({".CARTESIAN.,5", ".UNSPECIFIED.,5", ".PARAMETER.,2"})
    void theMasterSettlesATrimThatContradictsItself(String master, double end) throws IOException {
        Drawing drawing = StepText.read(X_AXIS + points(10, "5.,0.")
                + "#1=TRIMMED_CURVE('',#2,(#9010),(PARAMETER_VALUE(1.),#10),.T.," + master + ");");
        assertThat(drawing.curves()).containsExactly(segment(0, 0, end, 0));
        assertThat(drawing.notes()).singleElement().asString().contains("point and parameter disagree");
    }

    @ParameterizedTest
    @CsvSource({"BEZIER_CURVE,0 0 0 1 1 2 2 2", "QUASI_UNIFORM_CURVE,0 0 0 1 2 3 3 3", "UNIFORM_CURVE,-2 -1 0 1 2 3 4 5"
    })
    void impliedKnotsAreTheStandards(String form, String knots) throws IOException {
        double[] expected =
                Arrays.stream(knots.split(" ")).mapToDouble(Double::parseDouble).toArray();
        List<Vec3> points = List.of(v(0, 0), v(2, 4), v(4, 0), v(6, -4), v(8, 0));
        String values = "2,(#10,#11,#12,#13,#14),.UNSPECIFIED.,.U.,.U.)";
        assertThat(only(HILLS + "#1=" + form + "(''," + values + ";"))
                .isEqualTo(NurbsCurve.of(KnotVector.of(2, expected), points));
        assertThat(only(HILLS + "#1=(" + form + "()BOUNDED_CURVE()B_SPLINE_CURVE(" + values
                        + "CURVE()RATIONAL_B_SPLINE_CURVE((1.,2.,3.,4.,5.))REPRESENTATION_ITEM(''));"))
                .isEqualTo(NurbsCurve.of(KnotVector.of(2, expected), points, 1, 2, 3, 4, 5));
    }

    @Test
    void splinesAreCutByParametersOrByVertices() throws IOException {
        String hills = HILLS + "#2=BEZIER_CURVE('',2,(#10,#11,#12,#13,#14),$,.F.,.F.);";
        assertRunsThrough(only(hills + trimmed(1.5, 0.5, ".F.")), v(6, -2), v(4, 0), v(2, 2));
        assertRunsThrough(only(hills + edge("1.,1.5 3.,1.5", ".T.")), v(1, 1.5), v(2, 2), v(3, 1.5));
    }

    @Test
    void anEdgeOnAClosedCurveMayCrossItsSeam() throws IOException {
        assertRunsThrough(only(SQUARE + edge("0.,1. 1.,0.", ".T.")), v(0, 1), v(0, 0), v(1, 0));
        assertRunsThrough(only(SQUARE + edge("1.,0. 0.,1.", ".F.")), v(1, 0), v(0, 0), v(0, 1));
        assertRunsThrough(only(SQUARE + edge("0.,2. 0.,0.", ".T.")), v(0, 2), v(0, 1), v(0, 0));
        assertRunsThrough(only(SQUARE + edge("2.,0. 2.,0.", ".T.")), v(2, 0), v(2, 2), v(0, 2), v(0, 0), v(2, 0));
        assertRunsThrough(only(CIRCLE + edge("0.,2. 0.,2.", ".T.")), v(0, 2), v(-2, 0), v(0, -2), v(2, 0), v(0, 2));
    }

    private static final String PATH = points(10, "4.,0. 2.,0.") + """
            #2=COMPOSITE_CURVE('path',(#3,#4),.F.);
            #3=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#5);
            #4=REPARAMETRISED_COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.F.,#6,10.);
            #5=POLYLINE('',(#10,#11));
            #6=TRIMMED_CURVE('',#7,(3.141592653589793),(0.),.F.,.PARAMETER.);
            #7=CIRCLE('',#9011,2.);
            """;

    @Test
    void aCompositeGivesItsSegmentsInOrderAndDirection() throws IOException {
        Drawing drawing = StepText.read(PATH + "#1=GEOMETRIC_CURVE_SET('',(#2));");
        assertThat(drawing.curves()).hasExactlyElementsOfTypes(Polyline.class, CircularArc.class);
        assertRunsThrough(drawing.curves().get(0), v(4, 0), v(2, 0));
        assertRunsThrough(drawing.curves().get(1), v(2, 0), v(0, 2), v(-2, 0));
        assertThat(drawing.items()).extracting(Item::name).containsOnly("path");
    }

    @Test
    void aCompositeCanBeCut() throws IOException {
        for (String cut : List.of(trimmed(6, 0.5, ".F."), edge("0.,2. 3.,0.", ".F."))) {
            List<Curve> curves = StepText.read(PATH + cut).curves();
            assertThat(curves).hasSize(2);
            assertRunsThrough(curves.get(0), v(0, 2), v(Math.sqrt(2), Math.sqrt(2)), v(2, 0));
            assertRunsThrough(curves.get(1), v(2, 0), v(3, 0));
        }
    }

    @Test
    void aReplicaIsMovedAndScaled() throws IOException {
        Curve copy = only(CIRCLE + points(10, "5.,0.")
                + "#1=CURVE_REPLICA('',#2,#3);#3=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#10,0.5,$);");
        assertRunsThrough(copy, v(6, 0), v(5, 1), v(4, 0), v(5, -1), v(6, 0));
    }

    @Test
    void whatCannotBeHadIsNoted() throws IOException {
        Drawing drawing = StepText.read(X_AXIS + """
                #1=GEOMETRIC_SET('',(#2,#5,#6,#7,#9010));
                #5=OFFSET_CURVE_3D('',#2,1.,.F.,#4);#6=PLANE('',#9011);#7=CLOTHOID('',#9011,1.);
                """);
        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes().get(0)).contains("holds no curves");
        assertThat(drawing.notes().subList(1, drawing.notes().size()))
                .containsExactly(
                        "1 unbounded curve skipped (entity #2 LINE)",
                        "1 offset curve skipped (entity #5 OFFSET_CURVE_3D)",
                        "1 item of the type CLOTHOID skipped (entity #7 CLOTHOID)",
                        "1 point skipped (entity #9010 CARTESIAN_POINT)",
                        "1 surface skipped (entity #6 PLANE)");
    }
}
