package dev.batten.io.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;

/** Knows the keywords of a file again by their bytes, so that a million points make no million strings. */
final class Keywords {
    /** A keyword in capitals, with its kind. */
    static final class Keyword {
        final String name;
        final Kind kind;
        final int length;
        private final int start;

        private Keyword(byte[] bytes, int start, int end) {
            this.name = new String(bytes, start, end - start, ISO_8859_1).toUpperCase(Locale.ROOT);
            this.kind = Kind.of(name);
            this.start = start;
            this.length = end - start;
        }
    }

    private final byte[] bytes;

    /** A file uses about a hundred keywords. Two that share a slot take turns in it. */
    private final Keyword[] slots = new Keyword[1 << 11];

    Keywords(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Returns the keyword that starts at a position. */
    Keyword at(int start) {
        int end = Characters.skip(bytes, start, Characters.WORD);
        int length = end - start;
        int hash = ((length * 31 + bytes[start]) * 31 + bytes[start + length / 2]) * 31 + bytes[end - 1];
        Keyword known = slots[hash & (slots.length - 1)];
        if (known == null || !Arrays.equals(bytes, start, end, bytes, known.start, known.start + known.length)) {
            known = new Keyword(bytes, start, end);
            slots[hash & (slots.length - 1)] = known;
        }
        return known;
    }
}
