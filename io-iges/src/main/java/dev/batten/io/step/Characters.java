package dev.batten.io.step;

/** The classes of characters in Part 21, as bits in a table, since scanning them is most of the work of reading. */
final class Characters {
    /** What starts a keyword. */
    static final int LETTER = 1;

    /** What goes on in a keyword or an enumeration. The hyphen is for the words that open and close a file. */
    static final int WORD = 2;

    /** What a number is made of. Whether it is well made is seen when it is used. */
    static final int NUMBER = 4;

    static final int BLANK = 8;

    private static final byte[] CLASSES = new byte[256];

    static {
        mark("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!", LETTER | WORD);
        mark("0123456789-", WORD | NUMBER);
        mark("_", WORD);
        mark("+.EeDd", NUMBER);
        mark(" \t\n\r\f", BLANK);
    }

    private Characters() {}

    private static void mark(String characters, int classes) {
        for (int i = 0; i < characters.length(); i++) {
            CLASSES[characters.charAt(i)] |= (byte) classes;
        }
    }

    static boolean is(int character, int wanted) {
        return (CLASSES[character & 0xff] & wanted) != 0;
    }

    /** Returns the first position, from the one given, that holds no character of a class. */
    static int skip(byte[] bytes, int from, int wanted) {
        int at = from;
        while (at < bytes.length && is(bytes[at], wanted)) {
            at++;
        }
        return at;
    }

    /** Tells whether some text, given in capitals, stands at a position in any case. */
    static boolean isAt(byte[] bytes, int position, String capitals) {
        if (position > bytes.length - capitals.length()) {
            return false;
        }
        for (int i = 0; i < capitals.length(); i++) {
            int character = bytes[position + i];
            if (character != capitals.charAt(i) && !(character >= 'a' && character - 'a' + 'A' == capitals.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static boolean isWordAt(byte[] bytes, int position, String capitals) {
        int end = position + capitals.length();
        return (end >= bytes.length || !is(bytes[end], WORD)) && isAt(bytes, position, capitals);
    }
}
