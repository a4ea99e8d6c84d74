package dev.batten.io.iges;

import dev.batten.io.cad.Escapes;

/** An IGES string holds printable ASCII alone, so other characters are spelled as in STEP, and come back whole. */
final class Names {
    private Names() {}

    static String escape(String name) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            int character = name.codePointAt(i);
            boolean passesForEscape = name.startsWith("\\X2", i) || name.startsWith("\\X4", i);
            if (Escapes.isPrintable(character) && !passesForEscape) {
                out.append((char) character);
            } else {
                out.append(Escapes.spell(character));
            }
        }
        return out.toString();
    }

    static String unescape(String text) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = Escapes.readWide(text, at, out);
            if (end == at) {
                out.append(text.charAt(end++));
            }
            at = end;
        }
        return out.toString();
    }
}
