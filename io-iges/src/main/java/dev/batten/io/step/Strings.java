package dev.batten.io.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.io.cad.Escapes;
import dev.batten.io.cad.Source;
import java.nio.charset.Charset;

/** Decodes the strings of Part 21. A backslash that starts no escape is text, as in the paths that writers leave bare. */
final class Strings {
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private Charset page = ISO_8859_1;

    private Strings(String text) {
        this.text = text;
    }

    /** Decodes the bytes between the apostrophes. Bare blanks are how some writers say that there is no name. */
    static String decode(byte[] bytes, int from, int to) {
        if (Characters.skip(bytes, from, Characters.BLANK) >= to) {
            return "";
        }
        String text = Source.text(bytes, from, to).replace("\n", "").replace("\r", "");
        if (text.indexOf('\\') < 0) {
            return text.replace("''", "'");
        }
        Strings decoder = new Strings(text);
        for (int at = 0; at < text.length(); ) {
            at = decoder.next(at);
        }
        return decoder.out.toString();
    }

    /** Decodes one character or escape, and returns where it ends. */
    private int next(int at) {
        if (text.startsWith("''", at) || text.startsWith("\\\\", at)) {
            out.append(text.charAt(at));
            return at + 2;
        } else if (text.startsWith("\\X\\", at) && Escapes.hex(text, at + 3, 2) >= 0) {
            out.append((char) Escapes.hex(text, at + 3, 2));
            return at + 5;
        } else if (text.startsWith("\\S\\", at) && at + 3 < text.length()) {
            out.append(new String(new byte[] {(byte) (text.charAt(at + 3) + 128)}, page));
            return at + 4;
        } else if (text.startsWith("\\P", at) && text.startsWith("\\", at + 3) && choosePage(text.charAt(at + 2))) {
            return at + 4;
        }
        int end = Escapes.readWide(text, at, out);
        if (end == at) {
            out.append(text.charAt(end++));
        }
        return end;
    }

    /** The letters from A to I stand for the first nine parts of ISO 8859. */
    private boolean choosePage(char letter) {
        String name = "ISO-8859-" + (letter - 'A' + 1);
        boolean known = letter >= 'A' && letter <= 'I' && Charset.isSupported(name);
        page = known ? Charset.forName(name) : page;
        return known;
    }
}
