package dev.batten.io.step;

import dev.batten.core.Vec3;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Portable;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes one drawing as an AP214 part whose shape is one set of curves. */
final class StepWriter {
    private final FormatContext context;
    private final Part21Output out;
    private final GeometryWriter geometry;
    private final Map<Colour, Integer> styles = new HashMap<>();
    private final List<Integer> styledItems = new ArrayList<>();
    private final Map<String, List<Integer>> layers = new LinkedHashMap<>();
    private final Map<String, List<Integer>> groups = new LinkedHashMap<>();

    StepWriter(OutputStream stream, FormatContext context) {
        this.context = context;
        this.out = new Part21Output(stream);
        this.geometry = new GeometryWriter(out);
    }

    void write(Drawing drawing) throws IOException {
        Notes notes = new Notes();
        List<Item> items = Portable.items(drawing, context, notes);
        header();
        int product = product();
        int space = space(drawing.unit());
        int[] curves = new int[items.size()];
        for (int i = 0; i < curves.length; i++) {
            context.progress((double) i / curves.length);
            curves[i] = item(items.get(i));
        }
        out.instance("SHAPE_DEFINITION_REPRESENTATION(?,?)", product, shape(curves, space));
        presentation(space);
        out.text("ENDSEC;\nEND-ISO-10303-21;\n").flush();
        notes.sendTo(context);
    }

    private void header() throws IOException {
        out.fill(
                """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION(('Curves written by Batten'),'2;1');
                FILE_NAME(?,?,(''),(''),'Batten','Batten','');
                FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
                ENDSEC;
                DATA;
                """,
                context.name(),
                context.timestamp().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    /** Writes the chain that makes the file a part, and returns its last link, the part's shape. */
    private int product() throws IOException {
        String name = context.name().replaceFirst("(?i)\\.ste?p$", "");
        int application = out.instance("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        out.instance(
                "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,?)", application);
        int discipline = out.instance("PRODUCT_CONTEXT('',?,'mechanical')", application);
        int product = out.instance("PRODUCT(?,?,'',(?))", name, name, discipline);
        out.instance("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(?))", product);
        int version = out.instance("PRODUCT_DEFINITION_FORMATION('','',?)", product);
        int stage = out.instance("PRODUCT_DEFINITION_CONTEXT('part definition',?,'design')", application);
        int definition = out.instance("PRODUCT_DEFINITION('design','',?,?)", version, stage);
        return out.instance("PRODUCT_DEFINITION_SHAPE('','',?)", definition);
    }

    /** Writes the context that gives the coordinates their units. */
    private int space(LengthUnit unit) throws IOException {
        int length = unit(unit);
        int angle = out.instance("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        int solidAngle = out.instance("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        int uncertainty = out.instance(
                "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(?),?,'distance_accuracy_value','')",
                context.tolerance().distance(),
                length);
        return out.instance(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((?))\n"
                        + "GLOBAL_UNIT_ASSIGNED_CONTEXT((?,?,?))REPRESENTATION_CONTEXT('','3D'))",
                uncertainty,
                length,
                angle,
                solidAngle);
    }

    private int unit(LengthUnit unit) throws IOException {
        return switch (unit) {
            case MICROMETRE -> metric(".MICRO.");
            case MILLIMETRE -> metric(".MILLI.");
            case CENTIMETRE -> metric(".CENTI.");
            case METRE -> metric("$");
            case KILOMETRE -> metric(".KILO.");
            case INCH, FOOT, MILE, MIL, MICROINCH -> imperial(unit);
        };
    }

    private int metric(String prefix) throws IOException {
        return out.instance("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(" + prefix + ",.METRE.))");
    }

    private int imperial(LengthUnit unit) throws IOException {
        int size = out.instance(
                "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(?),?)",
                unit.in(LengthUnit.MILLIMETRE),
                unit(LengthUnit.MILLIMETRE));
        int dimensions = out.instance("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
        return out.instance("(CONVERSION_BASED_UNIT(?,?)LENGTH_UNIT()NAMED_UNIT(?))", unit.name(), size, dimensions);
    }

    private int item(Item item) throws IOException {
        int curve = geometry.curve(item.name(), item.curve());
        Optional<Colour> colour = item.colour();
        if (colour.isPresent()) {
            styledItems.add(out.instance("STYLED_ITEM('',(?),?)", style(colour.get()), curve));
        }
        if (item.level() != 0) {
            layers.computeIfAbsent(Integer.toString(item.level()), layer -> new ArrayList<>())
                    .add(curve);
        }
        if (!item.group().isEmpty()) {
            groups.computeIfAbsent(item.group(), group -> new ArrayList<>()).add(curve);
        }
        return curve;
    }

    private int style(Colour colour) throws IOException {
        Integer style = styles.get(colour);
        if (style == null) {
            int rgb = out.instance(
                    "COLOUR_RGB('',?,?,?)", colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0);
            int font = out.instance("DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')");
            int stroke = out.instance("CURVE_STYLE('',?,POSITIVE_LENGTH_MEASURE(0.1),?)", font, rgb);
            style = out.instance("PRESENTATION_STYLE_ASSIGNMENT((?))", stroke);
            styles.put(colour, style);
        }
        return style;
    }

    /** A wireframe must hold a curve, so an empty drawing is a bare origin. */
    private int shape(int[] curves, int space) throws IOException {
        int origin = geometry.placement(Vec3.ZERO, Vec3.Z, Vec3.X);
        if (curves.length == 0) {
            return out.instance("SHAPE_REPRESENTATION('',(?),?)", origin, space);
        }
        int set = out.instance("GEOMETRIC_CURVE_SET('',?)", (Object) curves);
        return out.instance("GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION('',(?,?),?)", origin, set, space);
    }

    private void presentation(int space) throws IOException {
        if (!styledItems.isEmpty()) {
            out.instance(
                    "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',?,?)", numbers(styledItems), space);
        }
        for (Map.Entry<String, List<Integer>> layer : layers.entrySet()) {
            out.instance("PRESENTATION_LAYER_ASSIGNMENT(?,'',?)", layer.getKey(), numbers(layer.getValue()));
        }
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            int named = out.instance("GROUP(?,'')", group.getKey());
            out.instance("APPLIED_GROUP_ASSIGNMENT(?,?)", named, numbers(group.getValue()));
        }
    }

    private static int[] numbers(List<Integer> instances) {
        return instances.stream().mapToInt(Integer::intValue).toArray();
    }
}
