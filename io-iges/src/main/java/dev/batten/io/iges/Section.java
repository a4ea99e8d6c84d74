package dev.batten.io.iges;

import dev.batten.io.cad.Numbers;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of one section as it is written. They wait in memory, since the directory must say where each falls. */
final class Section {
    private static final int STRIDE = Columns.LINE + 1;

    /** About 40 kB a page, so that a huge section is never copied to grow. */
    private static final int LINES_PER_PAGE = 512;

    /** A line's number has seven columns. */
    private static final int MOST_LINES = 9_999_999;

    private final byte letter;
    private final int width;
    private final List<byte[]> pages = new ArrayList<>();
    private final byte[] digits = new byte[Numbers.LONGEST + 1];
    private byte[] page = {};
    private int lines;
    private int lineStart;
    private int column;
    private int owner;

    Section(char letter) {
        this.letter = (byte) letter;
        this.width = letter == 'P' ? Columns.PARAMETERS : Columns.LETTER;
        this.column = width;
    }

    int lines() {
        return lines;
    }

    /** Starts the parameters of an entity, each line of which ends with the entity's number. */
    void startRecord(int entity) throws FormatException {
        owner = entity;
        newLine();
    }

    Section integer(int value) throws FormatException {
        return unbroken(Numbers.print(value, digits, 0));
    }

    Section real(double value) throws FormatException {
        return unbroken(Numbers.print(value, digits, 0));
    }

    Section reals(double... values) throws FormatException {
        for (double value : values) {
            real(value);
        }
        return this;
    }

    /** Adds printable ASCII. Its count and first character stay on one line; the rest may run on. */
    Section string(String text) throws FormatException {
        String count = text.isEmpty() ? "" : text.length() + "H";
        makeRoom(count.length() + 1);
        return text(count + text + ",");
    }

    /** Turns the last comma into the end of the record. */
    void endRecord() {
        page[lineStart + column - 1] = ';';
    }

    /** Adds a right-justified field of the directory. */
    Section field(int value) throws FormatException {
        makeRoom(Columns.FIELD);
        column += Columns.FIELD;
        rightJustify(value, column);
        return this;
    }

    /** Adds a field of the last line: another section's letter, and the number of its lines. */
    Section tally(Section other) throws FormatException {
        field(other.lines);
        page[lineStart + column - Columns.FIELD] = other.letter;
        return this;
    }

    /** Adds printable ASCII as it is. */
    Section text(String text) throws FormatException {
        for (int i = 0; i < text.length(); i++) {
            makeRoom(1);
            page[lineStart + column++] = (byte) text.charAt(i);
        }
        return this;
    }

    void writeTo(OutputStream out) throws IOException {
        for (byte[] each : pages) {
            out.write(each, 0, each == page ? lineStart + STRIDE : each.length);
        }
    }

    private Section unbroken(int length) throws FormatException {
        digits[length] = ',';
        makeRoom(length + 1);
        System.arraycopy(digits, 0, page, lineStart + column, length + 1);
        column += length + 1;
        return this;
    }

    private void makeRoom(int length) throws FormatException {
        if (column + length > width) {
            newLine();
        }
    }

    private void newLine() throws FormatException {
        if (lines == MOST_LINES) {
            throw new FormatException(
                    "section " + (char) letter, "IGES can number " + MOST_LINES + " lines and no more; write STEP");
        }
        lineStart = lines % LINES_PER_PAGE * STRIDE;
        if (lineStart == 0) {
            page = new byte[LINES_PER_PAGE * STRIDE];
            Arrays.fill(page, (byte) ' ');
            pages.add(page);
        }
        if (owner > 0) {
            rightJustify(owner, Columns.LETTER);
        }
        page[lineStart + Columns.LETTER] = letter;
        rightJustify(++lines, Columns.LINE);
        page[lineStart + Columns.LINE] = '\n';
        column = 0;
    }

    private void rightJustify(int value, int endColumn) {
        int at = lineStart + endColumn;
        int rest = Math.abs(value);
        do {
            page[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        if (value < 0) {
            page[at - 1] = '-';
        }
    }
}
