package dev.batten.nurbs.internal.length;

import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;

/** The length up to each knot, from which lengths and parameters in between are found. */
public final class LengthTable {
    /** The tolerance has four parts: for rounding, for the table, for the last span, and for solving within it. */
    public static final int PARTS = 4;

    private final Ruler ruler;
    private final KnotVector knots;
    private final int[] spans;
    private final double[] lengthBefore;
    private final double error;

    public LengthTable(Spline spline, Ruler ruler, Tolerance tolerance) {
        this.ruler = ruler;
        knots = spline.knots();
        spans = spline.spans();
        error = tolerance.distance() / PARTS;
        lengthBefore = new double[spans.length + 1];
        Sum sum = new Sum();
        for (int i = 0; i < spans.length; i++) {
            sum.add(ruler.length(spans[i], knots.get(spans[i]), knots.get(spans[i] + 1), error / spans.length));
            lengthBefore[i + 1] = Math.max(lengthBefore[i], sum.value());
        }
    }

    public double total() {
        return lengthBefore[spans.length];
    }

    public double lengthTo(double u) {
        int span = knots.spanAt(u, Side.AFTER);
        int index = Arrays.binarySearch(spans, span);
        return u == knots.get(span + 1)
                ? total()
                : Math.min(total(), lengthBefore[index] + ruler.length(span, knots.get(span), u, error));
    }

    /** Lengths beyond the curve's give its ends. */
    public double parameterAt(double length) {
        if (length <= 0 || length >= total()) {
            return length <= 0 ? knots.domain().start() : knots.domain().end();
        }
        int found = Arrays.binarySearch(lengthBefore, length);
        if (found >= 0) {
            return knots.get(spans[found]);
        }
        int index = -found - 2;
        return solve(spans[index], length - lengthBefore[index], lengthBefore[index + 1] - length);
    }

    /** The secant method, which falls back on halving the bracket whenever it leaves it or stops gaining. */
    private double solve(int span, double wanted, double beyond) {
        double start = knots.get(span);
        double low = start;
        double high = knots.get(span + 1);
        double last = high;
        double lastMiss = beyond;
        double u = low + (high - low) * (wanted / (wanted + beyond));
        while (true) {
            double miss = ruler.length(span, start, Math.min(u, high), error) - wanted;
            low = miss < 0 ? u : low;
            high = miss < 0 ? high : u;
            if (Math.abs(miss) <= error) {
                return knots.domain().clamp(u);
            }
            if (Math.nextUp(low) >= high) {
                return nearer(span, wanted, low, high);
            }
            double next = u - miss * (u - last) / (miss - lastMiss);
            boolean gaining = next > low && next < high && Math.abs(miss) < Math.abs(lastMiss) / 2;
            last = u;
            lastMiss = miss;
            u = gaining ? next : (low + high) / 2;
        }
    }

    /** No double lies between the two parameters, so one of them must do. */
    private double nearer(int span, double wanted, double low, double high) {
        double below = wanted - ruler.length(span, knots.get(span), low, error);
        double above = ruler.length(span, knots.get(span), high, error) - wanted;
        if (Math.min(below, above) > error) {
            throw new ToleranceException(
                    Tolerance.of(PARTS * error), PARTS * (below + above), "the steps between parameters near " + low);
        }
        return below < above ? low : high;
    }
}
