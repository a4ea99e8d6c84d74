package dev.batten.io.step;

import dev.batten.io.cad.Formats;
import dev.batten.spi.Drawing;
import java.io.IOException;

/** Wraps a few instances into a STEP file. The numbers from 9000 are taken. */
public final class StepText {
    /** Contexts: #9001 in mm and radians, #9002 in inches and degrees. #9010 is the origin and #9011 its frame. */
    private static final String COMMON = """
            #9001=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#9004,#9003))REPRESENTATION_CONTEXT('',''));
            #9002=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#9005,#9007))REPRESENTATION_CONTEXT('',''));
            #9003=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
            #9004=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
            #9005=(CONVERSION_BASED_UNIT('zoll',#9006)LENGTH_UNIT()NAMED_UNIT(*));
            #9006=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9003);
            #9007=(CONVERSION_BASED_UNIT('grad',#9008)NAMED_UNIT(*)PLANE_ANGLE_UNIT());
            #9008=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174533),#9004);
            #9010=CARTESIAN_POINT('',(0.,0.,0.));
            #9011=AXIS2_PLACEMENT_3D('',#9010,$,$);
            """;

    private StepText() {}

    public static String file(String data) {
        return "ISO-10303-21;\nHEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;\nDATA;\n" + data + "\n" + COMMON
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    /** Returns a product with definition #n and representation #n+1; it takes the numbers up to n+5. */
    public static String product(int n, String name, String items, int context) {
        return "#" + n + "=PRODUCT_DEFINITION('','',#" + (n + 2) + ",$);"
                + "#" + (n + 1) + "=SHAPE_REPRESENTATION('',(" + items + "),#" + context + ");\n"
                + "#" + (n + 2) + "=PRODUCT_DEFINITION_FORMATION('','',#" + (n + 3) + ");"
                + "#" + (n + 3) + "=PRODUCT('" + name + "','','',());\n"
                + "#" + (n + 4) + "=PRODUCT_DEFINITION_SHAPE('','',#" + n + ");"
                + "#" + (n + 5) + "=SHAPE_DEFINITION_REPRESENTATION(#" + (n + 4) + ",#" + (n + 1) + ");\n";
    }

    /** Places one product in another by two representations and two frames; it takes the numbers from n to n+4. */
    public static String usage(int n, int parent, int child, String representations, String frames) {
        return "#" + n + "=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#" + parent + ",#" + child + ",$);"
                + "#" + (n + 1) + "=PRODUCT_DEFINITION_SHAPE('','',#" + n + ");\n"
                + "#" + (n + 2) + "=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#" + (n + 3) + ",#" + (n + 1) + ");\n"
                + "#" + (n + 3) + "=(REPRESENTATION_RELATIONSHIP('',''," + representations + ")"
                + "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#" + (n + 4)
                + ")SHAPE_REPRESENTATION_RELATIONSHIP());\n"
                + "#" + (n + 4) + "=ITEM_DEFINED_TRANSFORMATION('',''," + frames + ");\n";
    }

    /** Returns a part in millimetres whose shape is the instance #1. */
    public static String part(String data) {
        return file(data + "\n" + product(9100, "part", "#1", 9001));
    }

    static Drawing read(String data) throws IOException {
        return Formats.STEP.read(part(data));
    }

    /** Returns points numbered from n, given as "x,y" or "x,y,z" with blanks between. */
    public static String points(int n, String coordinates) {
        StringBuilder text = new StringBuilder();
        int number = n;
        for (String point : coordinates.split(" ", -1)) {
            text.append('#')
                    .append(number++)
                    .append("=CARTESIAN_POINT('',(")
                    .append(point)
                    .append("));");
        }
        return text + "\n";
    }
}
