package com.example.roads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.core.Limit;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Parameter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The polylines of a Wavefront OBJ file: its {@code o}, {@code v} and {@code l} statements. */
public final class ObjFormat implements FileFormat.Input, FileFormat.Output {
    @Override
    public String name() {
        return "obj";
    }

    @Override
    public String description() {
        return "Wavefront OBJ polylines";
    }

    @Override
    public List<String> endings() {
        return List.of("obj");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.optional("units", Parameter.Kind.TEXT, "the unit of a file that is read; otherwise mm"));
    }

    @Override
    public Drawing read(InputStream in, FormatContext context) throws IOException {
        List<Vec3> vertices = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        Set<String> skipped = new TreeSet<>();
        String name = "";
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        int number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            List<String> words =
                    List.of(line.replaceAll("^\uFEFF|#.*", "").strip().split("\\s+"));
            List<String> rest = words.subList(1, words.size());
            try {
                switch (words.get(0)) {
                    case "" -> {}
                    case "o" -> name = String.join(" ", rest);
                    case "v" -> vertices.add(vertex(rest));
                    case "l" -> items.add(Item.of(polyline(rest, vertices)).withName(name));
                    default -> skipped.add(words.get(0));
                }
                context.limits().check(Limit.CURVES, items.size());
            } catch (IllegalArgumentException e) {
                throw new FormatException("line " + number, e);
            }
        }
        if (!skipped.isEmpty()) {
            context.note("statements skipped: " + String.join(", ", skipped));
        }
        String unit = context.options().has("units") ? context.options().text("units") : "mm";
        return Drawing.fromItems(LengthUnit.fromSymbol(unit), items);
    }

    private static Vec3 vertex(List<String> words) {
        if (words.size() < 3) {
            throw new IllegalArgumentException("a vertex needs three numbers");
        }
        return Vec3.fromArray(words.stream().mapToDouble(Double::parseDouble).toArray(), 0);
    }

    /** Vertices count from 1, or back from the latest; a texture's index may follow a slash. */
    private static Polyline polyline(List<String> words, List<Vec3> vertices) {
        List<Vec3> points = new ArrayList<>();
        for (String word : words) {
            int number = Integer.parseInt(word.replaceFirst("/.*", ""));
            int index = number < 0 ? vertices.size() + number : number - 1;
            if (index < 0 || index >= vertices.size()) {
                throw new IllegalArgumentException("there is no vertex " + number);
            }
            points.add(vertices.get(index));
        }
        return Polyline.of(points);
    }

    @Override
    public void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        int done = 0;
        for (Item item : drawing.items()) {
            context.progress((double) done++ / drawing.items().size());
            List<Vec3> vertices = item.curve() instanceof Polyline polyline
                    ? polyline.vertices()
                    : Measure.of(item.curve(), context.tolerance())
                            .withLimits(context.limits())
                            .tessellate()
                            .vertices();
            text.write(
                    "o " + (item.name().isBlank() ? "curve" + done : item.name().replaceAll("[\\s#]", "_")) + "\n");
            for (Vec3 vertex : vertices) {
                text.write("v " + vertex.x() + " " + vertex.y() + " " + vertex.z() + "\n");
            }
            text.write("l");
            for (int back = vertices.size(); back > 0; back--) {
                text.write(" -" + back);
            }
            text.write("\n");
        }
        text.flush();
        context.note("curves written as polylines within " + context.tolerance() + " "
                + drawing.unit().symbol() + "; the file does not record that unit");
    }
}
