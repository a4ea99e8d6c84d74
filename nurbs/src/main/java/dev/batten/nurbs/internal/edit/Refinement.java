package dev.batten.nurbs.internal.edit;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Knot insertion, and the cuts that follow from it. Control points that a knot does not touch keep their bits. */
public final class Refinement {
    private Refinement() {}

    /** Inserts rising knots by Boehm's rule in one pass, in time linear in the result. */
    public static Spline insert(Spline spline, double[] rising) {
        KnotVector old = spline.knots();
        int degree = old.degree();
        double[] knots = new double[old.size() + rising.length];
        double[] xyz = new double[3 * (spline.count() + rising.length)];
        double[] weights = new double[spline.count() + rising.length];
        int copied = 0;
        for (int inserted = 0; inserted <= rising.length; inserted++) {
            Interrupts.check();
            boolean done = inserted == rising.length;
            int span = done ? spline.count() - 1 : old.spanAt(rising[inserted], Side.AFTER);
            for (; copied <= span; copied++) {
                knots[copied + inserted] = old.get(copied);
                weights[copied + inserted] = spline.weight(copied);
                System.arraycopy(spline.xyz(), 3 * copied, xyz, 3 * (copied + inserted), 3);
            }
            if (!done) {
                int last = span + inserted;
                knots[last + 1] = rising[inserted];
                weights[last + 1] = weights[last];
                System.arraycopy(xyz, 3 * last, xyz, 3 * last + 3, 3);
                for (int i = last; i > last - degree; i--) {
                    blend(xyz, weights, i, knots[i], rising[inserted], old.get(i + degree - inserted));
                }
            }
        }
        for (; copied < old.size(); copied++) {
            knots[copied + rising.length] = old.get(copied);
        }
        return new Spline(KnotVector.of(degree, knots), xyz, weights);
    }

    /** Replaces point i by its blend with the one before, stepping from the nearer so that equal values stay equal. */
    private static void blend(double[] xyz, double[] weights, int i, double low, double u, double high) {
        double left = weights[i - 1] * ((high - u) / (high - low));
        double right = weights[i] * ((u - low) / (high - low));
        double total = left + right;
        int near = 3 * (left > right ? i - 1 : i);
        int far = 3 * (left > right ? i : i - 1);
        double step = total == 0 ? 0 : Math.min(left, right) / total;
        for (int c = 0; c < 3; c++) {
            xyz[3 * i + c] = xyz[near + c] + step * (xyz[far + c] - xyz[near + c]);
        }
        weights[i] = weights[i - 1] == weights[i] ? weights[i] : total;
    }

    /** The same curve, clamped at both ends. */
    public static Spline clamp(Spline spline) {
        return trim(spline, spline.knots().domain());
    }

    /** The part over a range of positive length, clamped at both ends, in time linear in that part. */
    public static Spline trim(Spline spline, Interval range) {
        KnotVector knots = spline.knots();
        if (knots.clamping() == Clamping.BOTH && range.equals(knots.domain())) {
            return spline;
        }
        Checks.partOf(range, knots.domain());
        int degree = knots.degree();
        int firstSpan = knots.spanAt(range.start(), Side.AFTER);
        Spline spans = slice(spline, firstSpan - degree, knots.spanAt(range.end(), Side.BEFORE) + 1);
        int atStart = degree + 1 - spans.knots().multiplicity(range.start());
        int atEnd = degree + 1 - spans.knots().multiplicity(range.end());
        double[] ends = new double[atStart + atEnd];
        Arrays.setAll(ends, i -> i < atStart ? range.start() : range.end());
        Spline cut = insert(spans, ends);
        return slice(
                cut,
                cut.knots().spanAt(range.start(), Side.AFTER) - degree,
                cut.knots().spanAt(range.end(), Side.BEFORE) + 1);
    }

    /** The clamped parts between the knots that stand degree + 1 times, where a curve may have a gap. */
    static List<Spline> unbrokenParts(Spline spline) {
        KnotVector knots = spline.knots();
        List<Spline> parts = new ArrayList<>();
        double from = knots.domain().start();
        for (int span : spline.spans()) {
            double to = knots.get(span + 1);
            if (to == knots.domain().end() || to == knots.get(span + 1 + knots.degree())) {
                parts.add(trim(spline, Interval.of(from, to)));
                from = to;
            }
        }
        return parts;
    }

    /** All knots of both lists, rising. */
    static double[] merge(double[] knots, double[] more) {
        return DoubleStream.concat(Arrays.stream(knots), Arrays.stream(more))
                .sorted()
                .toArray();
    }

    /** The curve on the control points from {@code from} up to but not including {@code to}. */
    private static Spline slice(Spline spline, int from, int to) {
        double[] knots = new double[to - from + spline.degree() + 1];
        double[] weights = new double[to - from];
        Arrays.setAll(knots, i -> spline.knots().get(from + i));
        Arrays.setAll(weights, i -> spline.weight(from + i));
        return new Spline(
                KnotVector.of(spline.degree(), knots), Arrays.copyOfRange(spline.xyz(), 3 * from, 3 * to), weights);
    }
}
