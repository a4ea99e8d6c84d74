package dev.batten.io.step;

import dev.batten.io.cad.Source;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The provider of STEP. */
public final class StepFormat implements FileFormat.Input, FileFormat.Output {
    @Override
    public String name() {
        return "step";
    }

    @Override
    public String description() {
        return "STEP curves, and the edges of surfaces and solids (AP203, AP214, AP242)";
    }

    @Override
    public List<String> endings() {
        return List.of("stp", "step");
    }

    @Override
    public boolean recognizes(byte[] start) {
        return Part21Parser.startsStep(Source.plain(start));
    }

    @Override
    public Drawing read(InputStream in, FormatContext context) throws IOException {
        return new StepReader(Source.read(in, context.limits()), context).read();
    }

    @Override
    public void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        new StepWriter(out, context).write(drawing);
    }
}
