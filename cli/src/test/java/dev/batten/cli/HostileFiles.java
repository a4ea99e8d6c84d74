package dev.batten.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Small CAD files that ask for more than any machine has. */
final class HostileFiles {
    private static final String IGES_LINE = "110,0.,0.,0.,1.,0.,0.;";

    private HostileFiles() {}

    static String igesWithCount(int controlPoints) {
        return iges(List.of("126," + controlPoints + ",1,0,0,1,0,0.,0.,1.,1.;"));
    }

    /** Each subfigure places the one before it twice. */
    static String igesDoubling(int levels) {
        List<String> entities = new ArrayList<>(List.of(IGES_LINE, "308,0,1HA,1,1;"));
        for (int level = 1; level <= levels; level++) {
            int inner = 2 * entities.size() - 1;
            entities.add("408," + inner + ",0.,0.,0.,1.;");
            entities.add("408," + inner + ",0.," + (1L << level) + ".,0.,1.;");
            entities.add("308," + level + ",1HA,2," + (inner + 2) + "," + (inner + 4) + ";");
        }
        entities.add("408," + (2 * entities.size() - 1) + ",0.,0.,0.,1.;");
        return iges(entities);
    }

    static String igesContainingItself() {
        return iges(List.of(IGES_LINE, "308,0,1HA,2,1,5;", "408,3,1.,0.,0.,1.;", "408,3,0.,0.,0.,1.;"));
    }

    private static String iges(List<String> entities) {
        StringBuilder file = new StringBuilder(card("", 'S', 1)).append(card(",,,,,,,,,,,,1.,2,2HMM;", 'G', 1));
        StringBuilder parameters = new StringBuilder();
        for (int i = 0; i < entities.size(); i++) {
            String type = entities.get(i).substring(0, 3);
            file.append(card(format("%8s%8d%48s00000000", type, i + 1, ""), 'D', 2 * i + 1));
            file.append(card(format("%8s%16s%8d%8d", type, "", 1, 0), 'D', 2 * i + 2));
            parameters.append(card(format("%-64s%8d", entities.get(i), 2 * i + 1), 'P', i + 1));
        }
        String counts = format("S%7dG%7dD%7dP%7d", 1, 1, 2 * entities.size(), entities.size());
        return file.append(parameters).append(card(counts, 'T', 1)).toString();
    }

    private static String card(String text, char section, int number) {
        return format("%-72s%c%7d\n", text, section, number);
    }

    /** Each representation maps the one before it twice. */
    static String stepDoubling(int levels) {
        StringBuilder data = new StringBuilder("#100=SHAPE_REPRESENTATION('',(#7),#2);\n");
        for (int id = 110; id <= 100 + 10 * levels; id += 10) {
            data.append(format("#%d=CARTESIAN_POINT('',(0.,%d.,0.));\n", id + 4, 1L << (id / 10 - 10)));
            data.append(format("#%d=AXIS2_PLACEMENT_3D('',#%d,$,$);\n", id + 5, id + 4));
            data.append(format("#%d=REPRESENTATION_MAP(#5,#%d);\n", id + 1, id - 10));
            data.append(format("#%d=MAPPED_ITEM('',#%d,#5);\n", id + 2, id + 1));
            data.append(format("#%d=MAPPED_ITEM('',#%d,#%d);\n", id + 3, id + 1, id + 5));
            data.append(format("#%d=SHAPE_REPRESENTATION('',(#%d,#%d),#2);\n", id, id + 2, id + 3));
        }
        return step(data.toString());
    }

    static String stepContainingItself() {
        return step("""
                #10=SHAPE_REPRESENTATION('',(#7,#12),#2);
                #11=REPRESENTATION_MAP(#5,#10);
                #12=MAPPED_ITEM('',#11,#5);
                """);
    }

    private static String step(String data) {
        return """
                ISO-10303-21;
                HEADER;
                FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
                ENDSEC;
                DATA;
                #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
                #2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
                #3=CARTESIAN_POINT('',(0.,0.,0.));
                #4=CARTESIAN_POINT('',(1.,0.,0.));
                #5=AXIS2_PLACEMENT_3D('',#3,$,$);
                #6=POLYLINE('',(#3,#4));
                #7=GEOMETRIC_CURVE_SET('',(#6));
                """ + data + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library of its own.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
