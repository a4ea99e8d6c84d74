package dev.batten.nurbs.fit;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import java.util.Arrays;

/**
 * A polynomial spline that is being fitted, or a section of one. Its knots are simple inside the domain unless the
 * caller gave them. Nobody changes its arrays once it is made.
 */
final class Draft {
    /**
     * Which control points a fit may move.
     *
     * @param heldFirst how many at the start stay where they are
     * @param heldLast likewise at the end
     * @param periodic whether the last degree of them repeat the first
     */
    record Ends(int heldFirst, int heldLast, boolean periodic) {
        static final Ends PINNED = new Ends(1, 1, false);
        static final Ends FREE = new Ends(0, 0, false);
        static final Ends CLOSED = new Ends(0, 0, true);

        /** A closed curve on fewer than three control points is flat. */
        int fewestSpans() {
            return periodic ? 3 : 1;
        }
    }

    final int degree;
    final Ends ends;
    final double[] knots;
    final double[] xyz;

    private Draft(int degree, Ends ends, double[] knots, double[] xyz) {
        this.degree = degree;
        this.ends = ends;
        this.knots = knots;
        this.xyz = xyz;
    }

    /** The knots on these breakpoints, clamped or periodic. */
    static double[] knotsOn(double[] breaks, int degree, Ends ends) {
        double[] knots = new double[breaks.length + 2 * degree];
        Arrays.setAll(
                knots,
                i -> ends.periodic
                        ? Ring.repeated(breaks, i - degree)
                        : breaks[Math.max(0, Math.min(breaks.length - 1, i - degree))]);
        return knots;
    }

    /** The draft with its control points on a trail. It never swings, and nears the trail as the knots get denser. */
    static Draft along(Trail trail, int degree, Ends ends, double[] knots) {
        Draft draft = new Draft(degree, ends, knots, new double[3 * (knots.length - degree - 1)]);
        for (int i = 0; i < draft.count(); i++) {
            double u = draft.abscissa(ends.periodic ? i % draft.spans() : i);
            double period = draft.end() - draft.start();
            trail.at(ends.periodic ? u - period * Math.floor((u - draft.start()) / period) : u)
                    .copyTo(draft.xyz, i);
        }
        return draft;
    }

    int count() {
        return xyz.length / 3;
    }

    int spans() {
        return count() - degree;
    }

    /** The start of a span, counted from 0, or the end of the last. */
    double breakpoint(int span) {
        return knots[degree + span];
    }

    double start() {
        return breakpoint(0);
    }

    double end() {
        return breakpoint(spans());
    }

    /** The parameter at a place, counted along the whole draft, where each span is divided evenly. */
    double parameterAt(int place, int placesPerSpan) {
        int span = Math.min(place / placesPerSpan, spans() - 1);
        return Interval.of(breakpoint(span), breakpoint(span + 1)).at((double) place / placesPerSpan - span);
    }

    /** Greville's parameter of a control point: the curve follows the point most closely there. */
    private double abscissa(int index) {
        double sum = 0;
        for (int k = 1; k <= degree; k++) {
            sum += knots[index + k] - knots[index + 1];
        }
        return knots[index + 1] + sum / degree;
    }

    Draft withControlPoints(double[] moved) {
        return new Draft(degree, ends, knots, moved);
    }

    /** The spans from {@code from} up to {@code to}, with every control point held that the others depend on. */
    Draft section(int from, int to) {
        if (from == 0 && to == spans()) {
            return this;
        }
        Ends held = new Ends(
                from == 0 && !ends.periodic ? ends.heldFirst : degree,
                to == spans() && !ends.periodic ? ends.heldLast : degree,
                false);
        return new Draft(
                degree,
                held,
                Arrays.copyOfRange(knots, from, to + 2 * degree + 1),
                Arrays.copyOfRange(xyz, 3 * from, 3 * (to + degree)));
    }

    /** This draft with another section in place of {@code section(from, to)}. */
    Draft withSection(int from, int to, Draft section) {
        return new Draft(
                degree,
                ends,
                spliced(knots, from, to + 2 * degree + 1, section.knots),
                spliced(xyz, 3 * from, 3 * (to + degree), section.xyz));
    }

    private static double[] spliced(double[] values, int from, int to, double[] middle) {
        double[] spliced = Arrays.copyOf(values, values.length - (to - from) + middle.length);
        System.arraycopy(middle, 0, spliced, from, middle.length);
        System.arraycopy(values, to, spliced, from + middle.length, values.length - to);
        return spliced;
    }

    /** The first breakpoint from which spans can be rearranged without changing the reach of a held control point. */
    int firstLooseBreak() {
        return ends.heldFirst == degree && knots[0] < start() ? degree : 0;
    }

    /** The last breakpoint up to which they can. */
    int lastLooseBreak() {
        return spans() - (ends.heldLast == degree && knots[knots.length - 1] > end() ? degree : 0);
    }

    /** A rough copy with one span fewer between two breakpoints, spaced there as the old ones were. */
    Draft withSpanRemoved(int from, int to) {
        Trail old = new Trail(Arrays.copyOfRange(knots, degree + from, degree + to + 1), xyz);
        double[] spaced = new double[to - from];
        Arrays.setAll(spaced, i -> old.quantile(i / (spaced.length - 1.0)));
        double[] fewer = spliced(knots, degree + from, degree + to + 1, spaced);
        if (ends.periodic) {
            fewer = knotsOn(Arrays.copyOfRange(fewer, degree, fewer.length - degree), degree, ends);
        }
        double[] abscissae = new double[count()];
        Arrays.setAll(abscissae, this::abscissa);
        Draft rough = along(new Trail(abscissae, xyz), degree, ends, fewer);
        System.arraycopy(xyz, 0, rough.xyz, 0, 3 * ends.heldFirst);
        int last = 3 * ends.heldLast;
        System.arraycopy(xyz, xyz.length - last, rough.xyz, rough.xyz.length - last, last);
        return rough;
    }

    Vec3 controlPoint(int index) {
        return Vec3.fromArray(xyz, index);
    }
}
