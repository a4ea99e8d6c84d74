package dev.batten.io.iges;

import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Numbers;
import dev.batten.io.cad.Source;
import dev.batten.spi.FormatException;

/** Reads the delimited fields of one record in turn. A blank field, or one past the record's end, takes its default. */
final class Fields {
    record Delimiters(byte field, byte record) {}

    private final byte[] data;
    private final Delimiters delimiters;
    private final Object place;
    private final Notes notes;
    private int next;
    private int index;
    private boolean ended;

    /** The field that was taken last, without the blanks around it or a string's count. */
    private int from;

    private int to;
    private boolean isString;

    /** The index is that of the first field, as the standard numbers them. */
    Fields(byte[] data, Delimiters delimiters, int index, Object place, Notes notes) {
        this.data = data;
        this.delimiters = delimiters;
        this.index = index - 1;
        this.place = place;
        this.notes = notes;
    }

    boolean hasNext() {
        return !ended;
    }

    Fields skip(int count) throws FormatException {
        for (int i = 0; i < count; i++) {
            advance();
        }
        return this;
    }

    double real() throws FormatException {
        return realOr(0);
    }

    double realOr(double standard) throws FormatException {
        advance();
        double value = from == to && !isString ? standard : number();
        if (Double.isNaN(value)) {
            throw wrong("a finite number");
        }
        return value;
    }

    /** Returns numbers that a count has promised, so none may be left to its default by an early end. */
    double[] reals(int count) throws FormatException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            requireMore();
            values[i] = real();
        }
        return values;
    }

    int integer() throws FormatException {
        double value = real();
        if (value != (int) value) {
            throw wrong("a whole number below 2^31");
        }
        return (int) value;
    }

    /** Returns the count of a list whose elements have so many fields each, if the record is long enough for it. */
    int count(int fieldsEach) throws FormatException {
        int count = integer();
        if (count < 0) {
            throw wrong("a count");
        } else if ((long) count * fieldsEach > data.length - next) {
            throw refusal("parameter " + index + " is a count of " + count + ", which is more than the record holds");
        }
        return count;
    }

    void requireMore() throws FormatException {
        if (ended) {
            throw refusal("the record ends after parameter " + index + ", but its counts call for more");
        }
    }

    String string() throws FormatException {
        advance();
        return Names.unescape(Source.text(data, from, to));
    }

    /** Returns a field of any kind: a String, a Double, or the empty string if it is blank. */
    Object any() throws FormatException {
        String text = string();
        return isString || Double.isNaN(number()) ? text : (Object) number();
    }

    FormatException refusal(String problem) {
        return new FormatException(place.toString(), problem);
    }

    private FormatException wrong(String expected) {
        return refusal("parameter " + index + " is " + Source.quote(data, from, to) + ", but must be " + expected);
    }

    private double number() {
        if (isString) {
            return Double.NaN;
        } else if (to - from == 1) {
            return Numbers.isDigit(data[from]) ? data[from] - '0' : Double.NaN;
        }
        return Numbers.parseFortran(data, from, to);
    }

    private void advance() throws FormatException {
        index++;
        isString = false;
        if (ended) {
            from = to;
            return;
        }
        from = skipBlanks(next);
        int at = from;
        while (at < data.length && Numbers.isDigit(data[at])) {
            at++;
        }
        if (at > from && at < data.length && data[at] == 'H') {
            takeString(at + 1, Numbers.parse(data, from, at));
            at = skipBlanks(to);
        } else {
            at = delimiterFrom(at);
            to = at;
            while (to > from && data[to - 1] == ' ') {
                to--;
            }
        }
        if (at == data.length) {
            throw refusal("the record stops in parameter " + index + ", with no delimiter to end it");
        }
        ended = data[at] == delimiters.record;
        next = at + 1;
    }

    /** The count may be of bytes or, once the file has been saved as UTF-8, of characters. Or it may be wrong. */
    private void takeString(int start, double count) {
        isString = true;
        from = start;
        to = count < data.length - start ? start + (int) count : data.length;
        if (!isDelimiter(skipBlanks(to))) {
            int afterCharacters = afterCharacters(to - start);
            if (isDelimiter(skipBlanks(afterCharacters))) {
                to = afterCharacters;
            } else {
                to = nearestDelimiter();
                notes.count("string", "of a wrong length read up to the nearest delimiter", place);
            }
        }
    }

    private int afterCharacters(int count) {
        int at = from;
        for (int left = count; left > 0 && at < data.length; left--) {
            do {
                at++;
            } while (at < data.length && (data[at] & 0xc0) == 0x80);
        }
        return at;
    }

    /** Blanks do not count towards the distance, as they may be the padding of a line. */
    private int nearestDelimiter() {
        int after = delimiterFrom(to);
        int before = to - 1;
        while (before >= from && !isDelimiter(before)) {
            before--;
        }
        return before >= from && (after == data.length || marks(before + 1, to) <= marks(to, after)) ? before : after;
    }

    private int marks(int start, int end) {
        int marks = 0;
        for (int at = start; at < end; at++) {
            marks += data[at] == ' ' ? 0 : 1;
        }
        return marks;
    }

    private int delimiterFrom(int start) {
        int at = start;
        while (at < data.length && data[at] != delimiters.field && data[at] != delimiters.record) {
            at++;
        }
        return at;
    }

    private boolean isDelimiter(int at) {
        return at < data.length && (data[at] == delimiters.field || data[at] == delimiters.record);
    }

    private int skipBlanks(int start) {
        int at = start;
        while (at < data.length && data[at] == ' ') {
            at++;
        }
        return at;
    }
}
