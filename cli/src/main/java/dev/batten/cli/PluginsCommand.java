package dev.batten.cli;

import dev.batten.kernel.Kernel;
import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import dev.batten.spi.Parameter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "Lists the curve types, parameterizations and formats, with their parameters.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten plugins --plugins examples/plugin/target"})
final class PluginsCommand implements Subcommand {
    @Override
    public void run(Workbench bench) throws IOException {
        Kernel kernel = bench.kernel();
        PrintWriter out = bench.out();
        list("Curve types", kernel.curveTypes(), kernel, out);
        out.println();
        list("Parameterizations", kernel.schemes(), kernel, out);
        out.println();
        list("Formats", kernel.formats(), kernel, out);
    }

    private static void list(String heading, List<? extends Extension> extensions, Kernel kernel, PrintWriter out) {
        out.println(heading);
        for (Extension extension : extensions) {
            out.println(Text.oneLine("  " + extension.name() + ": " + extension.description() + " ["
                    + kernel.originOf(extension) + "]"));
            if (extension instanceof FileFormat format) {
                out.println("      " + directions(format) + " ." + String.join(" .", format.endings()));
            }
            extension.parameters().forEach(parameter -> out.println("      " + Text.oneLine(describe(parameter))));
        }
    }

    private static String directions(FileFormat format) {
        if (format instanceof FileFormat.Input) {
            return format instanceof FileFormat.Output ? "reads and writes" : "reads";
        }
        return "writes";
    }

    private static String describe(Parameter parameter) {
        return parameter.name() + " (" + parameter.kind().name().toLowerCase(Locale.ROOT)
                + (parameter.isRequired() ? "" : ", optional") + "): " + parameter.description();
    }
}
