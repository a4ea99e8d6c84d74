package dev.batten.io.iges;

import dev.batten.io.cad.Source;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The provider of IGES. */
public final class IgesFormat implements FileFormat.Input, FileFormat.Output {
    @Override
    public String name() {
        return "iges";
    }

    @Override
    public String description() {
        return "IGES 5.3 curves, and the edges of surfaces and solids";
    }

    @Override
    public List<String> endings() {
        return List.of("igs", "iges");
    }

    @Override
    public boolean recognizes(byte[] start) {
        return Sections.startsIges(Source.plain(start));
    }

    @Override
    public Drawing read(InputStream in, FormatContext context) throws IOException {
        return new IgesReader(Source.read(in, context.limits()), context).read();
    }

    @Override
    public void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        new IgesWriter(context).write(drawing, out);
    }
}
