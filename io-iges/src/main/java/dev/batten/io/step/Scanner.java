package dev.batten.io.step;

import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Numbers;
import dev.batten.io.cad.Source;
import dev.batten.spi.FormatException;

/** Moves through the tokens of a file, passing over blanks and comments. */
final class Scanner {
    /** What {@link #peek} gives at the end. It is no byte's value, and in no class of characters. */
    static final int END = 256;

    /** A name or a path is shorter than this. */
    private static final int LONGEST_STRAY = 256;

    int at;

    private final byte[] bytes;
    private final Notes notes;

    Scanner(byte[] bytes, Notes notes) {
        this.bytes = bytes;
        this.notes = notes;
    }

    /** Moves to the next token and returns its first byte. */
    int peek() {
        if (at < bytes.length && bytes[at] > ' ' && bytes[at] != '/') {
            return bytes[at];
        }
        at = Characters.skip(bytes, at, Characters.BLANK);
        while (isAt(at, "/*")) {
            at = Characters.skip(bytes, after("*/", at + 2), Characters.BLANK);
        }
        return byteAt(at);
    }

    boolean accept(char symbol) {
        boolean found = peek() == symbol;
        at += found ? 1 : 0;
        return found;
    }

    /** Takes a whole word, given in capitals, in any case. */
    boolean accept(String word) {
        boolean found = peek() != END && Characters.isWordAt(bytes, at, word);
        at += found ? word.length() : 0;
        return found;
    }

    void expect(char symbol) throws FormatException {
        if (!accept(symbol)) {
            throw unexpected("\"" + symbol + "\"");
        }
    }

    /** Returns the position after the next occurrence of some text, or the end. */
    int after(String text, int from) {
        int position = from;
        while (position < bytes.length && !isAt(position, text)) {
            position++;
        }
        return Math.min(bytes.length, position + text.length());
    }

    /** Takes a # and the number after it. */
    int instanceNumber() throws FormatException {
        int first = at + 1;
        int end = first;
        long number = 0;
        while (end < bytes.length && Numbers.isDigit(bytes[end]) && number <= Integer.MAX_VALUE) {
            number = 10 * number + bytes[end++] - '0';
        }
        if (end == first || number > Integer.MAX_VALUE) {
            throw unexpected("an instance's number, below 2^31,");
        }
        at = end;
        return (int) number;
    }

    /** Takes a string. Writers forget to double apostrophes, so one before no separator is text if a later one is. */
    void skipString() throws FormatException {
        int start = at;
        at = afterApostrophe(at + 1, bytes.length);
        if (at < 0) {
            throw new FormatException(Source.lineAt(bytes, start), "the file is truncated: this string never ends");
        }
        if (!isSeparatorAt(at)) {
            skipStrayText();
        }
    }

    /** The search stays inside the instance, or a lost comma would swallow the next ones. */
    private void skipStrayText() {
        int limit = Math.min(at + LONGEST_STRAY, bytes.length);
        for (int i = limit - 1; i >= at; i--) {
            limit = bytes[i] == ';' ? i : limit;
        }
        int end = at;
        while (end >= 0 && !isSeparatorAt(end)) {
            end = afterApostrophe(end, limit);
        }
        if (end >= 0) {
            notes.count("string", "with an apostrophe that is not doubled read whole", "byte " + at);
            at = end;
        }
    }

    /** Returns the position after the next apostrophe that is neither doubled nor escaped, or -1. */
    private int afterApostrophe(int from, int limit) {
        int position = from;
        while (position < limit) {
            int character = bytes[position++];
            if (character == '\'' && byteAt(position) != '\'') {
                return position;
            } else if (character == '\'' || (character == '\\' && byteAt(position) == '\\')) {
                position++;
            } else if (character == '\\' && isAt(position, "S\\'") && !isSeparatorAt(position + 3)) {
                position += 3; // The character that \S\ shifts, unless the string is a path that ends so.
            }
        }
        return -1;
    }

    private boolean isSeparatorAt(int position) {
        int next = Characters.skip(bytes, position, Characters.BLANK);
        return byteAt(next) == ',' || byteAt(next) == ')' || isAt(next, "/*");
    }

    FormatException unexpected(String expected) {
        int tokenEnd = Characters.skip(bytes, at + 1, Characters.WORD | Characters.NUMBER);
        return refusal(
                Characters.skip(bytes, tokenEnd, Characters.BLANK) >= bytes.length
                        ? "the file is truncated: it ends where " + expected + " should follow"
                        : expected + " should stand here, not " + Source.quote(bytes, at, tokenEnd));
    }

    FormatException refusal(String problem) {
        return new FormatException(Source.lineAt(bytes, Math.min(at, bytes.length - 1)), problem);
    }

    int byteAt(int position) {
        return position < bytes.length ? bytes[position] : END;
    }

    private boolean isAt(int position, String capitals) {
        return Characters.isAt(bytes, position, capitals);
    }
}
