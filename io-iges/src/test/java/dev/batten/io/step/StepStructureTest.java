package dev.batten.io.step;

import static dev.batten.io.cad.Shapes.assertRunsThrough;
import static dev.batten.io.cad.Shapes.segment;
import static dev.batten.io.cad.Shapes.v;
import static dev.batten.io.step.StepText.points;
import static dev.batten.io.step.StepText.product;
import static dev.batten.io.step.StepText.usage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.io.cad.Formats;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepStructureTest {
    /** #1 is a pin from (1, 0) to (2, 0), #20 a frame at its start, and #21 one at (10, 0) turned a quarter. */
    private static final String PIN = points(10, "1.,0. 2.,0. 10.,0.") + """
            #1=POLYLINE('',(#10,#11));
            #20=AXIS2_PLACEMENT_3D('',#10,$,$);#21=AXIS2_PLACEMENT_3D('',#12,$,#22);#22=DIRECTION('',(0.,1.,0.));
            """;

    private static Drawing read(String data) throws IOException {
        return Formats.STEP.read(StepText.file(PIN + data));
    }

    private static void assertPlacedPin(Drawing drawing) {
        assertThat(drawing.unit()).isEqualTo(LengthUnit.MILLIMETRE);
        assertThat(drawing.curves()).hasSize(1);
        assertRunsThrough(drawing.curves().get(0), v(10, 0), v(10, 25.4));
        assertThat(drawing.items().get(0).group()).isEqualTo("pin");
        assertThat(drawing.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {"#101,#201/#20,#21", "#201,#101/#21,#20", "#101,#201/#21,#20", "#201,#101/#20,#21"})
    void aComponentInInchesIsPlacedHoweverItsLinkIsOrdered(String representations, String frames) throws IOException {
        assertPlacedPin(read(product(100, "pin", "#1,#20", 9002)
                + product(200, "top", "#21", 9001)
                + usage(300, 200, 100, representations, frames)));
    }

    @Test
    void aMappedItemPlacesAComponent() throws IOException {
        assertPlacedPin(read(product(100, "pin", "#1,#20", 9002) + product(200, "top", "#30", 9001) + """
                #30=MAPPED_ITEM('',#31,#21);#31=REPRESENTATION_MAP(#20,#101);
                #32=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#200,#100,$);
                """));
    }

    @Test
    void placementsNestFromThePartOutwards() throws IOException {
        Drawing drawing = read(product(100, "pin", "#1", 9001)
                + product(200, "mid", "", 9001)
                + product(300, "top", "", 9001)
                + usage(400, 200, 100, "#101,#201", "#9011,#20")
                + usage(500, 300, 200, "#201,#301", "#9011,#21")
                + usage(600, 300, 200, "#201,#301", "#9011,#9011"));
        assertThat(drawing.curves()).hasSize(2);
        assertRunsThrough(drawing.curves().get(0), v(10, 2), v(10, 3));
        assertRunsThrough(drawing.curves().get(1), v(2, 0), v(3, 0));
    }

    @Test
    void anOperatorMayScaleAndMirror() throws IOException {
        Drawing drawing = read(product(200, "top", "#30", 9001) + """
                #30=MAPPED_ITEM('',#31,#33);#31=REPRESENTATION_MAP(#21,#32);#32=SHAPE_REPRESENTATION('',(#1),#9001);
                #33=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,#34,#10,2.,$);#34=DIRECTION('',(0.,-1.,0.));
                """);
        assertRunsThrough(drawing.curves().get(0), v(1, -18), v(1, -16));
    }

    @Test
    void anEdgeCountsOnceAmongFacesAndJoinedRepresentations() throws IOException {
        Drawing drawing = read(product(100, "part", "#9011", 9001) + """
                #30=EDGE_CURVE('',#31,#32,#33,.T.);#31=VERTEX_POINT('',#10);#32=VERTEX_POINT('',#12);
                #33=SURFACE_CURVE('',#34,(#37),.PCURVE_S1.);#34=LINE('',#9010,#35);#35=VECTOR('',#36,1.);
                #36=DIRECTION('',(1.,0.,0.));#37=PCURVE('',#38,#39);#38=PLANE('',#9011);
                #39=DEFINITIONAL_REPRESENTATION('',(#1),#9001);
                #40=ORIENTED_EDGE('',*,*,#30,.T.);#41=ORIENTED_EDGE('',*,*,#30,.F.);#42=EDGE_LOOP('',(#40,#41));
                #43=FACE_BOUND('',#42,.T.);#44=ADVANCED_FACE('',(#43),#38,.T.);#45=CLOSED_SHELL('',(#44));
                #46=MANIFOLD_SOLID_BREP('',#45);#47=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#46),#9001);
                #48=SHAPE_REPRESENTATION_RELATIONSHIP('','',#47,#101);
                #50=SHAPE_ASPECT('','',#104,.F.);#51=PROPERTY_DEFINITION('','',#50);
                #52=SHAPE_REPRESENTATION('',(#44),#9001);#53=SHAPE_DEFINITION_REPRESENTATION(#51,#52);
                """);
        assertThat(drawing.curves()).containsExactly(segment(1, 0, 10, 0));
        assertThat(drawing.notes())
                .containsExactly(
                        "1 surface skipped (entity #38 PLANE)",
                        "1 curve in the parameters of a surface skipped (entity #37 PCURVE)");
    }

    @Test
    void facetsShareTheirSides() throws IOException {
        Drawing drawing = StepText.read(points(10, "0.,0. 1.,0. 1.,1. 0.,1.") + """
                #1=OPEN_SHELL('',(#2,#3));#2=FACE('',(#4));#3=FACE('',(#5));#4=FACE_BOUND('',#6,.T.);
                #5=FACE_BOUND('',#7,.T.);#6=POLY_LOOP('',(#10,#11,#12));#7=POLY_LOOP('',(#10,#12,#13));
                """);
        assertThat(drawing.curves())
                .containsExactly(
                        segment(0, 0, 1, 0),
                        segment(1, 0, 1, 1),
                        segment(1, 1, 0, 0),
                        segment(1, 1, 0, 1),
                        segment(0, 1, 0, 0));
    }

    @Test
    void aFileNeedsNoProductNorEvenARepresentation() throws IOException {
        Drawing bare = read("#30=SHAPE_REPRESENTATION('',(#1),#9002);");
        assertThat(bare.unit()).isEqualTo(LengthUnit.INCH);
        assertThat(bare.curves()).containsExactly(Polyline.of(List.of(v(1, 0), v(2, 0))));
        assertThat(read("").curves()).isEqualTo(bare.curves());
        assertThat(read("").notes()).singleElement().asString().contains("taken to be in mm");
    }

    @Test
    void aUnitThatBattenLacksIsConverted() throws IOException {
        Drawing drawing = Formats.STEP.read(StepText.part(PIN).replace(".MILLI.", ".DECI."));
        assertRunsThrough(drawing.curves().get(0), v(100, 0), v(200, 0));
        assertThat(drawing.notes()).singleElement().asString().contains("converted to mm");
    }

    @Test
    void aSetLendsItsStyleAndLayer() throws IOException {
        Drawing drawing = read(product(100, "part", "#30", 9001) + """
                #30=GEOMETRIC_CURVE_SET('',(#1));#31=STYLED_ITEM('',(#32),#30);
                #32=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.),#33));#33=CURVE_STYLE('',$,$,#34);
                #34=DRAUGHTING_PRE_DEFINED_COLOUR('cyan');
                #35=PRESENTATION_LAYER_ASSIGNMENT('015','',(#31));#36=PRESENTATION_LAYER_ASSIGNMENT('Deck','',(#1));
                #37=STYLED_ITEM('',(#99),#1);
                """);
        Item item = Item.of(drawing.curves().get(0));
        assertThat(drawing.items())
                .containsExactly(
                        item.withColour(Colour.of(0, 255, 255)).withLevel(15).withGroup("Deck"));
        assertThat(drawing.notes()).hasSize(2).allMatch(note -> note.contains("#37"));
    }
}
