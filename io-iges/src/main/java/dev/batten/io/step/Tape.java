package dev.batten.io.step;

import dev.batten.core.Vec3;
import dev.batten.io.cad.Ints;
import dev.batten.io.cad.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The values of a file in their order, at two integers each: where the value starts in the bytes, and its extent. For a
 * list or a record, whose elements follow it, the extent is the next value after them; for a reference it is the number
 * referred to; for any other value it is where its bytes end. The first byte tells which sort a value is.
 */
final class Tape {
    enum Sort {
        LIST,
        /** A keyword with values in brackets: an entity, one part of a complex instance, or a typed value. */
        RECORD,
        REFERENCE,
        STRING,
        ENUMERATION,
        NUMBER,
        /** Omitted, or derived. */
        NOTHING
    }

    final byte[] bytes;
    private final Ints entries = new Ints();

    Tape(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Appends a value and returns it. */
    int add(int start, int extent) {
        entries.add(start);
        entries.add(extent);
        return entries.size() - 2;
    }

    /** Ends a list or a record, after its elements are added. */
    void close(int value) {
        entries.set(value + 1, entries.size());
    }

    /** Returns the value that will be added next. */
    int size() {
        return entries.size();
    }

    int start(int value) {
        return entries.get(value);
    }

    int extent(int value) {
        return entries.get(value + 1);
    }

    /** Returns the first element of a list or a record; for any other value, the one after it. */
    static int step(int value) {
        return value + 2;
    }

    /** Returns the value after this one and its elements. */
    int after(int value) {
        int first = bytes[start(value)];
        return first == '(' || Characters.is(first, Characters.LETTER) ? extent(value) : step(value);
    }

    boolean isReference(int value) {
        return bytes[start(value)] == '#';
    }

    /** Tells whether a record has a keyword, given in capitals. */
    boolean spells(int record, String keyword) {
        return Characters.isWordAt(bytes, start(record), keyword);
    }

    /** Returns the coordinates of a record of a name and three numbers, as most of a file is, or null for any other. */
    @Nullable
    Vec3 plainVector(int record) {
        int list = step(step(record));
        int x = step(list);
        int y = step(x);
        int z = step(y);
        if (extent(record) != step(z)
                || sort(step(record)) != Sort.STRING
                || sort(list) != Sort.LIST
                || extent(list) != step(z)) {
            return null;
        }
        Vec3 vector = Vec3.of(number(x), number(y), number(z));
        return vector.isFinite() ? vector : null;
    }

    /** Returns a value's number, or NaN if it is anything but a finite one. */
    double number(int value) {
        return sort(value) == Sort.NUMBER ? Numbers.parseFortran(bytes, start(value), extent(value)) : Double.NaN;
    }

    Sort sort(int value) {
        int first = bytes[start(value)];
        return switch (first) {
            case '(' -> Sort.LIST;
            case '#' -> Sort.REFERENCE;
            case '\'', '"' -> Sort.STRING;
            case '$', '*' -> Sort.NOTHING;
            case '.' -> Numbers.isDigit(bytes[start(value) + 1]) ? Sort.NUMBER : Sort.ENUMERATION;
            default -> Characters.is(first, Characters.LETTER) ? Sort.RECORD : Sort.NUMBER;
        };
    }
}
