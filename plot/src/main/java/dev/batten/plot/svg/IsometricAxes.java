package dev.batten.plot.svg;

import dev.batten.core.Box;
import dev.batten.core.Interval;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.plot.svg.Ticks.Tick;
import java.util.ArrayList;
import java.util.List;

/** The floor and the two far walls of a box around the curves, seen from (1, -1, 1), with numbers along its edges. */
public final class IsometricAxes extends Axes {
    // All in pixels.
    private static final int TICK_SPACING = 40;
    private static final int LABEL_GAP = 8;
    private static final int TITLE_ROOM = 70;
    private static final int BOTTOM_ROOM = 44;

    /** The box is wider than the curves by this share of its diagonal on each side, so that none runs in a wall. */
    private static final double PADDING = 0.025;

    private final Vec3 low;
    private final Vec3 high;
    private final String unit;
    private final Ticks ticks;
    private final double labelWidth;
    private final Vec3 size;
    private final Transform toPage;

    /** Makes axes around a box, for the map that takes space to the isometric view's right and up. */
    public IsometricAxes(Box extent, Transform flattening, String unit) {
        this.unit = unit;
        Box box = visible(extent);
        Vec3 padding = Vec3.of(1, 1, 1).times(PADDING * box.min().distanceTo(box.max()));
        low = box.min().minus(padding);
        high = box.max().plus(padding);
        Box seen =
                Box.around(silhouette().stream().map(flattening::applyToPoint).toList());
        Vec3 spread = seen.max().minus(seen.min());
        double scale = Math.min((LARGEST_WIDTH - 2 * TITLE_ROOM) / spread.x(), LARGEST_HEIGHT / spread.y());
        size = spread.times(scale);
        ticks = Ticks.atLeast(TICK_SPACING / scale);
        labelWidth = edges().stream()
                .mapToDouble(edge -> ticks.widestLabel(edge.range()))
                .max()
                .orElseThrow();
        toPage = flattening
                .then(Transform.translation(Vec3.of(-seen.min().x(), -seen.max().y())))
                .then(Transform.of(Vec3.X.times(scale), Vec3.Y.times(-scale), Vec3.ZERO, Vec3.of(sideRoom(), 0)));
    }

    /** The six corners on the box's outline, from the bottom one round by the left. */
    private List<Vec3> silhouette() {
        return List.of(
                Vec3.of(high.x(), low.y(), low.z()),
                low,
                Vec3.of(low.x(), low.y(), high.z()),
                Vec3.of(low.x(), high.y(), high.z()),
                high,
                Vec3.of(high.x(), high.y(), low.z()));
    }

    /**
     * A numbered edge of the box.
     *
     * @param start its corner with the least value
     * @param inward from it across one wall; its grid lines go on from there across the next, by {@code onward}
     * @param outward the side of the page on which its numbers stand
     */
    private record Edge(
            String name, Vec3 direction, Interval range, Vec3 start, Vec3 inward, Vec3 onward, Vec3 outward) {
        Vec3 at(double value) {
            return start.plus(direction.times(value - range.start()));
        }
    }

    private List<Edge> edges() {
        Vec3 x = Vec3.X.times(high.x() - low.x());
        Vec3 y = Vec3.Y.times(high.y() - low.y());
        Vec3 z = Vec3.Z.times(high.z() - low.z());
        return List.of(
                new Edge("x", Vec3.X, Interval.of(low.x(), high.x()), low, y, z, Vec3.of(-1, 1)),
                new Edge("y", Vec3.Y, Interval.of(low.y(), high.y()), low.plus(x), x.times(-1), z, Vec3.of(1, 1)),
                new Edge("z", Vec3.Z, Interval.of(low.z(), high.z()), low, y, x, Vec3.of(-1, 0)));
    }

    private double sideRoom() {
        return Math.ceil(TITLE_ROOM + labelWidth + LABEL_GAP);
    }

    @Override
    public Transform toPage() {
        return toPage;
    }

    @Override
    double width() {
        return Math.ceil(size.x()) + 2 * sideRoom();
    }

    @Override
    double height() {
        return Math.ceil(size.y()) + BOTTOM_ROOM;
    }

    @Override
    void draw(Svg svg) {
        PathData grid = new PathData(toPage);
        List<Vec3> outline = new ArrayList<>(silhouette());
        outline.add(outline.get(0));
        PathData frame = new PathData(toPage).polyline(outline);
        for (Edge edge : edges()) {
            String anchor = edge.outward().x() < 0 ? "end" : "start";
            svg.open("g", "class", "ticks-" + edge.name(), "fill", Svg.MUTED, "text-anchor", anchor);
            for (Tick tick : ticks.within(edge.range())) {
                Vec3 point = edge.at(tick.value());
                Vec3 fold = point.plus(edge.inward());
                grid.polyline(List.of(point, fold, fold.plus(edge.onward())));
                svg.text(beside(edge, point, LABEL_GAP), tick.label(), "dy", Svg.CENTRED);
            }
            svg.close("g");
            Vec3 title = beside(edge, edge.at(edge.range().at(0.5)), 3 * LABEL_GAP)
                    .plus(Vec3.of(edge.outward().x() * labelWidth, 0));
            svg.text(title, edge.name() + " (" + unit + ")", "text-anchor", anchor, "dy", Svg.CENTRED);
            frame.moveTo(edge.start().plus(edge.inward()))
                    .lineTo(edge.at(edge.range().end()).plus(edge.inward()));
        }
        svg.path(grid, new Pen(Svg.GRID, 1).attributes("grid"));
        svg.path(frame, new Pen(Svg.FRAME, 1).attributes("frame"));
    }

    private Vec3 beside(Edge edge, Vec3 point, double pixels) {
        return toPage.applyToPoint(point).plus(edge.outward().times(pixels));
    }
}
