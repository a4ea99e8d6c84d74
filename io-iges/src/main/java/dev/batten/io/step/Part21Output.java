package dev.batten.io.step;

import dev.batten.io.cad.Escapes;
import dev.batten.io.cad.Numbers;
import java.io.IOException;
import java.io.OutputStream;

/** Streams the text of an exchange file, numbering its instances as they come. */
final class Part21Output {
    /** Lists are broken after this many values, since older receivers read lines into buffers of 256 bytes. */
    private static final int VALUES_PER_LINE = 8;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private int instances;

    Part21Output(OutputStream out) {
        this.out = out;
    }

    /** Starts the next instance with some text. */
    Part21Output start(String text) throws IOException {
        return reference(++instances).text("=").text(text);
    }

    /** Ends the instance with some text, and returns its number. */
    int end(String text) throws IOException {
        text(text).text(";\n");
        return instances;
    }

    /** Writes a whole instance. Each {@code ?} takes an Integer as a reference, a Double, a String or an int[]. */
    int instance(String pattern, Object... values) throws IOException {
        return start("").fill(pattern, values).end("");
    }

    /** Writes text in which each {@code ?} takes a value, as for {@link #instance}. */
    Part21Output fill(String pattern, Object... values) throws IOException {
        int from = 0;
        for (Object value : values) {
            int hole = pattern.indexOf('?', from);
            text(pattern.substring(from, hole));
            from = hole + 1;
            if (value instanceof Integer number) {
                reference(number);
            } else if (value instanceof Double real) {
                real(real);
            } else if (value instanceof int[] numbers) {
                references(numbers);
            } else {
                string((String) value);
            }
        }
        return text(pattern.substring(from));
    }

    /** Writes ASCII as it is. */
    Part21Output text(String text) throws IOException {
        makeRoom(text.length());
        for (int i = 0; i < text.length(); i++) {
            buffer[length + i] = (byte) text.charAt(i);
        }
        length += text.length();
        return this;
    }

    /** Open CASCADE loses its place at a doubled apostrophe before a comma or a bracket, so none is doubled. */
    Part21Output string(String text) throws IOException {
        text("'");
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int character = text.codePointAt(i);
            text(
                    switch (character) {
                        case '\'' -> "\\X\\27";
                        case '\\' -> "\\\\";
                        case ' ' -> i == 0 ? "\\X\\20" : " "; // Bare blanks alone would stand for no name.
                        default ->
                            Escapes.isPrintable(character) ? Character.toString(character) : Escapes.spell(character);
                    });
        }
        return text("'");
    }

    Part21Output integer(int value) throws IOException {
        makeRoom(Numbers.LONGEST);
        length = Numbers.print(value, buffer, length);
        return this;
    }

    Part21Output integers(int[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            separate(i).integer(values[i]);
        }
        return text(")");
    }

    Part21Output reals(double[] values, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            separate(i - from).real(values[i]);
        }
        return text(")");
    }

    Part21Output references(int[] numbers) throws IOException {
        for (int i = 0; i < numbers.length; i++) {
            separate(i).reference(numbers[i]);
        }
        return text(")");
    }

    void flush() throws IOException {
        out.write(buffer, 0, length);
        length = 0;
    }

    private void real(double value) throws IOException {
        makeRoom(Numbers.LONGEST);
        length = Numbers.print(value, buffer, length);
    }

    private Part21Output reference(int number) throws IOException {
        return text("#").integer(number);
    }

    /** Writes what comes before an element of a list, which is never empty. */
    private Part21Output separate(int index) throws IOException {
        return text(index == 0 ? "(" : index % VALUES_PER_LINE == 0 ? ",\n" : ",");
    }

    private void makeRoom(int bytes) throws IOException {
        if (length + bytes > buffer.length) {
            flush();
        }
    }
}
