package dev.batten.io.plain.table;

import dev.batten.spi.FormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The lines of a table, one at a time. Only the first are held, to tell its layout from. */
final class Lines {
    /** Many times the longest preamble, and enough rows to show every way in which numbers are written. */
    private static final int SAMPLE_CHARACTERS = 1 << 16;

    /** Room for thousands of columns. A longer line is from another kind of file. */
    private static final int LONGEST = 1 << 16;

    /** What DOS editors put at the end of a file. */
    private static final char CONTROL_Z = 26;

    private final Reader text;
    private final IntPredicate skipped;
    private final Remarks remarks;
    private final List<Line> sample = new ArrayList<>();
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int limit;
    private int number;
    private int replayed;

    Lines(Reader text, IntPredicate skipped, Remarks remarks) throws IOException {
        this.text = text;
        this.skipped = skipped;
        this.remarks = remarks;
        for (int size = 0; size < SAMPLE_CHARACTERS; ) {
            Line line = read();
            if (line == null) {
                break;
            }
            sample.add(line);
            size += 1 + Math.min(line.text().length(), 100); // So a wide table shows hundreds of rows too.
        }
    }

    List<Line> sample() {
        return sample;
    }

    /** The next line from the start of the file on, or null after the last. */
    @Nullable
    Line next() throws IOException {
        return replayed < sample.size() ? sample.get(replayed++) : read();
    }

    private @Nullable Line read() throws IOException {
        while (readRaw()) {
            if (!skipped.test(++number)) {
                return Line.of(number, pending.toString());
            }
            remarks.add(Remarks.Kind.ASKED, number);
        }
        return null;
    }

    private boolean readRaw() throws IOException {
        pending.setLength(0);
        while (true) {
            if (position == limit) {
                position = 0;
                limit = Math.max(0, text.read(buffer));
                if (limit == 0) {
                    return !pending.isEmpty();
                }
            }
            char c = buffer[position++];
            if (c == '\n') {
                return true;
            }
            if (pending.length() == LONGEST) {
                throw new FormatException(
                        "line " + (number + 1),
                        "the limit on a line is " + LONGEST + " characters; a table has one point in each line");
            }
            pending.append(c == CONTROL_Z ? ' ' : c);
        }
    }
}
