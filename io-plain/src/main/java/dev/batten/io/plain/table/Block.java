package dev.batten.io.plain.table;

import java.util.stream.IntStream;

/** The rows from {@code from} up to but not including {@code to}, under a title that may be empty. */
record Block(int from, int to, String title) {
    int size() {
        return to - from;
    }

    int middle() {
        return from + size() / 2;
    }

    IntStream rows() {
        return IntStream.range(from, to);
    }

    IntStream rowsReversed() {
        return rows().map(row -> from + to - 1 - row);
    }
}
