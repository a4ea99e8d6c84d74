package dev.batten.io.cad;

import static dev.batten.io.step.StepText.points;
import static dev.batten.io.step.StepText.product;
import static dev.batten.io.step.StepText.usage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.io.iges.IgesText;
import dev.batten.io.step.StepText;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files that would exhaust a careless reader. As a program, it reads each and prints what came of it. */
public final class Hostile {
    /** The file, and a part of the message that must refuse it. */
    record Case(Formats format, Supplier<String> file, String outcome) {}

    private static final String LINE = "110,0.,0.,0.,1.,0.,0.;\n";
    private static final String PIN = points(2, "1.,0.") + "#1=POLYLINE('',(#9010,#2));\n";

    static final List<Case> CASES = List.of(
            new Case(Formats.IGES, () -> "", "empty"),
            new Case(Formats.STEP, () -> "", "empty"),
            new Case(Formats.IGES, Hostile::noise, "not an IGES file"),
            new Case(Formats.STEP, Hostile::noise, "not a STEP file"),
            new Case(Formats.STEP, () -> "PK\3\4" + noise(), "compressed archive"),
            iges(() -> "126,2000000000,3,0,0,1,0,0.;", "more than the record holds"),
            iges(() -> "112,3,2,3,2000000000,0.;", "more than the record holds"),
            iges(() -> "402,2000000000,1; | form=7", "more than the record holds"),
            iges(() -> LINE + "412,1,1.,0.,0.,0.,2000000000,2000000000,1.,1.,0.,0,0;", "limit on curves"),
            iges(() -> LINE + "414,1,2000000000,0.,0.,0.,1.,0.,1.,0,0;", "limit on curves"),
            iges(() -> "116,0.,0.,0.;\n414,1,2000000000,0.,0.,0.,1.,0.,1.,0,0;", "read 0 curves"),
            iges(() -> LINE + subfigures(30), "limit on curves"),
            iges(() -> "116,0.,0.,0.;\n" + subfigures(30), "read 0 curves"),
            iges(() -> LINE + lines(60, i -> "102,2," + (2 * i + 1) + "," + (2 * i + 1) + ";"), "limit on curves"),
            iges(() -> LINE + lines(5000, i -> "102,1," + (2 * i + 1) + ";"), "limit on nesting depth"),
            iges(() -> lines(5000, i -> "102,1," + (2 * i + 3) + ";") + LINE, "limit on nesting depth"),
            iges(() -> "308,0,1HA,1,3;\n408,1;", "circular reference"),
            iges(() -> "110,0.,0.,0.,1.; | matrix=3\n124,1.,,,,,1.,,,,,1.; | matrix=3", "circular reference"),
            step(() -> "#1=A(" + "(".repeat(1_000_000) + ")".repeat(1_000_000) + ");", "limit on nesting depth"),
            step(() -> "#1=" + "A(".repeat(1_000_000), "limit on nesting depth"),
            step(() -> PIN + assemblies("#1", 60), "limit on curves"),
            step(() -> assemblies("", 60), "read 0 curves"),
            step(() -> assemblies("", 200), "limit on nesting depth"),
            step(() -> product(100, "a", "", 9001) + usage(200, 100, 100, "#101,#101", "#9011,#9011"), "circular"),
            step(() -> PIN + lines(60, Hostile::doubledComposite), "limit on curves"),
            step(
                    () -> PIN + lines(5000, i -> "#" + (10_000 + i) + "=PATH('',(#" + (i == 0 ? 1 : 9999 + i) + "));"),
                    "nesting"));

    private Hostile() {}

    public static void main(String[] arguments) throws IOException {
        for (Case each : CASES) {
            try {
                byte[] file = each.file.get().getBytes(ISO_8859_1);
                System.out.println("read "
                        + each.format
                                .read(file, FormatContext.builder())
                                .curves()
                                .size() + " curves");
            } catch (FormatException refused) {
                System.out.println(refused.getMessage());
            }
        }
    }

    private static Case iges(Supplier<String> script, String outcome) {
        return new Case(Formats.IGES, () -> IgesText.of(script.get()), outcome);
    }

    private static Case step(Supplier<String> data, String outcome) {
        return new Case(Formats.STEP, () -> StepText.file(data.get()), outcome);
    }

    private static String noise() {
        byte[] bytes = new byte[1 << 20];
        new Random(1).nextBytes(bytes);
        return new String(bytes, ISO_8859_1);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    /** Each level is a subfigure and two instances of it, and holds the two instances before it. */
    private static String subfigures(int levels) {
        return lines(levels, i -> {
            int definition = 3 + 6 * i;
            String members = i == 0 ? "1,1" : "2," + (definition - 4) + "," + (definition - 2);
            return "308,0,1HA," + members + ";\n408," + definition + ",1.;\n408," + definition + ",2.;";
        });
    }

    /** Each level uses the one before twice. */
    private static String assemblies(String items, int levels) {
        return product(10_000, "part", items, 9001)
                + lines(levels, i -> {
                    int child = 10_000 + 20 * i;
                    int parent = child + 20;
                    String link = "#" + (child + 1) + ",#" + (parent + 1);
                    return product(parent, "level", "", 9001)
                            + usage(parent + 6, parent, child, link, "#9011,#9011")
                            + usage(parent + 11, parent, child, link, "#9011,#9011");
                });
    }

    private static String doubledComposite(int level) {
        int segment = 100 + 2 * level;
        return "#" + segment + "=COMPOSITE_CURVE_SEGMENT($,.T.,#" + (level == 0 ? 1 : segment - 1) + ");#"
                + (segment + 1) + "=COMPOSITE_CURVE('',(#" + segment + ",#" + segment + "),.F.);";
    }
}
