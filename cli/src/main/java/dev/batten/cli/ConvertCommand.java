package dev.batten.cli;

import dev.batten.core.Tolerance;
import dev.batten.nurbs.ExactCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Writes a file's curves in another format or unit.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten convert wing.igs -o wing.stp --units in"})
final class ConvertCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "The file to read.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its ending picks the format.")
    Path output;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "Convert to um, mm, cm, m, km, in, ft, mi, mil or uin.")
    @Nullable
    LengthUnit unit;

    @Option(names = "--nurbs", description = "Write every curve as a NURBS curve.")
    boolean nurbs;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "How far an approximated curve may stray, in the unit of OUT (default 1e-7).")
    @Nullable
    Double distance;

    @Override
    public void run(Workbench bench) throws IOException {
        Drawing read = bench.read(input);
        Drawing drawing = unit == null ? read : read.convertedTo(unit);
        Tolerance tolerance = Tolerances.given(distance, drawing);
        bench.write(nurbs ? toNurbs(drawing, tolerance, bench) : drawing, output, tolerance);
        bench.out().println(Text.wrote(drawing, output));
    }

    private static Drawing toNurbs(Drawing drawing, Tolerance tolerance, Workbench bench) throws IOException {
        long inexact = drawing.curves().stream()
                .filter(curve -> !(curve instanceof ExactCurve))
                .count();
        if (inexact > 0) {
            bench.note(Text.count(inexact, "curve") + " approximated within " + Text.rounded(tolerance.distance(), 6)
                    + " " + drawing.unit().symbol());
        }
        return bench.kernel().toNurbs(drawing, tolerance);
    }
}
