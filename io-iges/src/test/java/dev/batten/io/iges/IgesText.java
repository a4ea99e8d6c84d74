package dev.batten.io.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.io.cad.Formats;
import dev.batten.io.cad.Seeds;
import dev.batten.spi.Drawing;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Lays out an IGES file, independently of the writer, from a script with one entity a line: its parameters, then " | "
 * and directory fields such as form=1 or matrix=5. The entities are D1, D3, D5 and so on.
 */
public final class IgesText {
    static final String MILLIMETRES = global("1.,2,2HMM");

    private IgesText() {}

    /** Returns a global section with this scale, unit flag and unit name. */
    static String global(String unit) {
        return ",,1Ha,5Ha.igs,1Ha,1H1,32,38,6,308,15,1Ha," + unit + ",1,1.,13H260101.120000,1.E-6,9.,,,11,0;";
    }

    static Drawing read(String script) throws IOException {
        Seeds.keep("IGES", ("@" + script).getBytes(ISO_8859_1));
        return Formats.IGES.read(of(script));
    }

    public static String of(String script) {
        return of(MILLIMETRES, script);
    }

    static String of(String global, String script) {
        Lines g = new Lines('G');
        Lines d = new Lines('D');
        Lines p = new Lines('P');
        g.addWrapped(global, 72, "");
        for (String line : script.lines().toList()) {
            String[] halves = line.split(" \\| ", 2);
            Map<String, String> f = new HashMap<>();
            for (String field : halves[halves.length - 1].split(" ", -1)) {
                f.put(field.split("=", 2)[0], field.substring(field.indexOf('=') + 1));
            }
            String type = halves[0].split("\\D", 2)[0];
            int first = p.count + 1;
            p.addWrapped(halves[0], 64, right(Integer.toString(d.count + 1)));
            d.add(right(type) + right("" + first) + fields(f, "", "", "level", "", "matrix", "", "status"));
            d.add(right(type)
                    + fields(f, "", "colour")
                    + right("" + (p.count + 1 - first))
                    + fields(f, "form", "", "", "label", "subscript"));
        }
        return new Lines('S').add("") + "" + g + d + p + new Lines('T').add("");
    }

    private static String fields(Map<String, String> fields, String... keys) {
        StringBuilder text = new StringBuilder();
        for (String key : keys) {
            text.append(right(key.isEmpty() ? "" : fields.getOrDefault(key, "")));
        }
        return text.toString();
    }

    private static String right(String text) {
        return " ".repeat(Math.max(0, 8 - text.length())) + text;
    }

    private static final class Lines {
        private final StringBuilder text = new StringBuilder();
        private final char letter;
        private int count;

        Lines(char letter) {
            this.letter = letter;
        }

        Lines add(String data) {
            text.append(String.format(Locale.ROOT, "%-72s%c%7d\n", data, letter, ++count));
            return this;
        }

        void addWrapped(String data, int width, String margin) {
            for (int at = 0; at < data.length(); at += width) {
                String part = data.substring(at, Math.min(data.length(), at + width));
                add(part + " ".repeat(width - part.length()) + margin);
            }
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
