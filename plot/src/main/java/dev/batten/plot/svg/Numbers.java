package dev.batten.plot.svg;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a plot spells them, in any locale. */
public final class Numbers {
    /** A number gets an exponent rather than more zeros than this. */
    private static final int MOST_ZEROS = 6;

    private Numbers() {}

    /** Returns a number for people to read, to so many significant digits. */
    public static String rounded(double value, int digits) {
        return readable(new BigDecimal(value, new MathContext(digits)));
    }

    static String readable(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int zeros = bare.scale() < 0 ? -bare.scale() : bare.scale() - bare.precision();
        String text = zeros > MOST_ZEROS ? bare.toString().replace("E+", "e").replace('E', 'e') : bare.toPlainString();
        return text.replace('-', '−');
    }

    /** Returns a coordinate on the page, to a tenth of a pixel. */
    static String pixels(double value) {
        return tenths(Math.round(10 * value));
    }

    static String tenths(long tenths) {
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }
}
