package dev.batten.io.iges;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Curve;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgesStructureTest {
    private static final String UNIT_LINE = "110,0.,0.,0.,1.,0.,0.;";
    private static final String QUARTER_TURN = "124,0.,-1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,0.;";
    private static final String TEN_ALONG_X = "124,1.,0.,0.,10.,0.,1.,0.,0.,0.,0.,1.,0.;";

    private static Drawing read(String... entities) throws IOException {
        return IgesText.read(String.join("\n", entities));
    }

    @Test
    void aChainOfMatricesAppliesFromTheEntityOutwards() throws IOException {
        assertThat(read(UNIT_LINE + " | matrix=3", TEN_ALONG_X + " | matrix=5", QUARTER_TURN)
                        .curves())
                .containsExactly(segment(0, 10, 0, 11));
    }

    @Test
    void aCompositeGivesItsMembersInOrderUnderItsOwnMatrix() throws IOException {
        Drawing drawing = read(
                "110,11.,0.,0.,11.,2.,0.;",
                UNIT_LINE + " | matrix=7",
                "102,2,3,1; | matrix=9 label=PATH",
                TEN_ALONG_X,
                QUARTER_TURN);
        assertThat(drawing.curves()).containsExactly(segment(0, 10, 0, 11), segment(0, 11, -2, 11));
        assertThat(drawing.items()).extracting(Item::name).containsOnly("PATH");
    }

    @Test
    void anArcStaysAnArcUnderAMirrorOrARoundedRotation() throws IOException {
        String arc = "100,0.,0.,0.,1.,0.,0.,1.; | matrix=3";
        Curve mirrored = read(arc, "124,-1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.; | form=1")
                .curves()
                .get(0);
        assertRunsThrough(mirrored, v(-1, 0), v(-Math.sqrt(0.5), Math.sqrt(0.5)), v(0, 1));
        assertThat(read(arc, "124,1.,0.,0.,0.,0.,.70711,-.70711,0.,0.,.70711,.70711,0.;")
                        .curves()
                        .get(0))
                .isInstanceOf(CircularArc.class);
    }

    @Test
    void anInstanceScalesThenTurnsThenShifts() throws IOException {
        Drawing drawing =
                read(UNIT_LINE, "308,0,3HPIN,1,1;", "408,3,5.,0.,0.,2.; | matrix=9", "408,3,0.,7.;", QUARTER_TURN);
        assertThat(drawing.curves()).containsExactly(segment(5, 0, 5, 2), segment(0, 7, 1, 7));
        assertThat(drawing.items()).extracting(Item::group).containsOnly("PIN");
    }

    @Test
    void aSubfigureDrawsEachCurveOnceHoweverItIsListed() throws IOException {
        Drawing drawing = read(
                UNIT_LINE,
                "102,1,1;",
                "110,0.,0.,0.,0.,1.,0.;",
                "402,2,3,5; | form=7",
                "308,0,1HA,4,1,3,5,7;",
                "408,9,1.,0.,0.;",
                "308,1,1HB,1,11;",
                "408,13,0.,2.,0.;",
                "308,0,1HC,0;");
        assertThat(drawing.curves()).containsExactly(segment(1, 2, 2, 2), segment(1, 2, 1, 3));
        assertThat(drawing.notes()).containsExactly("1 subfigure that nothing places skipped (entity 308 at D17)");
    }

    @Test
    void arraysCountUpEachColumnAndRoundTheCircle() throws IOException {
        assertThat(read(UNIT_LINE, "412,1,2.,1.,1.,0.,2,2,10.,20.,0.,1,1,3;").curves())
                .containsExactly(segment(1, 1, 3, 1), segment(1, 21, 3, 21), segment(11, 21, 13, 21));
        List<Curve> ring = read(UNIT_LINE, "414,1,4,5.,5.,0.,2.,0.,1.5707963267948966,2,0,2,3;")
                .curves();
        assertThat(ring).hasSize(2);
        assertRunsThrough(ring.get(0), v(5, 7), v(6, 7));
        assertRunsThrough(ring.get(1), v(3, 5), v(4, 5));
    }

    @Test
    void aNetworkInstanceScalesEachAxis() throws IOException {
        assertThat(read("110,0.,0.,0.,1.,1.,0.;", "320,0,1HR,1,1,0,,0,0;", "420,3,1.,0.,0.,2.,3.;")
                        .curves())
                .containsExactly(segment(1, 0, 3, 3));
    }

    @Test
    void facesGiveTheirBordersInSpaceOnceWhateverTheFlagsSay() throws IOException {
        Drawing drawing = read(
                "110,8.,8.,8.,9.,9.,9.;",
                "122,1,0.,0.,1.;",
                "110,.5,.5,0.,.7,.7,0.;",
                "102,1,5;",
                UNIT_LINE,
                "142,0,3,7,9,0;",
                "144,3,1,0,11;",
                "126,2,1,0,0,1,0,0.,0.,.9,1.,1.,1.,1.,1.,1.,0.,0.,.5,0.,0.,0.,0.,0.,0.,1.;",
                "110,0.,0.,0.,0.,1.,0.;",
                "141,1,0,3,2,15,1,1,5,17,2,0;",
                "143,1,3,1,19;",
                "142,0,3,5,0,0;");
        assertThat(drawing.curves()).containsExactly(segment(0, 0, 1, 0), segment(0, 0, 0, 1));
        assertThat(String.join("\n", drawing.notes()))
                .contains("1 surface skipped", "1 edge that two faces hold", "1 border with no curve in space")
                .contains("2 curves in the parameters of a surface", "1 curve used only to build");
    }

    @Test
    void aSolidGivesEachEdgeOnceCutAtItsVertices() throws IOException {
        Drawing drawing = read(
                "110,-9.,0.,0.,9.,0.,0.;",
                "100,0.,0.,0.,1.,0.,1.,0.;",
                "502,2,1.,0.,0.,-1.,0.,0.; | form=1",
                "504,2,1,5,1,5,2,3,5,2,5,1; | form=1",
                "508,2,0,7,1,1,1,0,23,0,7,2,1,0; | form=1",
                "508,2,0,7,2,0,0,0,7,1,0,0; | form=1",
                "510,25,1,1,9; | form=1",
                "510,25,1,1,11; | form=1",
                "514,2,13,1,15,1; | form=1",
                "186,17,1,0; | matrix=21",
                TEN_ALONG_X,
                "110,.5,.5,0.,.7,.7,0.;",
                "128,1;");
        assertThat(drawing.curves()).hasExactlyElementsOfTypes(Segment.class, CircularArc.class);
        assertRunsThrough(drawing.curves().get(0), v(11, 0), v(9, 0));
        assertRunsThrough(drawing.curves().get(1), v(9, 0), v(10, -1), v(11, 0));
    }

    @Test
    void namesColoursLevelsAndGroupsAreRead() throws IOException {
        Drawing drawing = read(
                "110,0.,0.,0.,1.,0.,0.,1,9,1,5; | colour=-7 level=-11 label=SHORT",
                UNIT_LINE + " | colour=4 level=12 label=RIB subscript=3",
                "406,1,8Hkeel, a;; | form=15",
                "314,100.,50.2,0.;",
                "402,1,1,0,1,13; | form=1 matrix=15",
                "406,1,42; | form=1",
                "406,1,4Hhull; | form=15",
                TEN_ALONG_X);
        Item line = Item.of(segment(0, 0, 1, 0));
        assertThat(drawing.items())
                .containsExactly(
                        line.withName("keel, a;")
                                .withColour(Colour.of(255, 128, 0))
                                .withLevel(42)
                                .withGroup("hull"),
                        line.withName("RIB(3)").withColour(Colour.of(0, 0, 255)).withLevel(12));
        assertThat(drawing.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"00000000,#ff0000", "00000001,#00ff00"})
    void theHierarchyFlagSaysWhoseColourCounts(String status, String colour) throws IOException {
        assertThat(read(UNIT_LINE + " | colour=3", "102,1,1; | colour=2 status=" + status)
                        .items()
                        .get(0)
                        .colour())
                .contains(Colour.fromHex(colour));
    }
}
