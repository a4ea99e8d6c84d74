package dev.batten.studio;

import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.plot.internal.BasisGraphs;
import dev.batten.plot.internal.Comb;
import dev.batten.plot.internal.Samples;
import dev.batten.plot.internal.Trace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the page paints of a curve. Errors here are shares of the curve's own size, unless they say otherwise. */
final class Shapes {
    /** In pixels. The page asks again once the user has zoomed in to twice the size. */
    private static final double PIXEL_ERROR = 0.15;

    /** However far the user zooms, an outline's error stays between these: some 15 to 2000 vertices for a circle. */
    private static final double COARSEST = 1e-2;

    private static final double FINEST = 5e-7;

    /** A length is shown to six digits. */
    private static final double LENGTH_ERROR = 1e-7;

    /** Close enough to look the same at any zoom, with few enough control points to edit. */
    private static final double APPROXIMATION_ERROR = 1e-6;

    /** The comb's teeth stand so many pixels apart, while their number stays enough to read and quick to send. */
    private static final int TOOTH_GAP = 7;

    private static final int FEWEST_TEETH = 40;
    private static final int MOST_TEETH = 2000;

    /** Of the panel's height, which is about a hundred pixels. */
    private static final double GRAPH_ERROR = 2e-3;

    /** More functions than this would be a few pixels wide each. */
    private static final int MOST_GRAPHS = 200;

    private Shapes() {}

    static Map<String, ?> outline(Curve curve, double pixel) {
        double size = Samples.size(curve);
        List<Vec3> line = Trace.of(curve, Math.max(FINEST * size, Math.min(COARSEST * size, PIXEL_ERROR * pixel)))
                .vertices();
        Box box = Box.around(line);
        return Map.of("line", line, "centre", box.min().towards(box.max(), 0.5), "radius", Samples.size(box) / 2);
    }

    static Map<String, ?> detail(Curve curve, double pixel) {
        double length = Trace.measured(curve, LENGTH_ERROR * Samples.size(curve), Measure::length);
        double gap = Math.max(length / MOST_TEETH, Math.min(length / FEWEST_TEETH, TOOTH_GAP * pixel));
        List<?> comb = Comb.toOneScale(List.of(curve), gap).get(0).teeth().stream()
                .map(tooth -> List.of(tooth.foot(), tooth.direction()))
                .toList();
        List<Double> domain = List.of(curve.domain().start(), curve.domain().end());
        Map<String, Object> detail = new HashMap<>(Map.of("domain", domain, "length", length, "comb", comb));
        if (curve instanceof NurbsCurve nurbs) {
            detail.put("nurbs", structure(nurbs));
            if (nurbs.knots().controlPointCount() <= MOST_GRAPHS) {
                detail.put("basis", BasisGraphs.of(nurbs, GRAPH_ERROR));
            }
        }
        return detail;
    }

    private static Map<String, ?> structure(NurbsCurve curve) {
        double[] knots = curve.breakpoints();
        return Map.of(
                "degree", curve.degree(),
                "rational", curve.isRational(),
                "controlPoints", curve.controlPoints(),
                "knots", knots,
                "knotPoints", Arrays.stream(knots).mapToObj(curve::pointAt).toList());
    }

    static NurbsCurve editableApproximation(Curve curve) {
        return NurbsCurve.from(curve, Tolerance.of(APPROXIMATION_ERROR * Samples.size(curve)));
    }
}
