package dev.batten.plot.svg;

import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The keys to a plot's lines and marks, which flow in rows below it. */
public final class Legend {
    // All in pixels.
    private static final int ROW = 22;
    private static final int KEY_WIDTH = 20;
    private static final int KEY_GAP = 6;
    private static final int ENTRY_GAP = 10;

    /** The key is drawn around a pixel. */
    private record Entry(String label, BiConsumer<Svg, Vec3> key) {}

    private final List<Entry> entries = new ArrayList<>();

    Legend() {}

    public void addLine(String label, Pen pen) {
        Vec3 half = Vec3.of((KEY_WIDTH - pen.width()) / 2, 0);
        entries.add(new Entry(
                label,
                (svg, at) -> svg.path(
                        new PathData(Transform.IDENTITY).moveTo(at.minus(half)).lineTo(at.plus(half)),
                        pen.attributes("key"))));
    }

    public void addSymbol(String label, Symbol symbol) {
        entries.add(new Entry(label, symbol::drawKey));
    }

    /** Adds words that need no key. */
    public void addRemark(String words) {
        entries.add(new Entry(words, (svg, at) -> {}));
    }

    /** Draws the legend from a top left corner, within a width, and returns its height. */
    double draw(Svg svg, Vec3 corner, double width) {
        svg.open("g", "class", "legend");
        double x = 0;
        int row = 0;
        for (Entry entry : entries) {
            String label = Svg.shortened(entry.label(), width - KEY_WIDTH - KEY_GAP);
            double entryWidth = KEY_WIDTH + KEY_GAP + Svg.widthOf(label);
            if (x > 0 && x + entryWidth > width) {
                x = 0;
                row++;
            }
            Vec3 at = corner.plus(Vec3.of(x, (row + 0.5) * ROW));
            entry.key().accept(svg, at.plus(Vec3.of(KEY_WIDTH / 2.0, 0)));
            svg.text(at.plus(Vec3.of(KEY_WIDTH + KEY_GAP, 0)), label, "dy", Svg.CENTRED);
            x += entryWidth + ENTRY_GAP;
        }
        svg.close("g");
        return entries.isEmpty() ? 0 : (row + 1) * ROW;
    }
}
