package dev.batten.io.cad;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers to and from ASCII, exactly, and the same on every JDK and in every locale. */
public final class Numbers {
    /** The most bytes that {@link #print} writes, as for -2.2250738585072014E-308. */
    public static final int LONGEST = 24;

    /** A letter, a sign and three digits. */
    private static final int LONGEST_EXPONENT = 5;

    private Numbers() {}

    /** Writes the shortest digits that read back as the same bits, with a point, and returns where they end. */
    public static int print(double value, byte[] out, int at) {
        int whole = (int) value;
        if (Double.compare(whole, value) == 0) {
            int end = print(whole, out, at);
            out[end] = '.';
            return end + 1;
        }
        String digits = NumberOutput.toString(value, /* useFastWriter= */ true);
        for (int i = 0; i < digits.length(); i++) {
            out[at + i] = (byte) digits.charAt(i);
        }
        return at + digits.length();
    }

    /** Writes an integer and returns where it ends. */
    public static int print(int value, byte[] out, int at) {
        return NumberOutput.outputInt(value, out, at);
    }

    /** Returns the number in a range of bytes, or NaN if they hold anything but one finite decimal number. */
    public static double parse(byte[] text, int from, int to) {
        // The library also takes Java's own spellings. Those end in a letter or, if hexadecimal, have an early x.
        if (to == from || !(isDigit(text[to - 1]) || text[to - 1] == '.') || isHexadecimal(text, from, to)) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(text, from, to - from);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Parses as {@link #parse} does, but also takes Fortran's D for E, and its blanks beside a sign or an exponent. */
    public static double parseFortran(byte[] text, int from, int to) {
        boolean plain = true; // A parse that fails is slow, so the usual case of a D is looked for first.
        for (int i = Math.max(from, to - LONGEST_EXPONENT); i < to; i++) {
            plain &= text[i] != 'D';
        }
        double value = plain ? parse(text, from, to) : Double.NaN;
        return Double.isNaN(value) ? parseRespelled(text, from, to) : value;
    }

    private static double parseRespelled(byte[] text, int from, int to) {
        byte[] respelled = new byte[to - from];
        int length = 0;
        for (int i = from; i < to; i++) {
            boolean splitsDigits =
                    length > 0 && text[i - 1] == ' ' && isDigit(text[i]) && isDigit(respelled[length - 1]);
            if (splitsDigits) {
                return Double.NaN;
            } else if (text[i] != ' ') {
                respelled[length++] = (text[i] | ' ') == 'd' ? (byte) 'E' : text[i];
            }
        }
        return parse(respelled, 0, length);
    }

    private static boolean isHexadecimal(byte[] text, int from, int to) {
        return to - from > 2 && ((text[from + 1] | ' ') == 'x' || (text[from + 2] | ' ') == 'x');
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
