package dev.batten.io.iges;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Ellipses;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Portable;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes one drawing: each curve as an independent entity 100, 110 or 126, with its name, colour, level and group. */
final class IgesWriter {
    private static final String INDEPENDENT_GEOMETRY = "00000000";
    private static final String DEFINITION = "00000200";
    private static final String DEPENDENT_PROPERTY = "00010300";

    /** The level's field has eight columns. */
    private static final int HIGHEST_LEVEL = 99_999_999;

    /** The standard's code for IGES 5.3. */
    private static final int VERSION = 11;

    /** What a directory entry says besides the entity's type. */
    private record Entry(int form, String status, int transform, int level, int colour) {
        Entry(int form, String status) {
            this(form, status, 0, 0, 0);
        }
    }

    private final FormatContext context;
    private final Notes notes = new Notes();
    private final Section directory = new Section('D');
    private final Section parameters = new Section('P');
    private final Map<Colour, Integer> colours = new HashMap<>();
    private final Map<String, List<Integer>> groups = new LinkedHashMap<>();
    private int firstLine;
    private double reach;

    IgesWriter(FormatContext context) {
        this.context = context;
    }

    void write(Drawing drawing, OutputStream out) throws IOException {
        List<Item> items = Portable.items(drawing, context, notes);
        for (int i = 0; i < items.size(); i++) {
            context.progress((double) i / items.size());
            item(items.get(i));
        }
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            group(group.getKey(), group.getValue());
        }
        Section start = new Section('S').text("Curves written by Batten");
        Section global = global(drawing.unit());
        Section terminate =
                new Section('T').tally(start).tally(global).tally(directory).tally(parameters);
        for (Section section : List.of(start, global, directory, parameters, terminate)) {
            section.writeTo(out);
        }
        notes.sendTo(context);
    }

    private Section global(LengthUnit unit) throws FormatException {
        Codes.Unit code =
                Codes.UNITS.stream().filter(u -> u.unit() == unit).findFirst().orElseThrow();
        String file = Names.escape(context.name());
        String time = DateTimeFormatter.ofPattern("uuuuMMdd.HHmmss", Locale.ROOT)
                .format(context.timestamp().atOffset(ZoneOffset.UTC));
        Section global = new Section('G').string(",").string(";");
        global.string(file).string(file).string("Batten").string("Batten");
        global.text("32,38,6,308,15,").string(file); // The sizes of int, float and double, and the receiver's name.
        global.real(1).integer(code.flag()).string(code.name());
        global.integer(1).real(1).string(time); // One line weight, one unit wide.
        global.real(context.tolerance().distance()).real(reach);
        global.string("").string("").integer(VERSION).integer(0).endRecord(); // No author, firm or drafting standard.
        return global;
    }

    private void item(Item item) throws FormatException {
        int name = name(item.name());
        int colour = item.colour().isPresent() ? colour(item.colour().get()) : 0;
        int transform = 0;
        int type;
        if (item.curve() instanceof CircularArc arc) {
            type = Type.ARC;
            transform = arc(arc);
        } else if (item.curve() instanceof Segment segment) {
            type = Type.LINE;
            start(type);
            point(segment.start());
            point(segment.end());
        } else {
            type = Type.B_SPLINE;
            spline((NurbsCurve) item.curve());
        }
        properties(name);
        int entity = finish(type, new Entry(0, INDEPENDENT_GEOMETRY, transform, level(item), colour));
        if (!item.group().isEmpty()) {
            groups.computeIfAbsent(item.group(), group -> new ArrayList<>()).add(entity);
        }
    }

    private int level(Item item) {
        if (item.level() <= HIGHEST_LEVEL) {
            return item.level();
        }
        notes.count("curve", "put on level 0, as IGES has no level of nine digits", "level " + item.level());
        return 0;
    }

    /** Writes an arc's parameters, and before them the transform that it needs, whose number it returns, or 0. */
    private int arc(CircularArc arc) throws FormatException {
        boolean facesUp =
                arc.xAxis().z() == 0 && arc.yAxis().z() == 0 && arc.normal().z() > 0;
        int transform = facesUp ? 0 : transform(arc.xAxis(), arc.yAxis(), arc.normal(), arc.centre());
        Interval angles = Ellipses.inFirstTurn(arc.domain());
        CircularArc local = facesUp ? arc : CircularArc.of(Vec3.ZERO, Vec3.X, Vec3.Y, arc.radius(), angles);
        Vec3 centre = local.centre();
        Vec3 from = local.pointAt(local.domain().start());
        Vec3 to = local.pointAt(local.domain().end());
        start(Type.ARC).reals(centre.z(), centre.x(), centre.y(), from.x(), from.y(), to.x(), to.y());
        reach = Math.max(reach, arc.centre().length() + arc.radius());
        return transform;
    }

    private int transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) throws FormatException {
        start(Type.TRANSFORM)
                .reals(x.x(), y.x(), z.x(), origin.x())
                .reals(x.y(), y.y(), z.y(), origin.y())
                .reals(x.z(), y.z(), z.z(), origin.z());
        return finish(Type.TRANSFORM, new Entry(0, INDEPENDENT_GEOMETRY));
    }

    private void spline(NurbsCurve curve) throws FormatException {
        List<Vec3> points = curve.controlPoints();
        Optional<Vec3> plane = Flatness.normal(curve.coordinates(), context.tolerance());
        double gap = points.get(0).distanceTo(points.get(points.size() - 1));
        start(Type.B_SPLINE).integer(points.size() - 1).integer(curve.degree());
        parameters.integer(plane.isPresent() ? 1 : 0);
        parameters.integer(gap <= context.tolerance().distance() ? 1 : 0);
        parameters.integer(curve.isRational() ? 0 : 1).integer(0); // Clamped, so not periodic.
        parameters.reals(curve.knots().toArray()).reals(curve.weights());
        for (Vec3 point : points) {
            point(point);
        }
        Vec3 normal = plane.orElse(Vec3.ZERO);
        parameters.reals(curve.domain().start(), curve.domain().end(), normal.x(), normal.y(), normal.z());
    }

    private void point(Vec3 point) throws FormatException {
        parameters.real(point.x()).real(point.y()).real(point.z());
        reach = Math.max(Math.max(reach, Math.abs(point.x())), Math.max(Math.abs(point.y()), Math.abs(point.z())));
    }

    private void group(String name, List<Integer> members) throws FormatException {
        int property = name(name);
        start(Type.ASSOCIATIVITY).integer(members.size());
        for (int member : members) {
            parameters.integer(member);
        }
        properties(property);
        finish(Type.ASSOCIATIVITY, new Entry(Type.GROUP_FORM, INDEPENDENT_GEOMETRY));
    }

    /** Writes a name property and returns its number, or 0 for no name. */
    private int name(String name) throws FormatException {
        if (name.isEmpty()) {
            return 0;
        }
        String text = Names.escape(name);
        if (!text.equals(name)) {
            notes.count("name", "spelled with escapes that only Batten reads back, as IGES holds plain ASCII", text);
        }
        start(Type.PROPERTY).integer(1).string(text);
        return finish(Type.PROPERTY, new Entry(Type.NAME_FORM, DEPENDENT_PROPERTY));
    }

    /** Ends an entity's own parameters with no associativities and one property, if it has a name. */
    private void properties(int name) throws FormatException {
        if (name != 0) {
            parameters.integer(0).integer(1).integer(name);
        }
    }

    /** Returns a colour's own number, or minus that of its definition. */
    private int colour(Colour colour) throws FormatException {
        int number = colours.getOrDefault(colour, Codes.COLOURS.indexOf(colour) + 1);
        if (number == 0) {
            start(Type.COLOUR).reals(percent(colour.red()), percent(colour.green()), percent(colour.blue()));
            number = -finish(Type.COLOUR, new Entry(0, DEFINITION));
            colours.put(colour, number);
        }
        return number;
    }

    private static double percent(int part) {
        return 100.0 * part / 255;
    }

    private Section start(int type) throws FormatException {
        parameters.startRecord(directory.lines() + 1);
        firstLine = parameters.lines();
        return parameters.integer(type);
    }

    /** Ends the parameters, writes the directory entry and returns its number. */
    private int finish(int type, Entry entry) throws FormatException {
        parameters.endRecord();
        directory.field(type).field(firstLine).field(0).field(0).field(entry.level);
        directory.field(0).field(entry.transform).field(0).text(entry.status);
        directory.field(type).field(0).field(entry.colour).field(parameters.lines() - firstLine + 1);
        directory.field(entry.form).text(" ".repeat(3 * Columns.FIELD)).field(0);
        return directory.lines() - 1;
    }
}
