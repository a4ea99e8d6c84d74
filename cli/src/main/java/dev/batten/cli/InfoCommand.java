package dev.batten.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batten.core.Box;
import dev.batten.core.internal.Parallel;
import dev.batten.kernel.Kernel;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Tells each curve's type, length, box, closedness and continuity.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten info wing.igs"})
final class InfoCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "The file to read.")
    Path input;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--tolerance", paramLabel = "T", description = "The accuracy of the measurements (default 1e-7).")
    @Nullable
    Double distance;

    @Override
    public void run(Workbench bench) throws IOException {
        Kernel kernel = bench.kernel();
        Drawing drawing = bench.read(input);
        Tolerances.given(distance, drawing);
        List<CurveFacts> facts = Parallel.map(
                IntStream.range(0, drawing.items().size()).boxed().toList(),
                i -> factsOf(i, drawing.items().get(i), kernel),
                bench.executor());
        if (json) {
            bench.json(generator -> write(drawing, facts, generator));
        } else {
            print(drawing, facts, bench.out());
        }
    }

    private CurveFacts factsOf(int index, Item item, Kernel kernel) {
        String type = kernel.typeOf(item.curve()).map(CurveType::name).orElse("other");
        return Mistakes.in(
                index,
                item,
                curve -> Tolerances.measure(
                        curve, distance, kernel.limits(), measure -> CurveFacts.of(item, type, measure)));
    }

    private void print(Drawing drawing, List<CurveFacts> facts, PrintWriter out) {
        String unit = drawing.unit().symbol();
        out.println(Text.oneLine(input.toString()) + ": " + Text.contents(drawing));
        if (facts.size() > 1) {
            double length = facts.stream().mapToDouble(CurveFacts::length).sum();
            Box box = facts.stream().map(CurveFacts::box).reduce(Box::union).orElseThrow();
            out.println("  length      " + CurveFacts.rounded(length) + " " + unit);
            out.println("  box         " + CurveFacts.describe(box));
        }
        for (int i = 0; i < facts.size(); i++) {
            facts.get(i).lines(i, unit).forEach(out::println);
        }
    }

    private static void write(Drawing drawing, List<CurveFacts> facts, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("units", drawing.unit().symbol());
        json.writeArrayFieldStart("curves");
        for (CurveFacts curve : facts) {
            curve.writeTo(json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notes");
        for (String note : drawing.notes()) {
            json.writeString(note);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
