package dev.batten.plot.svg;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A whole document: a title, panels one below another, and a legend. */
public final class Page {
    // All in pixels.
    private static final int MARGIN = 16;
    private static final int TITLE_SIZE = 16;
    private static final int TITLE_ROOM = 30;
    private static final int HEADING_ROOM = 22;

    /** Bold letters are about this much wider. */
    private static final double BOLD = 1.15;

    private record Panel(String heading, Axes axes, Svg content) {}

    private final String title;
    private final List<Panel> panels = new ArrayList<>();
    private final Legend legend = new Legend();

    /** Starts a page; an empty title is none. */
    public Page(String title) {
        this.title = title;
    }

    /** Adds a panel, whose heading may be empty, and returns where to draw in the pixels of its axes. */
    public Svg addPanel(String heading, Axes axes) {
        Svg content = new Svg();
        axes.draw(content);
        panels.add(new Panel(heading, axes, content));
        return content;
    }

    public Legend legend() {
        return legend;
    }

    public String toSvg() {
        double width =
                panels.stream().mapToDouble(panel -> panel.axes().width()).max().orElseThrow();
        double textWidth = width - 2 * MARGIN;
        Svg body = new Svg();
        double top = MARGIN;
        if (!title.isEmpty()) {
            String shown = Svg.shortened(title, textWidth / BOLD * Svg.FONT_SIZE / TITLE_SIZE);
            body.text(Vec3.of(MARGIN, top + TITLE_SIZE), shown, "font-size", "" + TITLE_SIZE, "font-weight", "600");
            top += TITLE_ROOM;
        }
        for (Panel panel : panels) {
            if (!panel.heading().isEmpty()) {
                String shown = Svg.shortened(panel.heading(), textWidth / BOLD);
                body.text(Vec3.of(MARGIN, top + Svg.FONT_SIZE), shown, "font-weight", "600");
                top += HEADING_ROOM;
            }
            body.open("g", "transform", "translate(0 " + Numbers.pixels(top) + ")");
            body.include(panel.content());
            body.close("g");
            top += panel.axes().height();
        }
        top += legend.draw(body, Vec3.of(MARGIN, top), textWidth);
        return document(body, Numbers.pixels(width), Numbers.pixels(top + MARGIN / 2.0));
    }

    private String document(Svg body, String width, String height) {
        Svg svg = new Svg();
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height);
        if (!title.isEmpty()) {
            svg.element("title", title);
        }
        svg.element("rect", "", "width", width, "height", height, "fill", Svg.PAPER);
        svg.open("g", "font-family", "Helvetica, Arial, sans-serif", "font-size", "" + Svg.FONT_SIZE, "fill", Svg.INK);
        svg.open("g", "stroke-linecap", "round", "stroke-linejoin", "round");
        svg.include(body);
        svg.close("g");
        svg.close("g");
        svg.close("svg");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg;
    }
}
