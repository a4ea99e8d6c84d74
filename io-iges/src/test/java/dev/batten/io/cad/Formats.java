package dev.batten.io.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.io.iges.IgesFormat;
import dev.batten.io.step.StepFormat;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The two formats, as the kernel calls them. */
public enum Formats {
    IGES,
    STEP;

    public FileFormat.Input input() {
        return this == IGES ? new IgesFormat() : new StepFormat();
    }

    public Drawing read(String text) throws IOException {
        return read(text.getBytes(ISO_8859_1));
    }

    public Drawing read(byte[] bytes) throws IOException {
        Seeds.keep(name(), bytes);
        return read(bytes, FormatContext.builder());
    }

    public Drawing read(byte[] bytes, FormatContext.Builder context) throws IOException {
        List<String> notes = new ArrayList<>();
        return input().read(
                        new ByteArrayInputStream(bytes),
                        context.notes(notes::add).build())
                .withNotes(notes);
    }

    public String write(Drawing drawing, FormatContext.Builder context) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ((FileFormat.Output) input()).write(drawing, out, context.build());
        return out.toString(ISO_8859_1);
    }

    public String write(Drawing drawing) throws IOException {
        return write(drawing, FormatContext.builder());
    }

    /** Writes a drawing and reads it back, with the notes of both. */
    public Drawing roundTrip(Drawing drawing) throws IOException {
        List<String> notes = new ArrayList<>();
        Drawing back = read(write(drawing, FormatContext.builder().notes(notes::add)));
        notes.addAll(back.notes());
        return back.withNotes(notes);
    }
}
