package dev.batten.plot.svg;

import dev.batten.core.Box;
import dev.batten.core.Interval;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.plot.svg.Ticks.Tick;

/** A frame with numbers along its bottom and its left side. */
public final class FlatAxes extends Axes {
    // All in pixels.
    private static final int LEAST_WIDTH = 420;
    private static final int LEAST_HEIGHT = 160;
    private static final int PADDING = 32;
    private static final int STRETCHED_PADDING = 20;
    private static final int TICK_SPACING = 48;
    private static final int LABEL_GAP = 7;
    private static final int LINE = 18;
    private static final int MARGIN = 14;

    /**
     * One direction of the frame.
     *
     * @param range the values from one edge to the other
     */
    private record Axis(String title, Interval range, double pixels) {
        static Axis around(String title, double low, double high, double scale, double pixels) {
            double middle = Interval.of(low, high).at(0.5);
            return new Axis(title, Interval.of(middle - pixels / 2 / scale, middle + pixels / 2 / scale), pixels);
        }

        double scale() {
            return pixels / range.length();
        }

        Ticks ticks(double spacing) {
            return Ticks.atLeast(spacing / scale());
        }

        /** Numbers that stand side by side need more room when they are long. */
        Ticks ticksInRow() {
            return ticks(Math.max(TICK_SPACING, ticks(TICK_SPACING).widestLabel(range) + 2 * LABEL_GAP));
        }
    }

    private final Axis across;
    private final Axis upward;
    private final Ticks acrossTicks;
    private final Ticks upwardTicks;
    private final double left;

    private FlatAxes(Axis across, Axis upward, Ticks upwardTicks) {
        this.across = across;
        this.upward = upward;
        this.acrossTicks = across.ticksInRow();
        this.upwardTicks = upwardTicks;
        double title = upward.title().isEmpty() ? 0 : LINE;
        left = Math.ceil(MARGIN + title + upwardTicks.widestLabel(upward.range()) + LABEL_GAP);
    }

    /** Returns axes with one scale and one step both ways, around the x and y of a box. */
    public static FlatAxes toEqualScales(Box extent, String acrossTitle, String upwardTitle) {
        Box box = visible(extent);
        Vec3 size = box.max().minus(box.min());
        double scale = Math.min((LARGEST_WIDTH - 2 * PADDING) / size.x(), (LARGEST_HEIGHT - 2 * PADDING) / size.y());
        double width = Math.max(LEAST_WIDTH, Math.rint(size.x() * scale) + 2 * PADDING);
        double height = Math.max(LEAST_HEIGHT, Math.rint(size.y() * scale) + 2 * PADDING);
        Axis across = Axis.around(acrossTitle, box.min().x(), box.max().x(), scale, width);
        Axis upward = Axis.around(upwardTitle, box.min().y(), box.max().y(), scale, height);
        return new FlatAxes(across, upward, across.ticksInRow());
    }

    /** Returns axes in which a box with some width and height fills the page's width and so many pixels upward. */
    public static FlatAxes stretched(Box box, int height, String acrossTitle, String upwardTitle) {
        Vec3 size = box.max().minus(box.min());
        double acrossScale = (LARGEST_WIDTH - 2 * PADDING) / size.x();
        double upwardScale = (height - 2 * STRETCHED_PADDING) / size.y();
        Axis across = Axis.around(acrossTitle, box.min().x(), box.max().x(), acrossScale, LARGEST_WIDTH);
        Axis upward = Axis.around(upwardTitle, box.min().y(), box.max().y(), upwardScale, height);
        return new FlatAxes(across, upward, upward.ticks(TICK_SPACING));
    }

    @Override
    public Transform toPage() {
        Vec3 corner = Vec3.of(across.range().start(), upward.range().end());
        return Transform.translation(corner.times(-1))
                .then(Transform.of(
                        Vec3.X.times(across.scale()), Vec3.Y.times(-upward.scale()), Vec3.ZERO, Vec3.of(left, 0)));
    }

    @Override
    double width() {
        return left + across.pixels() + Math.max(MARGIN, Math.ceil(acrossTicks.widestLabel(across.range()) / 2));
    }

    @Override
    double height() {
        return upward.pixels() + 2 * LINE + LABEL_GAP;
    }

    @Override
    void draw(Svg svg) {
        double bottom = upward.pixels();
        double right = left + across.pixels();
        PathData grid = new PathData(Transform.IDENTITY);
        svg.open("g", "class", "ticks-across", "fill", Svg.MUTED, "text-anchor", "middle");
        for (Tick tick : acrossTicks.within(across.range())) {
            double x = left + (tick.value() - across.range().start()) * across.scale();
            grid.moveTo(Vec3.of(x, 0)).lineTo(Vec3.of(x, bottom));
            svg.text(Vec3.of(x, bottom + LINE), tick.label());
        }
        svg.close("g");
        svg.open("g", "class", "ticks-upward", "fill", Svg.MUTED, "text-anchor", "end");
        for (Tick tick : upwardTicks.within(upward.range())) {
            double y = (upward.range().end() - tick.value()) * upward.scale();
            grid.moveTo(Vec3.of(left, y)).lineTo(Vec3.of(right, y));
            svg.text(Vec3.of(left - LABEL_GAP, y), tick.label(), "dy", Svg.CENTRED);
        }
        svg.close("g");
        svg.path(grid, new Pen(Svg.GRID, 1).attributes("grid"));
        String rectangle =
                "H" + Numbers.pixels(right) + "V" + Numbers.pixels(bottom) + "H" + Numbers.pixels(left) + "z";
        svg.path(
                new PathData(Transform.IDENTITY).stamp(Vec3.of(left, 0), rectangle),
                new Pen(Svg.FRAME, 1).attributes("frame"));
        svg.text(Vec3.of((left + right) / 2, bottom + 2 * LINE), across.title(), "text-anchor", "middle");
        if (!upward.title().isEmpty()) {
            Vec3 turned = Vec3.of(-bottom / 2, MARGIN + LABEL_GAP);
            svg.text(turned, upward.title(), "text-anchor", "middle", "transform", "rotate(-90)");
        }
    }
}
