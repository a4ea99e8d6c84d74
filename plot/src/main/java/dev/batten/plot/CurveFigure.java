package dev.batten.plot;

import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.plot.internal.Projection;
import dev.batten.plot.internal.Samples;
import dev.batten.plot.internal.Trace;
import dev.batten.plot.svg.Axes;
import dev.batten.plot.svg.FlatAxes;
import dev.batten.plot.svg.IsometricAxes;
import dev.batten.plot.svg.Legend;
import dev.batten.plot.svg.Numbers;
import dev.batten.plot.svg.Page;
import dev.batten.plot.svg.Svg;
import dev.batten.spi.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Lays out one {@link Plot} and draws it. */
final class CurveFigure {
    /** Beyond this many curves they lie too thick for any one to be seen closely, and the file's size counts. */
    private static final int MANY_CURVES = 500;

    /** How far a drawn curve may stray, in pixels, before its coordinates are rounded. */
    private static final double ERROR = 0.1;

    private static final double ERROR_AMONG_MANY = 0.5;

    /** The part of that spent on tracing. The rest goes to simplifying the trace, where it saves more. */
    private static final double TRACE_SHARE = 0.25;

    /** Detail below this share of the curves' size is not traced, even when they are seen end on and magnified. */
    private static final double FINEST_DETAIL = 1e-8;

    /** A longer legend would outgrow the plot. Only a drawing's own colours can come to so many series. */
    private static final int MOST_KEYS = 30;

    private final Plot plot;
    private final Projection projection;

    /** From the drawing to the space that the axes measure. */
    private final Transform toAxes;

    private final List<Outline> outlines = new ArrayList<>();
    private final Overlays overlays;
    private Box extent;

    CurveFigure(Plot plot) {
        this.plot = plot;
        List<Curve> curves = plot.drawing.curves();
        List<Vec3> samples = new ArrayList<>(plot.dataPoints);
        curves.forEach(curve -> samples.addAll(Samples.of(curve)));
        if (samples.isEmpty()) {
            samples.add(Vec3.ZERO);
        }
        projection = switch (plot.view) {
            case AUTOMATIC -> Projection.facing(samples);
            case TOP -> Projection.TOP;
            case FRONT -> Projection.FRONT;
            case SIDE -> Projection.SIDE;
            case ISOMETRIC -> Projection.ISOMETRIC;
        };
        toAxes = isIsometric() ? Transform.IDENTITY : projection.flattening();
        extent = boxOf(samples);
        double size = Math.max(Samples.size(extent), FINEST_DETAIL * Samples.size(Box.around(samples)));
        double pixel = size / Axes.LARGEST_DIAGONAL;
        double error = pixel * (curves.size() > MANY_CURVES ? ERROR_AMONG_MANY : ERROR);
        for (Curve curve : curves) {
            Trace trace = Trace.of(curve, error * TRACE_SHARE);
            extent = extent.union(boxOf(trace.vertices()));
            outlines.add(Outline.of(trace, error * (1 - TRACE_SHARE)));
        }
        overlays = new Overlays(plot, pixel);
        overlays.points().forEach(points -> extent = extent.union(boxOf(points)));
    }

    private boolean isIsometric() {
        return projection.equals(Projection.ISOMETRIC);
    }

    private Box boxOf(List<Vec3> points) {
        return Box.around(points.stream().map(toAxes::applyToPoint).toList());
    }

    String toSvg() {
        String unit = plot.drawing.unit().symbol();
        Axes axes = isIsometric()
                ? new IsometricAxes(extent, projection.flattening(), unit)
                : FlatAxes.toEqualScales(extent, axisTitle(0, projection.right()), axisTitle(1, projection.up()));
        Transform toPage = toAxes.then(axes.toPage());
        Page page = new Page(plot.title);
        Svg svg = page.addPanel("", axes);
        List<Series> allSeries = Series.of(plot.drawing.items(), plot.colouring);
        list(allSeries, page.legend());
        overlays.drawBelowCurves(svg, toPage, allSeries, page.legend());
        for (Series series : allSeries) {
            svg.open("g", series.pen().attributes("curves"));
            for (int index : series.members()) {
                Item item = plot.drawing.items().get(index);
                svg.path(outlines.get(index).path(toPage), item.name());
            }
            svg.close("g");
        }
        overlays.drawAboveCurves(svg, toPage, page.legend());
        return page.toSvg();
    }

    private static void list(List<Series> allSeries, Legend legend) {
        allSeries.stream().limit(MOST_KEYS).forEach(series -> legend.addLine(series.label(), series.pen()));
        if (allSeries.isEmpty()) {
            legend.addRemark("no curves");
        } else if (allSeries.size() > MOST_KEYS) {
            legend.addRemark("and " + (allSeries.size() - MOST_KEYS) + " more");
        }
    }

    private String axisTitle(int axis, Vec3 direction) {
        String name = projection.axes().isEmpty()
                ? DoubleStream.of(direction.x(), direction.y(), direction.z())
                        .mapToObj(part -> Numbers.rounded(Math.rint(1000 * part) / 1000, 3))
                        .collect(Collectors.joining(", ", "along [", "]"))
                : projection.axes().get(axis);
        return name + " (" + plot.drawing.unit().symbol() + ")";
    }
}
