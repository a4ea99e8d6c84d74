package dev.batten.core;

import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A degree and its knots. With n control points there are n + degree + 1 knots, and the domain runs from knot
 * {@code degree} to knot n. Span i lies between knots i and i + 1 and depends on control points i - degree to i.
 */
public final class KnotVector {
    /** The highest degree. It keeps every binomial coefficient far from overflow. */
    public static final int MAX_DEGREE = 256;

    private final int degree;
    private final double[] knots;

    private KnotVector(int degree, double[] knots) {
        this.degree = degree;
        this.knots = knots;
        checkSize(degree, knots.length - degree - 1);
        for (int i = 0; i < knots.length; i++) {
            knots[i] += 0.0; // Turns -0 into 0, so that equal knots have equal bits.
            if (!(Math.abs(knots[i]) <= Rounding.LARGEST)) {
                throw refusal(i, "must be a finite number, at most " + Rounding.LARGEST + " in size");
            }
            if (i > 0 && knots[i] - knots[i - 1] < 1 / Rounding.LARGEST) {
                checkRepeat(i);
            }
        }
        if (knots[degree] == knots[controlPointCount()]) {
            throw refusal(controlPointCount(), "must exceed knot " + degree + ", or the domain has no length");
        }
    }

    private void checkRepeat(int index) {
        if (knots[index] < knots[index - 1]) {
            throw refusal(index, "knots must not fall, and the one before is " + knots[index - 1]);
        } else if (knots[index] > knots[index - 1]) {
            throw refusal(index, "must equal the one before or exceed it by " + 1 / Rounding.LARGEST);
        } else if (index > degree && knots[index] == knots[index - degree - 1]) {
            throw refusal(index, "at degree " + degree + " a knot may stand at most " + (degree + 1) + " times");
        }
    }

    private IllegalArgumentException refusal(int index, String rule) {
        return new IllegalArgumentException("knot " + index + " is " + knots[index] + ", but " + rule);
    }

    private static void checkSize(int degree, int controlPoints) {
        Require.between("the degree", degree, 1, MAX_DEGREE);
        if (controlPoints <= degree) {
            throw new IllegalArgumentException("degree " + degree + " needs at least " + (degree + 1)
                    + " control points and " + (2 * degree + 2) + " knots, but there are "
                    + Math.max(0, controlPoints) + " and " + (controlPoints + degree + 1));
        }
    }

    /**
     * Returns the given knots, each listed as often as it is repeated.
     *
     * @throws IllegalArgumentException if the degree is not from 1 to {@link #MAX_DEGREE}; if the knots are too few,
     *     not finite or falling; if one stands more than degree + 1 times; or if the domain has no length
     */
    public static KnotVector of(int degree, double... knots) {
        return new KnotVector(degree, knots.clone());
    }

