package dev.batten.plot.svg;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Short texts among the curves. One that would cover another is left out, so they never outnumber the room. */
public final class Labels {
    private final Svg svg;
    private final List<Placed> placed = new ArrayList<>();

    private record Placed(Vec3 at, double width) {
        boolean touches(Placed other) {
            return Math.abs(at.y() - other.at.y()) < Svg.FONT_SIZE
                    && Math.abs(at.x() - other.at.x()) < (width + other.width) / 2;
        }
    }

    public Labels(Svg svg) {
        this.svg = svg;
    }

    /** Writes a text, with the middle of its baseline at a pixel, unless another is in the way. */
    public void addIfClear(Vec3 pixel, String text) {
        Placed label = new Placed(pixel, Svg.widthOf(text));
        if (placed.stream().noneMatch(label::touches)) {
            placed.add(label);
            svg.text(
                    pixel,
                    text,
                    "text-anchor",
                    "middle",
                    "stroke",
                    Svg.PAPER,
                    "stroke-width",
                    "3",
                    "paint-order",
                    "stroke");
        }
    }
}
