package dev.batten.nurbs.internal.eval;

import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Spline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one curve. A table leads from a parameter to its span, and each span's form is built when first needed. A
 * form depends on the curve alone, so results never depend on which calls came before, or on which thread.
 */
public final class Evaluator {
    /** The promised error of 1e-13 of the largest coordinate, less the last few roundings, which no form bounds. */
    private static final double ERROR_ALLOWED = 9e-14;

    /** A span narrower than this share of its knots' window would lose five digits of its second derivative as a cubic. */
    private static final double NARROW = 1.0 / 256;

    /** On a narrower span a second derivative could overflow, which only the general formula checks. */
    private static final double NARROWEST = 1e-50;

    /** With this many cells a span, few cells hold a knot, so the branch on a miss is well predicted. */
    private static final int CELLS_PER_SPAN = 32;

    /** A table beyond this would leave the processor's cache; longer curves get one cell a span. */
    private static final int ROOMY_TABLE = 1 << 13;

    /** Some 200 MB of cubic forms. On a longer curve spans share the slots, so a sweep over it does not fill the heap. */
    private static final int MOST_FORMS = 1 << 20;

    /** Points between two looks at the interrupt flag. */
    private static final int BATCH = 1 << 16;

    /** Fewer points do not repay the making of {@link Columns}. */
    private static final int LARGE_BATCH = 1 << 11;

    private final Spline spline;
    private final KnotVector knots;
    private final double start;
    private final double cellsPerUnit;
    private final double magnitude;
    private final int[] spanOfCell;
    private final @Nullable SpanForm[] forms;

    public Evaluator(Spline spline) {
        this.spline = spline;
        knots = spline.knots();
        start = knots.domain().start();
        magnitude = spline.magnitude();
        forms = new SpanForm[Math.min(MOST_FORMS, 2 * Integer.highestOneBit(spline.count()))];
        int spans = spline.count() - spline.degree();
        spanOfCell = new int[spans > ROOMY_TABLE ? spans : Math.min(ROOMY_TABLE, CELLS_PER_SPAN * spans)];
        cellsPerUnit = spanOfCell.length / knots.domain().length();
        // Each span marks the first cell whose middle it reaches, and marks are carried on: no branch to mispredict.
        for (int span = spline.degree(); span < spline.count(); span++) {
            int cell = (int) ((knots.get(span) - start) * cellsPerUnit + 0.5);
            if (cell < spanOfCell.length) {
                spanOfCell[cell] = span;
            }
        }
        for (int cell = 0, span = 0; cell < spanOfCell.length; cell++) {
            span = Math.max(span, spanOfCell[cell]);
            spanOfCell[cell] = span;
        }
    }

    public Vec3 pointAt(double u) {
        SpanForm form = guess(u);
        return form != null ? form.pointAt(u) : pointBySearch(u);
    }

    public void pointsAt(double[] parameters, double[] xyz) {
        Require.roomForPoints(xyz, parameters.length);
        Columns columns = parameters.length >= LARGE_BATCH ? new Columns() : null;
        for (int from = 0; from < parameters.length; from += BATCH) {
            Interrupts.check();
            fill(parameters, from, Math.min(parameters.length, from + BATCH), xyz, columns);
        }
    }

    private void fill(double[] parameters, int from, int to, double[] xyz, @Nullable Columns columns) {
        for (int i = from; i < to; ) {
            double u = parameters[i];
            SpanForm guess = guess(u);
            SpanForm form = guess != null ? guess : form(knots.spanAt(u, Side.AFTER));
            if (!form.holds(u)) {
                pointBySearch(u).copyTo(xyz, i++);
            } else if (columns != null && form instanceof CubicForm cubic && startsLongRun(cubic, parameters, i, to)) {
                i = cubic.fillLongRun(parameters, i, to, xyz, columns);
            } else {
                i = form.fillRun(parameters, i, to, xyz);
            }
        }
    }

    /** A guess, and a wrong one costs only time. The look at the next parameter spares scattered ones most of those. */
    private static boolean startsLongRun(SpanForm form, double[] parameters, int from, int to) {
        return to - from > Columns.SHORTEST_RUN
                && form.holds(parameters[from + Columns.SHORTEST_RUN])
                && form.holds(parameters[from + 1]);
    }

    public List<Vec3> derivativesAt(double u, int order, Side side) {
        Require.order(order);
        return order <= 2 && guess(u) instanceof CubicForm cubic
                ? cubic.derivativesAt(u, order)
                : derivativesBySearch(u, order, side);
    }

    private List<Vec3> derivativesBySearch(double u, int order, Side side) {
        int span = knots.spanAt(u, side);
        return order <= 2 && form(span) instanceof CubicForm cubic && cubic.holds(u)
                ? cubic.derivativesAt(u, order)
                : Derivatives.of(spline, span, u, order, pointOn(span, u), 1);
    }

    /** The derivatives up to the degree, by a parameter in which the span is 1 wide; so no domain makes them overflow. */
    public List<Vec3> spanDerivativesAt(int span, double u) {
        return Derivatives.of(spline, span, u, knots.degree(), pointOn(span, u), knots.get(span + 1) - knots.get(span));
    }

    /** The form that holds u strictly inside, if it is built and the table points at it or next to it. */
    private @Nullable SpanForm guess(double u) {
        int cell = (int) ((u - start) * cellsPerUnit);
        if (cell < 0 || cell >= spanOfCell.length) {
            return null;
        }
        int span = spanOfCell[cell];
        SpanForm form = forms[slot(span)];
        if (form == null || form.holds(u)) {
            return form;
        }
        form = forms[slot(u > form.start ? span + 1 : span - 1)];
        return form != null && form.holds(u) ? form : null;
    }

    private int slot(int span) {
        return span & (forms.length - 1);
    }

    private Vec3 pointBySearch(double u) {
        return pointOn(knots.spanAt(u, Side.AFTER), u);
    }

    /** Where a knot stands degree times the curve passes through a control point, and that is given exactly. */
    private Vec3 pointOn(int span, double u) {
        int index = spline.controlPointAt(span, u);
        return index >= 0 ? spline.point(index) : form(span).pointAt(u);
    }

    private SpanForm form(int span) {
        SpanForm form = forms[slot(span)];
        if (form == null || form.start != knots.get(span)) {
            form = build(span);
            forms[slot(span)] = form;
        }
        return form;
    }

    private SpanForm build(int span) {
        double from = knots.get(span);
        double to = knots.get(span + 1);
        Vec3 origin = spline.anchor(span);
        double[] bezier = new double[4 * (knots.degree() + 1)];
        spline.bezier(span, from, to, origin, bezier, 0);
        double window = knots.get(span + knots.degree()) - knots.get(span - knots.degree() + 1);
        if (knots.degree() <= 3 && to - from >= Math.max(NARROW * window, NARROWEST)) {
            CubicForm fast = new CubicForm(from, to, origin, bezier);
            if (fast.error(bezier) <= ERROR_ALLOWED * magnitude) {
                return fast;
            }
        }
        return new BernsteinForm(from, to, origin, bezier);
    }
}
