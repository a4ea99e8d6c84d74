package dev.batten.io.plain.text;

/** A file's own words, made fit to stand in a message of one line. */
public final class Excerpt {
    /** Enough to find the place by. */
    private static final int LONGEST = 40;

    private Excerpt() {}

    /** In quotes, cut short, and on one line. */
    public static String of(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST;
        return '"' + oneLine(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..." : text) + '"';
    }

    /** Without the control characters that would break the line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
