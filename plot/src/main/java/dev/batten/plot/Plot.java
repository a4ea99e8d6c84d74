package dev.batten.plot;

import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.spi.Drawing;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A picture of a drawing, with equal scales, numbered axes and a legend. It is immutable: each setting gives a new plot.
 *
 * <pre>{@code
 * String svg = Plot.of(drawing).withOverlays(Overlay.POLYGON, Overlay.COMB).toSvg();
 * }</pre>
 */
public final class Plot {
    final Drawing drawing;
    final String title;
    final View view;
    final Colouring colouring;
    final Set<Overlay> overlays;
    final List<Vec3> dataPoints;
    final Tolerance tolerance;

    private Plot(
            Drawing drawing,
            String title,
            View view,
            Colouring colouring,
            Set<Overlay> overlays,
            List<Vec3> dataPoints,
            Tolerance tolerance) {
        this.drawing = Objects.requireNonNull(drawing, "drawing");
        this.title = Objects.requireNonNull(title, "title");
        this.view = Objects.requireNonNull(view, "view");
        this.colouring = Objects.requireNonNull(colouring, "colouring");
        this.overlays = overlays;
        this.dataPoints = dataPoints;
        this.tolerance = Objects.requireNonNull(tolerance, "tolerance");
    }

    /** Returns the plot of the curves alone, with no title, in the automatic view and the palette's colours. */
    public static Plot of(Drawing drawing) {
        return new Plot(drawing, "", View.AUTOMATIC, Colouring.PALETTE, Set.of(), List.of(), Tolerance.DEFAULT);
    }

    /** Returns this plot with a title above it; an empty one is none. */
    public Plot withTitle(String title) {
        return new Plot(drawing, title, view, colouring, overlays, dataPoints, tolerance);
    }

    /** Returns this plot from another direction. */
    public Plot withView(View view) {
        return new Plot(drawing, title, view, colouring, overlays, dataPoints, tolerance);
    }

    /** Returns this plot with its colours from another source. */
    public Plot withColouring(Colouring colouring) {
        return new Plot(drawing, title, view, colouring, overlays, dataPoints, tolerance);
    }

    /** Returns this plot with these overlays, in place of any that it had. */
    public Plot withOverlays(Overlay... overlays) {
        return new Plot(drawing, title, view, colouring, Set.copyOf(List.of(overlays)), dataPoints, tolerance);
    }

    /**
     * Returns this plot with marks at these points, in the drawing's unit: those that a curve was fitted to, say.
     *
     * @throws IllegalArgumentException if one is not finite
     */
    public Plot withDataPoints(List<Vec3> points) {
        List<Vec3> copy = List.copyOf(points);
        for (int i = 0; i < copy.size(); i++) {
            if (!copy.get(i).isFinite()) {
                throw new IllegalArgumentException("data point " + i + " is " + copy.get(i) + ", but must be finite");
            }
        }
        return new Plot(drawing, title, view, colouring, overlays, copy, tolerance);
    }

    /**
     * Returns this plot with the distance within which curves count as meeting, otherwise {@link Tolerance#DEFAULT}.
     * The curves themselves are always drawn to a fraction of a pixel.
     */
    public Plot withTolerance(Tolerance tolerance) {
        return new Plot(drawing, title, view, colouring, overlays, dataPoints, tolerance);
    }

    /**
     * Returns the SVG document, to be stored as UTF-8. The same plot always gives the same text.
     *
     * @throws dev.batten.core.ToleranceException if intersections are shown and the tolerance is too fine for them
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String toSvg() {
        return new CurveFigure(this).toSvg();
    }
}
