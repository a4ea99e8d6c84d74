package dev.batten.cli;

import dev.batten.core.Tolerance;
import dev.batten.core.internal.Parallel;
import dev.batten.kernel.FileOptions;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.ParameterizationScheme;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Makes a curve through, or near, each block of points in a file.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten fit examples/data/naca2412.dat -o wing.igs --tolerance 1e-4"})
final class FitCommand implements Subcommand {
    @Parameters(paramLabel = "POINTS", description = "A table of points, or any file that holds polylines.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its ending picks the format.")
    Path output;

    @Option(names = "--degree", paramLabel = "D", description = "The degree (default 3).")
    int degree = 3;

    @Option(
            names = "--parameterization",
            paramLabel = "NAME",
            description = "centripetal (default), chord-length, uniform or a plugin's. Its options follow after"
                    + " colons, as in power:exponent=0.75.")
    String scheme = "centripetal";

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Pass within this distance of each point, with few control points.")
    @Nullable
    Double distance;

    @Option(names = "--control-points", paramLabel = "N", description = "Fit this many by least squares.")
    @Nullable
    Integer controlPoints;

    @Option(names = "--closed", description = "Go back to the first point, smoothly.")
    boolean closed;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "The unit of a table's numbers: um, mm (default), cm, m, km, in, ft, mi, mil or uin.")
    @Nullable
    LengthUnit unit;

    @Override
    public void run(Workbench bench) throws IOException {
        if (distance != null && controlPoints != null) {
            throw new UsageException("give --tolerance or --control-points, not both");
        }
        Parameterization parameterization = parameterization(bench.kernel());
        Drawing drawing = read(bench);
        Fitter fitter = new Fitter(
                degree,
                parameterization,
                closed,
                distance == null ? null : Tolerances.given(distance, drawing),
                controlPoints);

        List<Integer> places = placesOfPolylines(drawing, bench);
        List<Item> items = new ArrayList<>(drawing.items());
        List<Fitter.Fit> fits = Parallel.map(
                places,
                i -> Mistakes.in(i, items.get(i), curve -> fitter.fit(((Polyline) curve).vertices())),
                bench.executor());
        List<String> summaries = new ArrayList<>();
        for (int k = 0; k < fits.size(); k++) {
            Fitter.Fit fit = fits.get(k);
            int place = places.get(k);
            String label = Text.label(place, items.get(place));
            fit.notes().forEach(sentence -> bench.note(input + ": " + label + ": " + sentence));
            summaries.add(label + ": " + fit.summary(drawing.unit()));
            items.set(place, items.get(place).withCurve(fit.curve()));
        }

        Drawing fitted = Drawing.fromItems(drawing.unit(), items);
        bench.write(fitted, output, Tolerance.DEFAULT);
        PrintWriter out = bench.out();
        summaries.forEach(out::println);
        out.println(Text.wrote(fitted, output));
    }

    private Parameterization parameterization(Kernel kernel) {
        List<String> parts = List.of(scheme.split(":", -1));
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : parts.subList(1, parts.size())) {
            String[] pair = option.split("=", 2);
            if (pair.length < 2) {
                throw new UsageException("the option \"" + option + "\" of " + parts.get(0) + " must be KEY=VALUE");
            }
            options.put(pair[0], pair[1]);
        }
        ParameterizationScheme named = Conversions.named("parameterization", parts.get(0), kernel.schemes());
        try {
            return kernel.parameterization(named.name(), Conversions.values(options, named.parameters(), named.name()));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--parameterization: " + e.getMessage());
        }
    }

    /** A table's numbers are declared to be in the unit; a file that knows its own is converted. */
    private Drawing read(Workbench bench) throws IOException {
        FileOptions choices = bench.fileOptions(unit == null ? Map.of() : Map.of("units", unit.symbol()));
        Drawing drawing = bench.read(input, hasKnownEnding(bench.readers()) ? choices : choices.withFormat("points"));
        return unit == null ? drawing : drawing.convertedTo(unit);
    }

    /** Tables of points come with every ending there is. */
    private boolean hasKnownEnding(List<FileFormat> readers) {
        String name = input.toString().toLowerCase(Locale.ROOT);
        return readers.stream()
                .flatMap(format -> format.endings().stream())
                .anyMatch(ending -> name.endsWith("." + ending));
    }

    private List<Integer> placesOfPolylines(Drawing drawing, Workbench bench) {
        List<Integer> places = IntStream.range(0, drawing.curves().size())
                .filter(i -> drawing.curves().get(i) instanceof Polyline)
                .boxed()
                .toList();
        int others = drawing.curves().size() - places.size();
        if (places.isEmpty()) {
            throw new IllegalArgumentException("it holds no points to fit"
                    + (others == 0 ? "" : ", but " + Text.count(others, "curve") + "; use 'batten convert'"));
        }
        if (others > 0) {
            bench.note(input + ": " + Text.count(others, "curve") + " other than polylines kept unchanged");
        }
        return places;
    }
}
