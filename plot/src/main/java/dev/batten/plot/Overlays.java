package dev.batten.plot;

import dev.batten.core.Curve;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.internal.Comb;
import dev.batten.plot.internal.Mark;
import dev.batten.plot.internal.Palette;
import dev.batten.plot.svg.Legend;
import dev.batten.plot.svg.PathData;
import dev.batten.plot.svg.Pen;
import dev.batten.plot.svg.Svg;
import dev.batten.plot.svg.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** All that a plot shows besides its curves and axes. */
final class Overlays {
    private static final Pen POLYGON = new Pen(Palette.GREY, 0.9);
    private static final Pen OVERLAP = new Pen(Palette.HIGHLIGHT, 10);

    /** The longest tooth of a comb and the gap between teeth, in pixels of a plot that fills the page. */
    private static final double COMB_REACH = 70;

    private static final double COMB_GAP = 6;

    private final List<Vec3> dataPoints;
    private final List<NurbsCurve> polygons;
    private final List<Vec3> knots;
    private final List<Comb> combs;
    private final List<Mark> marks;
    private final double combReach;
    private final boolean seeksIntersections;

    /** Works out the overlays of a plot in which a pixel is about this long. */
    Overlays(Plot plot, double pixel) {
        List<Curve> curves = plot.drawing.curves();
        dataPoints = plot.dataPoints;
        polygons = curvesFor(plot, Overlay.POLYGON).stream()
                .flatMap(curve -> curve instanceof ExactCurve exact ? Stream.of(exact.toNurbs()) : Stream.empty())
                .toList();
        knots = curvesFor(plot, Overlay.KNOTS).stream()
                .map(curve -> curve instanceof ExactCurve exact ? exact.toNurbs() : curve)
                .flatMap(curve -> Arrays.stream(curve.breakpoints()).mapToObj(curve::pointAt))
                .toList();
        combs = Comb.toOneScale(curvesFor(plot, Overlay.COMB), COMB_GAP * pixel);
        combReach = COMB_REACH * pixel;
        seeksIntersections = plot.overlays.contains(Overlay.INTERSECTIONS);
        marks = seeksIntersections ? Mark.among(curves, plot.tolerance) : List.of();
    }

    private static List<Curve> curvesFor(Plot plot, Overlay overlay) {
        return plot.overlays.contains(overlay) ? plot.drawing.curves() : List.of();
    }

    /** Returns the points that lie off the curves and need room too, in lists that are not empty. */
    Stream<List<Vec3>> points() {
        return Stream.concat(
                        polygons.stream().map(NurbsCurve::controlPoints),
                        combs.stream().map(this::tips))
                .filter(points -> !points.isEmpty());
    }

    private List<Vec3> tips(Comb comb) {
        return comb.teeth().stream().map(tooth -> tooth.tip(combReach)).toList();
    }

    void drawBelowCurves(Svg svg, Transform toPage, List<Series> allSeries, Legend legend) {
        List<Mark> overlaps = marksOf(Mark.Kind.OVERLAP);
        if (!overlaps.isEmpty()) {
            PathData bands = new PathData(toPage);
            overlaps.forEach(overlap -> bands.polyline(overlap.points()));
            svg.path(bands, OVERLAP.attributes("overlaps"));
        }
        if (!combs.isEmpty()) {
            allSeries.forEach(series -> drawCombs(svg, toPage, series));
            legend.addSymbol(combs.stream().anyMatch(Comb::isCut) ? "curvature, peaks cut" : "curvature", Symbol.COMB);
        }
        if (!polygons.isEmpty()) {
            PathData legs = new PathData(toPage);
            polygons.stream().map(NurbsCurve::controlPoints).distinct().forEach(legs::polyline);
            svg.path(legs, POLYGON.attributes("polygons"));
        }
    }

    private void drawCombs(Svg svg, Transform toPage, Series series) {
        PathData path = new PathData(toPage);
        for (int index : series.members()) {
            Comb comb = combs.get(index);
            comb.teeth().forEach(tooth -> path.moveTo(tooth.foot()).lineTo(tooth.tip(combReach)));
            path.polyline(tips(comb));
        }
        svg.path(path, new Pen(series.pen().colour(), 0.7).faint().attributes("comb"));
    }

    void drawAboveCurves(Svg svg, Transform toPage, Legend legend) {
        Stamper stamper = new Stamper(svg, toPage, legend);
        List<Vec3> corners = polygons.stream()
                .flatMap(curve -> curve.controlPoints().stream())
                .toList();
        stamper.stamp("control point", Symbol.CONTROL_POINT, corners);
        stamper.stamp("data point", Symbol.DATA_POINT, dataPoints);
        stamper.stamp("knot", Symbol.KNOT, knots);
        List<Vec3> crossings = placesOf(Mark.Kind.CROSSING);
        stamper.stamp("crossing (" + crossings.size() + ")", Symbol.CROSSING, crossings);
        List<Vec3> tangencies = placesOf(Mark.Kind.TANGENCY);
        stamper.stamp("tangency (" + tangencies.size() + ")", Symbol.TANGENCY, tangencies);
        int overlaps = marksOf(Mark.Kind.OVERLAP).size();
        if (overlaps > 0) {
            legend.addLine("overlap (" + overlaps + ")", OVERLAP);
        }
        if (seeksIntersections && marks.isEmpty()) {
            legend.addRemark("no intersections");
        }
        WeightLabels.draw(svg, toPage, polygons);
    }

    private record Stamper(Svg svg, Transform toPage, Legend legend) {
        void stamp(String label, Symbol symbol, List<Vec3> points) {
            if (!points.isEmpty()) {
                symbol.draw(svg, toPage, points);
                legend.addSymbol(label, symbol);
            }
        }
    }

    private List<Mark> marksOf(Mark.Kind kind) {
        return marks.stream().filter(mark -> mark.kind() == kind).toList();
    }

    private List<Vec3> placesOf(Mark.Kind kind) {
        return marksOf(kind).stream().map(mark -> mark.points().get(0)).toList();
    }
}
