package dev.batten.plot;

import dev.batten.core.Box;
import dev.batten.core.KnotVector;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.internal.BasisGraphs;
import dev.batten.plot.internal.Palette;
import dev.batten.plot.svg.FlatAxes;
import dev.batten.plot.svg.Labels;
import dev.batten.plot.svg.Page;
import dev.batten.plot.svg.PathData;
import dev.batten.plot.svg.Pen;
import dev.batten.plot.svg.Svg;
import dev.batten.plot.svg.Symbol;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A picture of the basis functions of each curve in a drawing, one panel below another. They are the rational ones if
 * the curve has weights. It is immutable.
 */
public final class BasisPlot {
    /** As many panels as fill a few screens. */
    private static final int MOST_CURVES = 12;

    /** About one to a pixel; more would be a smear. */
    private static final int MOST_FUNCTIONS = 1000;

    /** A panel's height in pixels, alone and among others. */
    private static final int HEIGHT = 300;

    private static final int STACKED_HEIGHT = 150;

    /** How far a graph may stray up or down: about a tenth of a pixel. */
    private static final double ERROR = 4e-4;

    private final List<Item> items;
    private final String title;

    private BasisPlot(List<Item> items, String title) {
        this.items = items;
        this.title = Objects.requireNonNull(title, "title");
    }

    /**
     * Returns the plot, with no title.
     *
     * @throws IllegalArgumentException unless the drawing has from 1 to 12 curves, each an {@link ExactCurve} with at
     *     most 1000 control points
     */
    public static BasisPlot of(Drawing drawing) {
        List<Item> items = drawing.items();
        Require.between("the number of curves in a plot of basis functions", items.size(), 1, MOST_CURVES);
        for (int i = 0; i < items.size(); i++) {
            String label = Series.labelOf(items.get(i), i);
            if (!(items.get(i).curve() instanceof ExactCurve exact)) {
                throw new IllegalArgumentException(
                        label + " has no exact NURBS form, and so no basis functions; convert it to NURBS first");
            }
            int functions = exact.toNurbs().knots().controlPointCount();
            if (functions > MOST_FUNCTIONS) {
                throw new IllegalArgumentException(
                        label + " has " + functions + " basis functions, but a plot can show " + MOST_FUNCTIONS
                                + " at most; plot a part of the curve");
            }
        }
        return new BasisPlot(items, "");
    }

    /** Returns this plot with a title above it; an empty one is none. */
    public BasisPlot withTitle(String title) {
        return new BasisPlot(items, title);
    }

    /**
     * Returns the SVG document, to be stored as UTF-8. The same plot always gives the same text.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String toSvg() {
        Page page = new Page(title);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            addPanel(page, Series.labelOf(item, i), ((ExactCurve) item.curve()).toNurbs());
        }
        page.legend().addSymbol("knot, with its multiplicity if repeated", Symbol.KNOT_ON_AXIS);
        return page.toSvg();
    }

    private void addPanel(Page page, String label, NurbsCurve curve) {
        Vec3 origin = Vec3.of(curve.domain().start(), 0);
        Box extent = Box.around(List.of(origin, Vec3.of(curve.domain().end(), 1)));
        FlatAxes axes = FlatAxes.stretched(extent, items.size() == 1 ? HEIGHT : STACKED_HEIGHT, "u", "");
        String kind = curve.isRational() ? "rational basis" : "basis";
        Svg svg = page.addPanel(label + ": " + kind + " of degree " + curve.degree(), axes);
        Transform toPage = Transform.of(Vec3.X.times(curve.domain().length()), Vec3.Y, Vec3.Z, origin)
                .then(axes.toPage());
        List<List<Vec3>> graphs = BasisGraphs.of(curve, ERROR);
        for (int i = 0; i < graphs.size(); i++) {
            Pen pen = new Pen(Palette.colour(i), 1.8);
            svg.path(new PathData(toPage).polyline(graphs.get(i)), pen.attributes("basis"));
        }
        Labels labels = new Labels(svg);
        for (int i = 0; i < graphs.size(); i++) {
            Vec3 peak = graphs.get(i).stream()
                    .max(Comparator.comparingDouble(Vec3::y))
                    .orElse(Vec3.ZERO);
            if (peak.y() > 0) {
                String name = (curve.isRational() ? "R" : "N") + subscript(i);
                labels.addIfClear(toPage.applyToPoint(peak).plus(Vec3.of(0, -5)), name);
            }
        }
        markKnots(svg, axes.toPage(), curve.knots(), labels);
    }

    private static void markKnots(Svg svg, Transform toPage, KnotVector knots, Labels labels) {
        List<Vec3> places =
                Arrays.stream(knots.breakpoints()).mapToObj(u -> Vec3.of(u, 0)).toList();
        Symbol.KNOT_ON_AXIS.draw(svg, toPage, places);
        for (Vec3 place : places) {
            int multiplicity = knots.multiplicity(place.x());
            if (multiplicity > 1) {
                labels.addIfClear(toPage.applyToPoint(place).plus(Vec3.of(15, 12)), "×" + multiplicity);
            }
        }
    }

    private static String subscript(int number) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(number).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }
}
