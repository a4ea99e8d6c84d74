package dev.batten.plot.internal;

import java.util.List;

/** The colours of Okabe and Ito, which stay apart under each common kind of colour blindness. */
public final class Palette {
    /** For lines, the strongest on white first. */
    public static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    /** Their yellow, too pale for a line but good behind one. */
    public static final String HIGHLIGHT = "#f0e442";

    /** For what must not compete with the curves. */
    public static final String GREY = "#8793a1";

    private Palette() {}

    /** Returns the colour of a series, starting over when they run out. */
    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }
}
