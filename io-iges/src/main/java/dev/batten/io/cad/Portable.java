package dev.batten.io.cad;

import dev.batten.core.Clamping;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.internal.Parallel;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One curve in a form that other systems take: a segment, a circular arc, or clamped NURBS curves with positive weights,
 * a moderate degree and no gaps. A curve that has such a form already keeps every bit.
 */
public final class Portable {
    /** Open CASCADE drops a curve of a higher degree without a word. */
    private static final int HIGHEST_DEGREE = 25;

    private final FormatContext context;
    private final List<Curve> pieces = new ArrayList<>(1);
    private final List<String> changes = new ArrayList<>();
    private @Nullable IllegalArgumentException failure;

    private Portable(Curve curve, FormatContext context) {
        this.context = context;
        try {
            add(curve);
        } catch (IllegalArgumentException e) {
            failure = e;
        }
    }

    /** Returns the drawing's items with portable curves. The pieces of a split curve all bear its name. */
    public static List<Item> items(Drawing drawing, FormatContext context, Notes notes) throws FormatException {
        List<Portable> forms =
                Parallel.map(drawing.curves(), curve -> new Portable(curve, context), context.executor());
        List<Item> items = new ArrayList<>(forms.size());
        for (int i = 0; i < forms.size(); i++) {
            Portable form = forms.get(i);
            if (form.failure != null) {
                throw new FormatException("curve " + (i + 1), form.failure);
            }
            for (String change : form.changes) {
                notes.count("curve", change, "curve " + (i + 1));
            }
            for (Curve piece : form.pieces) {
                items.add(drawing.items().get(i).withCurve(piece));
            }
        }
        return items;
    }

    private void add(Curve curve) {
        if (keepsItsType(curve)) {
            pieces.add(curve);
            return;
        }
        NurbsCurve nurbs = NurbsCurve.from(curve, context.tolerance(), context.limits());
        if (!(curve instanceof ExactCurve)) {
            changes.add("approximated by NURBS within " + context.tolerance());
        } else if (!(curve instanceof NurbsCurve)) {
            changes.add("written as NURBS of the same shape");
        }
        if (nurbs.knots().clamping() != Clamping.BOTH) {
            changes.add("given clamped knots, with the same shape");
            nurbs = nurbs.clamped();
        }
        for (NurbsCurve piece : splitAtGaps(nurbs)) {
            pieces.add(Weights.portable(withModerateDegree(piece), this::change));
        }
    }

    /** Receivers drop a line of no length, and take an arc whose ends coincide for a whole circle. */
    private boolean keepsItsType(Curve curve) {
        if (curve instanceof CircularArc arc) {
            double sweep = arc.domain().length();
            return sweep > Ellipses.SLIVER
                    && sweep * arc.radius() > context.tolerance().distance();
        }
        return curve instanceof Segment segment && !segment.start().equals(segment.end());
    }

    private List<NurbsCurve> splitAtGaps(NurbsCurve curve) {
        KnotVector knots = curve.knots();
        List<NurbsCurve> parts = new ArrayList<>(1);
        double start = knots.get(0);
        for (int i = knots.degree() + 1; i <= knots.controlPointCount(); i++) {
            if (knots.get(i) == knots.get(i + knots.degree())) {
                parts.add(curve.trimmed(Interval.of(start, knots.get(i))));
                start = knots.get(i);
            }
        }
        if (parts.size() > 1) {
            change("split where a knot stands degree + 1 times, which receivers do not take");
        }
        return parts;
    }

    private NurbsCurve withModerateDegree(NurbsCurve curve) {
        if (curve.degree() <= HIGHEST_DEGREE) {
            return curve;
        }
        change("of a degree above " + HIGHEST_DEGREE + " approximated within " + context.tolerance());
        return curve.withDegreeLowered(HIGHEST_DEGREE, context.tolerance(), context.limits());
    }

    private void change(String fate) {
        if (!changes.contains(fate)) {
            changes.add(fate);
        }
    }
}
