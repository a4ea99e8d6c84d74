package dev.batten.plot.svg;

import dev.batten.core.Box;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.List;

/** The frame, grid and numbers of one panel, which also fix its size and scale. */
public abstract sealed class Axes permits FlatAxes, IsometricAxes {
    /** The most room inside the frame, in pixels. With the margins it fits the column of a manual's page. */
    static final int LARGEST_WIDTH = 820;

    static final int LARGEST_HEIGHT = 620;

    /** No box that is shown to equal scales appears larger than this from corner to corner, in pixels. */
    public static final double LARGEST_DIAGONAL = Math.hypot(LARGEST_WIDTH, LARGEST_HEIGHT);

    /** A view spans at least this share of its coordinates, so that a pixel is well above their rounding. */
    private static final double NARROWEST = 1e-11;

    /** Returns the map to pixels, which count right and down from the panel's corner. */
    public abstract Transform toPage();

    abstract double width();

    abstract double height();

    abstract void draw(Svg svg);

    /** Returns the box or, if it is no more than a point, a larger one around it. */
    static Box visible(Box box) {
        double magnitude = Math.max(box.min().length(), box.max().length());
        double size = box.min().distanceTo(box.max());
        if (size > NARROWEST * magnitude && size >= Math.sqrt(Double.MIN_NORMAL)) {
            return box;
        }
        Vec3 margin = Vec3.of(1, 1, 1).times(Math.max(1, NARROWEST * magnitude));
        return Box.around(List.of(box.min().minus(margin), box.max().plus(margin)));
    }
}
