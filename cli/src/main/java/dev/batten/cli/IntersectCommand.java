package dev.batten.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.intersect.Intersection;
import dev.batten.intersect.Intersector;
import dev.batten.intersect.Meeting;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "intersect",
        description = "Lists where curves cross, touch and overlap.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten intersect hull.igs waterline.stp --tolerance 1e-6"})
final class IntersectCommand implements Subcommand {
    /** Enough to tell results apart at the default tolerance; JSON has every digit. */
    private static final int DIGITS = 10;

    @Parameters(index = "0", paramLabel = "IN", description = "Alone, its curves meet each other and themselves.")
    Path input;

    @Parameters(index = "1", arity = "0..1", paramLabel = "IN2", description = "Its curves meet those of IN.")
    @Nullable
    Path otherInput;

    @Option(names = "--tolerance", paramLabel = "T", description = "How near counts, in the unit of IN (default 1e-7).")
    @Nullable
    Double distance;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    /** A meeting with its two curves. */
    private record Found(Meeting meeting, Item first, Item second) {
        String kind() {
            return meeting.intersection() instanceof Intersection.Overlap
                    ? "overlap"
                    : meeting.intersection() instanceof Intersection.Tangency ? "tangency" : "crossing";
        }
    }

    @Override
    public void run(Workbench bench) throws IOException {
        Drawing one = bench.read(input);
        Drawing other = otherInput == null ? one : inUnitOf(one, otherInput, bench);
        Tolerance tolerance = distance == null ? Tolerance.DEFAULT : Tolerance.of(distance);
        Intersector intersector = Intersector.within(tolerance).withExecutor(bench.executor());
        List<Meeting> meetings = otherInput == null
                ? intersector.among(one.curves())
                : intersector.between(one.curves(), other.curves());
        List<Found> found = meetings.stream()
                .map(meeting -> new Found(
                        meeting, one.items().get(meeting.first()), other.items().get(meeting.second())))
                .toList();
        String unit = one.unit().symbol();
        if (json) {
            bench.json(generator -> write(found, unit, tolerance, generator));
        } else {
            PrintWriter out = bench.out();
            out.println(Text.count(found.size(), "intersection") + " within "
                    + Text.rounded(tolerance.distance(), DIGITS) + " " + unit);
            if (!found.isEmpty()) {
                List<List<String>> rows =
                        new ArrayList<>(List.of(List.of("kind", "first", "u", "second", "v", "where")));
                found.forEach(each -> rows.add(row(each)));
                printAligned(rows, out);
            }
        }
    }

    private static Drawing inUnitOf(Drawing model, Path file, Workbench bench) throws IOException {
        Drawing drawing = bench.read(file);
        if (drawing.unit() != model.unit()) {
            bench.note(file + ": converted from " + drawing.unit().symbol() + " to "
                    + model.unit().symbol());
        }
        return drawing.convertedTo(model.unit());
    }

    private static List<String> row(Found found) {
        String first = Text.label(found.meeting().first(), found.first());
        String second = Text.label(found.meeting().second(), found.second());
        if (found.meeting().intersection() instanceof Intersection.Point at) {
            return List.of(found.kind(), first, number(at.u()), second, number(at.v()), point(at.point()));
        }
        Intersection.Overlap overlap = (Intersection.Overlap) found.meeting().intersection();
        Interval u = overlap.u();
        double[] v = alongSecond(overlap);
        return List.of(
                found.kind(),
                first,
                number(u.start()) + " to " + number(u.end()),
                second,
                number(v[0]) + " to " + number(v[1]),
                point(found.first().curve().pointAt(u.start())) + " to "
                        + point(found.first().curve().pointAt(u.end())));
    }

    /** The parameters on the second curve that meet the start and the end of the first's stretch. */
    private static double[] alongSecond(Intersection.Overlap overlap) {
        Interval v = overlap.v();
        return overlap.sameDirection() ? new double[] {v.start(), v.end()} : new double[] {v.end(), v.start()};
    }

    private static String number(double value) {
        return Text.rounded(value, DIGITS);
    }

    private static String point(Vec3 point) {
        return "(" + number(point.x()) + ", " + number(point.y()) + ", " + number(point.z()) + ")";
    }

    private static void printAligned(List<List<String>> rows, PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length - 1; i++) {
                out.print(row.get(i) + " ".repeat(widths[i] - row.get(i).length() + 2));
            }
            out.println(row.get(widths.length - 1));
        }
    }

    private static void write(List<Found> found, String unit, Tolerance tolerance, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("units", unit);
        json.writeNumberField("tolerance", tolerance.distance());
        json.writeArrayFieldStart("intersections");
        for (Found each : found) {
            write(each, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Found found, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", found.kind());
        json.writeNumberField("first", found.meeting().first() + 1);
        json.writeStringField("firstName", found.first().name());
        json.writeNumberField("second", found.meeting().second() + 1);
        json.writeStringField("secondName", found.second().name());
        if (found.meeting().intersection() instanceof Intersection.Point at) {
            json.writeNumberField("u", at.u());
            json.writeNumberField("v", at.v());
            writeNumbers(
                    json, "point", at.point().x(), at.point().y(), at.point().z());
        } else if (found.meeting().intersection() instanceof Intersection.Overlap overlap) {
            writeNumbers(json, "u", overlap.u().start(), overlap.u().end());
            writeNumbers(json, "v", overlap.v().start(), overlap.v().end());
            json.writeBooleanField("sameDirection", overlap.sameDirection());
        }
        json.writeEndObject();
    }

    private static void writeNumbers(JsonGenerator json, String name, double... numbers) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }
}
