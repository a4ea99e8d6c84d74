package dev.batten.io.plain.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.List;

/** A line for each key, curve and point, and one for a whole list of numbers, so that a diff shows what moved. */
final class Indentation extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        newLine(json, 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        newLine(json, 0);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        newLine(json, 1);
        json.writeRaw('}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        if (isTall(json)) {
            newLine(json, 0);
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(isTall(json) ? "," : ", ");
        beforeArrayValues(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        if (isTall(json)) {
            newLine(json, 1);
        }
        json.writeRaw(']');
    }

    private static boolean isTall(JsonGenerator json) {
        return json.currentValue() instanceof List<?> list && !list.isEmpty() && !(list.get(0) instanceof Number);
    }

    private static void newLine(JsonGenerator json, int levelsOut) throws IOException {
        json.writeRaw('\n');
        json.writeRaw("  ".repeat(json.getOutputContext().getNestingDepth() - levelsOut));
    }
}
