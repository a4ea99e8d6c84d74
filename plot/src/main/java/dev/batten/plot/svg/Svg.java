package dev.batten.plot.svg;

import dev.batten.core.Vec3;

/** SVG markup as it is written. Attributes are given as name, value, name, value; every value and text is escaped. */
public final class Svg {
    static final String INK = "#1f2933";
    static final String MUTED = "#5f6b7a";
    static final String FRAME = "#b8c0ca";
    static final String GRID = "#e9edf1";
    static final String PAPER = "#ffffff";

    /** The size of all text but the title, in pixels. */
    static final int FONT_SIZE = 12;

    /** The shift that puts the middle of a line of digits, not its baseline, at a point. */
    static final String CENTRED = "0.35em";

    private final StringBuilder markup = new StringBuilder();

    Svg() {}

    /** Starts an element that holds others. */
    public void open(String name, String... attributes) {
        tag(name, attributes).append(">\n");
    }

    public void close(String name) {
        markup.append("</").append(name).append(">\n");
    }

    /** Writes a path with attributes of its own. */
    public void path(PathData path, String[] attributes) {
        tag("path", attributes).append(" d=\"").append(path).append("\"/>\n");
    }

    /** Writes a path in the style of its group, with a name that viewers show under the pointer unless it is empty. */
    public void path(PathData path, String name) {
        markup.append("<path d=\"").append(path);
        markup.append(name.isEmpty() ? "\"/>\n" : "\"><title>" + escaped(name) + "</title></path>\n");
    }

    void element(String name, String content, String... attributes) {
        tag(name, attributes).append('>').append(escaped(content));
        close(name);
    }

    void text(Vec3 at, String content, String... attributes) {
        tag("text", attributes);
        markup.append(" x=\"").append(Numbers.pixels(at.x()));
        markup.append("\" y=\"").append(Numbers.pixels(at.y())).append("\">").append(escaped(content));
        close("text");
    }

    void include(Svg other) {
        markup.append(other.markup);
    }

    private StringBuilder tag(String name, String... attributes) {
        markup.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            markup.append(' ').append(attributes[i]).append("=\"");
            markup.append(escaped(attributes[i + 1])).append('"');
        }
        return markup;
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\t', '\n', '\r' -> safe.append("&#").append(c).append(';');
                default -> safe.appendCodePoint(isAllowedInXml(c) ? c : '\uFFFD');
            }
        });
        return safe.toString();
    }

    private static boolean isAllowedInXml(int c) {
        return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    /**
     * Estimates the width of a text in pixels, since the viewer picks the font. Letters of the wider sans-serif fonts
     * average under 0.62 of the size, capitals 0.75, and those of East Asian scripts, from U+2E80 on, are square.
     */
    static double widthOf(String text) {
        return FONT_SIZE
                * text.codePoints()
                        .mapToDouble(c -> c >= 0x2E80 ? 1 : Character.isUpperCase(c) ? 0.75 : 0.62)
                        .sum();
    }

    /** Returns the text, with its end left off if it is wider than so many pixels. */
    static String shortened(String text, double width) {
        if (widthOf(text) <= width) {
            return text;
        }
        int end = 0;
        while (widthOf(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= width) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
