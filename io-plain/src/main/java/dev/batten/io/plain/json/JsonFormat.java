package dev.batten.io.plain.json;

import dev.batten.io.plain.text.TextInput;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Batten's own document, which holds every installed type of curve as it is. */
public final class JsonFormat implements FileFormat.Input, FileFormat.Output {
    /** The value of the key "format". */
    static final int VERSION = 1;

    /** The keys of a curve that are not its type's. */
    static final List<String> COMMON_KEYS = List.of("name", "type", "group", "colour", "level");

    public JsonFormat() {}

    @Override
    public String name() {
        return "json";
    }

    @Override
    public String description() {
        return "Batten's JSON document";
    }

    @Override
    public List<String> endings() {
        return List.of("json");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TextInput.ENCODING);
    }

    @Override
    public boolean recognizes(byte[] start) {
        String text = TextInput.preview(start).stripLeading();
        return text.startsWith("{") && text.contains("\"curves\"");
    }

    @Override
    public Drawing read(InputStream in, FormatContext context) throws IOException {
        return DocumentReader.read(new TextInput(in, context, TextInput.StrayBytes.REFUSE), context);
    }

    @Override
    public void write(Drawing drawing, OutputStream out, FormatContext context) throws IOException {
        DocumentWriter.write(drawing, out, context);
    }
}
