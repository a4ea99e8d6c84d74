package dev.batten.plot.svg;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The marks that stand at points. They differ in shape, so none relies on colour. */
public enum Symbol {
    CONTROL_POINT("control-points", "m-3-3h6v6h-6z", Svg.PAPER, Svg.MUTED, "1.1"),
    DATA_POINT("data-points", "m-3.5 0h7m-3.5-3.5v7", "none", Svg.INK, "1"),
    KNOT("knots", "m-2.8 0a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0", Svg.INK, Svg.PAPER, "0.8"),
    KNOT_ON_AXIS("knots", "l4 7h-8z", Svg.INK, "none", "0"),
    CROSSING("crossings", "m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0", "none", Svg.INK, "1.6"),
    TANGENCY("tangencies", "m-7.5 0l7.5-7.5l7.5 7.5l-7.5 7.5z", "none", Svg.INK, "1.6"),
    COMB("comb", "m-9 5v-4m4.5 4v-8m4.5 8v-10m4.5 10v-8m4.5 8v-4", "none", Svg.MUTED, "1");

    /** So many symbols run together anyway, and one to a square of about their own size, in pixels, looks the same. */
    private static final int CROWD = 5000;

    private static final int CELL_IN_CROWD = 4;

    private final String className;
    private final String shape;
    private final String fill;
    private final String stroke;
    private final String width;

    Symbol(String className, String shape, String fill, String stroke, String width) {
        this.className = className;
        this.shape = shape;
        this.fill = fill;
        this.stroke = stroke;
        this.width = width;
    }

    /** Draws this at each point, but only once where they would cover each other, which bounds the size of the file. */
    public void draw(Svg svg, Transform toPage, List<Vec3> points) {
        PathData path = new PathData(toPage);
        double cell = points.size() > CROWD ? CELL_IN_CROWD : 1;
        Set<List<Long>> taken = new HashSet<>();
        for (Vec3 point : points) {
            Vec3 pixel = toPage.applyToPoint(point);
            if (taken.add(List.of(Math.round(pixel.x() / cell), Math.round(pixel.y() / cell)))) {
                path.stamp(point, shape);
            }
        }
        svg.path(path, attributes(className));
    }

    void drawKey(Svg svg, Vec3 pixel) {
        Vec3 middle = this == KNOT_ON_AXIS ? pixel.minus(Vec3.of(0, 4)) : pixel; // That one hangs from its point.
        svg.path(new PathData(Transform.IDENTITY).stamp(middle, shape), attributes("key"));
    }

    private String[] attributes(String name) {
        return new String[] {"class", name, "fill", fill, "stroke", stroke, "stroke-width", width};
    }
}
