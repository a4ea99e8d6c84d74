package dev.batten.io.cad;

import java.util.HexFormat;

/** The escapes of ISO 10303-21 that spell any character in printable ASCII. */
public final class Escapes {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Escapes() {}

    public static boolean isPrintable(int character) {
        return character >= ' ' && character <= '~';
    }

    public static String spell(int codePoint) {
        return Character.isBmpCodePoint(codePoint)
                ? "\\X2\\" + HEX.toHexDigits((char) codePoint) + "\\X0\\"
                : "\\X4\\" + HEX.toHexDigits(codePoint) + "\\X0\\";
    }

    /** Appends the characters of a wide escape and returns where it ends, or {@code at} if none starts there. */
    public static int readWide(String text, int at, StringBuilder out) {
        int width = text.startsWith("\\X2\\", at) ? 4 : text.startsWith("\\X4\\", at) ? 8 : 0;
        if (width == 0) {
            return at;
        }
        StringBuilder characters = new StringBuilder();
        int next = at + 4;
        for (int code = hex(text, next, width); Character.isValidCodePoint(code); code = hex(text, next, width)) {
            characters.appendCodePoint(code);
            next += width;
        }
        if (!text.startsWith("\\X0\\", next)) {
            return at;
        }
        out.append(characters);
        return next + 4;
    }

    /** Returns the value of some hexadecimal digits, or a negative number if they are not there. */
    public static int hex(String text, int at, int digits) {
        for (int i = at; i < at + digits; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigits(text, at, at + digits);
    }
}