    /**
     * Returns degree + 1 zeros, then 1, 2 and so on, with the last degree + 1 equal.
     *
     * @throws IllegalArgumentException if the degree is out of range, or the control points do not exceed it
     */
    public static KnotVector clampedUniform(int degree, int controlPoints) {
        checkSize(degree, controlPoints);
        double[] knots = new double[controlPoints + degree + 1];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i, controlPoints) - degree));
        return new KnotVector(degree, knots);
    }

    /**
     * Returns consecutive whole numbers, placed so that the domain starts at 0.
     *
     * @throws IllegalArgumentException if the degree is out of range, or the control points do not exceed it
     */
    public static KnotVector periodicUniform(int degree, int controlPoints) {
        checkSize(degree, controlPoints);
        double[] knots = new double[controlPoints + degree + 1];
        Arrays.setAll(knots, i -> i - degree);
        return new KnotVector(degree, knots);
    }

    /**
     * Returns knots for one control point per parameter. With k = degree + 1 and parameters from 0 to 1 they are:
     *
     * <ul>
     *   <li>{@code NONE}: -k, ..., -1, then the parameters;
     *   <li>{@code START}: k times -1, then the parameters;
     *   <li>{@code END}: the parameters, then k times 2;
     *   <li>{@code BOTH}: k zeros, the running means of {@code degree} inner parameters, k ones. These suit
     *       interpolation at the parameters.
     * </ul>
     *
     * Parameters on another range give these knots shifted and scaled to it.
     *
     * @throws IllegalArgumentException if the parameters are too few or falling, or give no valid knots
     */
    public static KnotVector fromParameters(int degree, double[] parameters, Clamping clamping) {
        int count = parameters.length;
        checkSize(degree, count);
        for (int i = 1; i < count; i++) {
            if (!(parameters[i] >= parameters[i - 1])) {
                throw new IllegalArgumentException("parameter " + i + " is " + parameters[i]
                        + ", but parameters must not fall, and the one before is " + parameters[i - 1]);
            }
        }
        int order = degree + 1;
        double first = parameters[0];
        double last = parameters[count - 1];
        double range = last - first;
        double[] knots = new double[count + order];
        switch (clamping) {
            case NONE -> Arrays.setAll(knots, i -> i < order ? first - (order - i) * range : parameters[i - order]);
            case START -> Arrays.setAll(knots, i -> i < order ? first - range : parameters[i - order]);
            case END -> Arrays.setAll(knots, i -> i < count ? parameters[i] : last + range);
            case BOTH -> {
                Arrays.fill(knots, 0, order, first);
                fillWithMeans(knots, parameters, degree);
                Arrays.fill(knots, count, count + order, last);
            }
        }
        return new KnotVector(degree, knots);
    }

    /** The long loop is the inner one, which is faster. Rounding must not take a mean out of its run. */
    private static void fillWithMeans(double[] knots, double[] rising, int run) {
        for (int back = run; back > 0; back--) {
            for (int i = run + 1; i < rising.length; i++) {
                knots[i] += rising[i - back];
            }
        }
        for (int i = run + 1; i < rising.length; i++) {
            double mean = knots[i] / run;
            knots[i] = mean < rising[i - run] ? rising[i - run] : mean > rising[i - 1] ? rising[i - 1] : mean;
        }
    }

    /** Returns the degree, which is the order less one. */
    public int degree() {
        return degree;
    }

    /** Returns the number of knots, repeats included. */
    public int size() {
        return knots.length;
    }

    /**
     * Returns one knot.
     *
     * @throws IndexOutOfBoundsException if there is no such knot
     */
    public double get(int index) {
        return knots[index];
    }

    /** Returns a copy of the knots, repeats included. */
    public double[] toArray() {
        return knots.clone();
    }

    /** Returns the number of basis functions, which is the number of control points that a curve needs. */
    public int controlPointCount() {
        return knots.length - degree - 1;
    }

    /** Returns the parameters at which the basis functions sum to 1. */
    public Interval domain() {
        return Interval.of(knots[degree], knots[controlPointCount()]);
    }

    /** Returns the ends at which the knot stands degree + 1 times. */
    public Clamping clamping() {
        boolean end = knots[controlPointCount()] == knots[knots.length - 1];
        if (knots[0] == knots[degree]) {
            return end ? Clamping.BOTH : Clamping.START;
        }
        return end ? Clamping.END : Clamping.NONE;
    }

    /** Returns the distinct knots in the domain, its ends included. */
    public double[] breakpoints() {
        double[] distinct = new double[controlPointCount() - degree + 1];
        int count = 0;
        for (int i = degree; i <= controlPointCount(); i++) {
            if (count == 0 || knots[i] > distinct[count - 1]) {
                distinct[count++] = knots[i];
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    /**
     * Returns the span that holds a parameter; at a knot, the one on the given side. The span always has width.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public int spanAt(double u, Side side) {
        double start = knots[degree];
        double end = knots[controlPointCount()];
        Require.inDomain(u, start, end);
        boolean before = u == end || (side == Side.BEFORE && u > start);
        return countBelow(before ? u : Math.nextUp(u)) - 1;
    }

    /** Returns how many knots equal the value exactly. */
    public int multiplicity(double value) {
        return countBelow(Math.nextUp(value)) - countBelow(value);
    }

    /** Comparisons are exact: a tolerance could skip a short span. */
    private int countBelow(double value) {
        int low = 0;
        int high = knots.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (knots[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Returns how many derivatives of every curve on these knots are continuous at a parameter: the degree less the
     * multiplicity at an inner knot, so -1 where there may be a gap, and {@link Integer#MAX_VALUE} elsewhere.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public int continuityAt(double u) {
        return spanAt(u, Side.BEFORE) == spanAt(u, Side.AFTER) ? Integer.MAX_VALUE : degree - multiplicity(u);
    }

    /** Returns the least {@link #continuityAt continuity} in the domain; {@link Integer#MAX_VALUE} for one span. */
    public int continuity() {
        return Arrays.stream(breakpoints()).mapToInt(this::continuityAt).min().orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnotVector that && degree == that.degree && Arrays.equals(knots, that.knots);
    }

    @Override
    public int hashCode() {
        return 31 * degree + Arrays.hashCode(knots);
    }

    @Override
    public String toString() {
        return "KnotVector[degree " + degree + ", " + Arrays.toString(knots) + "]";
    }
}
