package dev.batten.cli;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.Polyline;
import dev.batten.plot.BasisPlot;
import dev.batten.plot.Colouring;
import dev.batten.plot.Overlay;
import dev.batten.plot.Plot;
import dev.batten.plot.View;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draws the curves of one or more files as SVG.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten plot wing.igs -o wing.svg --show polygon,comb --points naca2412.dat"})
final class PlotCommand implements Subcommand {
    @Parameters(paramLabel = "IN", arity = "1..*", description = "The files to read. The first sets the unit.")
    List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.svg",
            required = true,
            description = "The file to write.")
    Path output;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            split = ",",
            description = "Any of polygon (with its weights), knots, comb and intersections.")
    List<Overlay> overlays = new ArrayList<>();

    @Option(names = "--points", paramLabel = "FILE", description = "Mark the data points of this table.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "top, front, side or isometric; otherwise the curves' own plane, if they have one.")
    View view = View.AUTOMATIC;

    @Option(
            names = "--colouring",
            paramLabel = "SOURCE",
            description = "palette (default), which suits the colour-blind, or drawing, for the files' own.")
    Colouring colouring = Colouring.PALETTE;

    @Option(names = "--basis", description = "Draw each curve's basis functions instead.")
    boolean basis;

    @Option(names = "--curve", paramLabel = "N", description = "Only this curve, numbered from 1.")
    @Nullable
    Integer only;

    @Option(names = "--title", paramLabel = "TEXT", description = "A title above the picture.")
    String title = "";

    @Option(names = "--tolerance", paramLabel = "T", description = "How near curves must come to meet (default 1e-7).")
    @Nullable
    Double distance;

    @Override
    public void run(Workbench bench) throws IOException {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new UsageException(output + ": a plot is SVG, so its name must end in .svg");
        }
        if (basis && !(overlays.isEmpty() && tables.isEmpty() && view == View.AUTOMATIC)) {
            throw new UsageException("--basis draws no curves, so it takes no --show, --points or --view");
        }
        Drawing drawing = chosen(read(bench));
        List<Vec3> dataPoints = dataPoints(bench, drawing.unit());
        bench.save(output, out -> out.write(svg(drawing, dataPoints).getBytes(StandardCharsets.UTF_8)));
        bench.out().println(Text.wrote(drawing, output));
    }

    private String svg(Drawing drawing, List<Vec3> dataPoints) {
        return basis
                ? BasisPlot.of(drawing).withTitle(title).toSvg()
                : Plot.of(drawing)
                        .withTitle(title)
                        .withView(view)
                        .withColouring(colouring)
                        .withOverlays(overlays.toArray(Overlay[]::new))
                        .withDataPoints(dataPoints)
                        .withTolerance(Tolerances.given(distance, drawing))
                        .toSvg();
    }

    private Drawing read(Workbench bench) throws IOException {
        Drawing first = bench.read(inputs.get(0));
        if (inputs.size() == 1) {
            return first;
        }
        List<Item> items = new ArrayList<>(labelled(first, inputs.get(0)));
        for (Path input : inputs.subList(1, inputs.size())) {
            items.addAll(labelled(readIn(first.unit(), input, bench), input));
        }
        return Drawing.fromItems(first.unit(), items);
    }

    /** A table's numbers are taken to be in the unit; a file that knows its own is converted. */
    private static Drawing readIn(LengthUnit unit, Path file, Workbench bench) throws IOException {
        return bench.read(file, bench.fileOptions(Map.of("units", unit.symbol())))
                .convertedTo(unit);
    }

    /** Among several files, the legend must say which each curve is from, whether it lists curves or groups. */
    private static List<Item> labelled(Drawing drawing, Path file) {
        String source = String.valueOf(file.getFileName());
        List<Item> items = new ArrayList<>();
        for (Item item : drawing.items()) {
            String name = item.name().isBlank() ? "curve " + (items.size() + 1) : item.name();
            items.add(item.withGroup(source).withName(drawing.items().size() == 1 ? source : source + ": " + name));
        }
        return items;
    }

    private Drawing chosen(Drawing drawing) {
        if (only == null) {
            return drawing;
        }
        List<Item> items = drawing.items();
        Item item = items.get(Require.between("the number of the curve", only, 1, items.size()) - 1);
        return Drawing.fromItems(
                drawing.unit(), List.of(item.name().isBlank() ? item.withName("curve " + only) : item));
    }

    private List<Vec3> dataPoints(Workbench bench, LengthUnit unit) throws IOException {
        List<Vec3> points = new ArrayList<>();
        for (Path table : tables) {
            int before = points.size();
            readIn(unit, table, bench).curves().stream()
                    .filter(Polyline.class::isInstance)
                    .forEach(curve -> points.addAll(((Polyline) curve).vertices()));
            if (points.size() == before) {
                throw new IllegalArgumentException("it holds no points; name it without --points to draw its curves");
            }
        }
        return points;
    }
}
