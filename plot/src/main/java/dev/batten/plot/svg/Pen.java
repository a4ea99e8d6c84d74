package dev.batten.plot.svg;

import java.util.ArrayList;
import java.util.List;

/**
 * How a line is drawn.
 *
 * @param extras further attributes
 */
public record Pen(String colour, double width, List<String> extras) {
    public Pen(String colour, double width) {
        this(colour, width, List.of());
    }

    public Pen dashed() {
        return new Pen(colour, width, List.of("stroke-dasharray", "6 5"));
    }

    public Pen faint() {
        return new Pen(colour, width, List.of("stroke-opacity", "0.5"));
    }

    /** Returns the attributes of an element drawn with this pen, whose class lets a style sheet find it. */
    public String[] attributes(String className) {
        List<String> all = new ArrayList<>(
                List.of("class", className, "fill", "none", "stroke", colour, "stroke-width", Numbers.pixels(width)));
        all.addAll(extras);
        return all.toArray(String[]::new);
    }
}
