package dev.batten.io.iges;

import dev.batten.io.cad.Ints;
import dev.batten.io.cad.Numbers;
import dev.batten.io.cad.Source;

/** Where the lines of one section lie in a file's bytes. */
final class Lines {
    /** What {@link #number} gives for columns that hold something else. */
    static final int NOT_A_NUMBER = Integer.MIN_VALUE;

    private final byte[] bytes;
    private final Ints starts = new Ints();
    private final Ints letters = new Ints();

    Lines(byte[] bytes) {
        this.bytes = bytes;
    }

    void add(int start, int letter) {
        starts.add(start);
        letters.add(letter);
    }

    int count() {
        return starts.size();
    }

    /** Returns the number in a field, counted from 0 at the line's start. */
    int field(int line, int field) {
        int from = starts.get(line) + field * Columns.FIELD;
        return number(from, from + Columns.FIELD);
    }

    /** Returns the number just before the letter: an entity's status or subscript, or a parameter line's entity. */
    int lastField(int line) {
        return number(letters.get(line) - Columns.FIELD + 1, letters.get(line));
    }

    /** Returns two digits of a directory line's last field, in which blanks are zeros. */
    int statusPair(int line, int pair) {
        int at = letters.get(line) - Columns.FIELD + 2 * pair;
        return 10 * Math.max(0, number(at, at + 1)) + Math.max(0, number(at + 1, at + 2));
    }

    /** Returns the text in the field before the last. */
    String label(int line) {
        int to = letters.get(line) - Columns.FIELD;
        return Source.text(bytes, Math.min(to, starts.get(line) + Columns.PARAMETERS - Columns.FIELD), to)
                .trim();
    }

    int sequenceNumber(int line) {
        int from = letters.get(line) + 1;
        int to = from;
        while (to < Math.min(bytes.length, from + Columns.FIELD - 1) && bytes[to] >= ' ') {
            to++;
        }
        return number(from, to);
    }

    /** Returns the integer at a line's start, which on an entity's first parameter line is its type. */
    int leadingNumber(int line) {
        int to = starts.get(line);
        while (bytes[to] == ' ' || Numbers.isDigit(bytes[to])) {
            to++;
        }
        return number(starts.get(line), Math.min(to, letters.get(line) - Columns.FIELD));
    }

    private int number(int from, int to) {
        int at = from;
        while (at < to && bytes[at] == ' ') {
            at++;
        }
        boolean negative = at < to && bytes[at] == '-';
        at += negative || (at < to && bytes[at] == '+') ? 1 : 0;
        int value = 0;
        for (; at < to && Numbers.isDigit(bytes[at]) && value < Integer.MAX_VALUE / 10; at++) {
            value = 10 * value + bytes[at] - '0';
        }
        while (at < to && bytes[at] == ' ') {
            at++;
        }
        return at < to ? NOT_A_NUMBER : negative ? -value : value;
    }

    /** Joins the data of some lines, untrimmed, leaving out a margin before each letter. */
    byte[] join(int from, int to, int margin) {
        int length = 0;
        for (int line = from; line < to; line++) {
            length += letters.get(line) - margin - starts.get(line);
        }
        byte[] joined = new byte[length];
        int at = 0;
        for (int line = from; line < to; line++) {
            int width = letters.get(line) - margin - starts.get(line);
            System.arraycopy(bytes, starts.get(line), joined, at, width);
            at += width;
        }
        return joined;
    }

    /** Names a line as an editor would, for a message. */
    String place(int line) {
        return Source.lineAt(bytes, starts.get(line));
    }
}
