package dev.batten.cli;

import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Require;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Prints points of a file's curves as CSV. Give one of --at, --count and --spacing.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten eval wing.igs --count 50 --derivatives 1"})
final class EvalCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "The file to read.")
    Path input;

    @Option(names = "--at", paramLabel = "U", split = ",", description = "At these parameters.")
    double @Nullable [] at;

    @Option(names = "--count", paramLabel = "N", description = "At N points equally far along, both ends included.")
    @Nullable
    Integer count;

    @Option(names = "--spacing", paramLabel = "S", description = "At the start and after each arc length S.")
    @Nullable
    Double spacing;

    @Option(names = "--derivatives", paramLabel = "K", description = "Add the derivatives up to order K.")
    int order;

    @Option(names = "--curve", paramLabel = "N", description = "Only this curve, numbered from 1.")
    @Nullable
    Integer only;

    @Option(names = "--tolerance", paramLabel = "T", description = "The accuracy of arc lengths (default 1e-7).")
    @Nullable
    Double distance;

    @Override
    public void run(Workbench bench) throws IOException {
        if (Stream.of(at, count, spacing).filter(Objects::nonNull).count() != 1) {
            throw new UsageException("give exactly one of --at, --count and --spacing; see 'batten eval --help'");
        }
        Require.between("the order of derivatives", order, 0, KnotVector.MAX_DEGREE);
        Drawing drawing = bench.read(input);
        Tolerances.given(distance, drawing);
        Limits limits = bench.kernel().limits();

        // All the parameters come first, so that a mistake prints no half of a table.
        List<Item> items = drawing.items();
        Map<Integer, double[]> parameters = new LinkedHashMap<>();
        long rows = 0;
        for (int i : chosen(items.size())) {
            double[] u = Mistakes.in(i, items.get(i), curve -> parametersOn(curve, limits));
            rows += u.length;
            limits.check(Limit.OUTPUT_POINTS, rows * (order + 1));
            parameters.put(i, u);
        }

        PrintWriter out = bench.out();
        out.println(header());
        parameters.forEach((i, u) -> print(i, items.get(i), u, out));
    }

    private int[] chosen(int curves) {
        return only == null
                ? IntStream.range(0, curves).toArray()
                : new int[] {Require.between("the number of the curve", only, 1, curves) - 1};
    }

    private double[] parametersOn(Curve curve, Limits limits) {
        if (count != null) {
            int pieces = Require.atLeast("the count", count, 2) - 1;
            return Tolerances.measure(curve, distance, limits, measure -> measure.divideInto(pieces));
        } else if (spacing != null) {
            double step = spacing;
            return Tolerances.measure(curve, distance, limits, measure -> measure.divideEvery(step));
        }
        return Arrays.stream(Objects.requireNonNull(at))
                .map(u -> Require.inDomain(
                        u, curve.domain().start(), curve.domain().end()))
                .toArray();
    }

    private String header() {
        StringBuilder header = new StringBuilder("curve,name,u");
        for (int k = 0; k <= order; k++) {
            String prefix = k == 0 ? "," : k == 1 ? ",d" : ",d" + k;
            header.append(prefix + "x" + prefix + "y" + prefix + "z");
        }
        return header.toString();
    }

    private void print(int index, Item item, double[] parameters, PrintWriter out) {
        String start = (index + 1) + "," + Csv.text(item.name()) + ",";
        for (double u : parameters) {
            Interrupts.check();
            out.println(start + Mistakes.in(index, item, curve -> numbersAt(curve, u)));
        }
    }

    private String numbersAt(Curve curve, double u) {
        StringBuilder row = new StringBuilder(Csv.number(u));
        for (Vec3 value : curve.derivativesAt(u, order)) {
            if (!value.isFinite()) {
                throw new IllegalArgumentException(
                        "the derivatives to order " + order + " at " + u + " are too large for doubles");
            }
            row.append(',').append(Csv.number(value.x()));
            row.append(',').append(Csv.number(value.y()));
            row.append(',').append(Csv.number(value.z()));
        }
        return row.toString();
    }
}
