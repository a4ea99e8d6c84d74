package dev.batten.nurbs.internal;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import java.util.Arrays;

/** The numbers of a NURBS curve, flat and unchecked, for the algorithms. Nobody changes its arrays once it is made. */
public final class Spline {
    private static final double[] ALL_ONE = {};

    private final KnotVector knots;
    private final double[] xyz;
    private final double[] weights;

    /** Keeps the arrays themselves. The points are not multiplied by the weights, which may be left empty. */
    public Spline(KnotVector knots, double[] xyz, double[] weights) {
        this.knots = knots;
        this.xyz = xyz;
        this.weights = allEqual(weights, 1) ? ALL_ONE : weights;
    }

    /** Keeps the array itself. */
    public static Spline polynomial(KnotVector knots, double[] xyz) {
        return new Spline(knots, xyz, ALL_ONE);
    }

    private static boolean allEqual(double[] values, double value) {
        for (double other : values) {
            if (other != value) {
                return false;
            }
        }
        return true;
    }

    public KnotVector knots() {
        return knots;
    }

    public int degree() {
        return knots.degree();
    }

    public int count() {
        return xyz.length / 3;
    }

    /** The array itself, for reading. */
    public double[] xyz() {
        return xyz;
    }

    public Vec3 point(int index) {
        return Vec3.fromArray(xyz, index);
    }

    public double weight(int index) {
        return weights.length == 0 ? 1 : weights[index];
    }

    /** A new array, with one weight for each point. */
    public double[] weights() {
        double[] all = Arrays.copyOf(weights, count());
        if (weights.length == 0) {
            Arrays.fill(all, 1);
        }
        return all;
    }

    public boolean isRational() {
        return !allEqual(weights, weight(0));
    }

    /** The spans of the domain that have width. */
    public int[] spans() {
        int[] spans = new int[count() - degree()];
        int found = 0;
        for (int span = degree(); span < count(); span++) {
            if (knots.get(span) < knots.get(span + 1)) {
                spans[found++] = span;
            }
        }
        return found == spans.length ? spans : Arrays.copyOf(spans, found);
    }

    /** Tells whether the curve has a gap at the start of a span. */
    public boolean jumpsBefore(int span) {
        int first = span - degree();
        return knots.get(first) == knots.get(span)
                && knots.get(span) > knots.get(degree())
                && !point(first).equals(point(first - 1));
    }

    /** The control point that a span passes through at u, which is a knot that stands degree times; or else -1. */
    public int controlPointAt(int span, double u) {
        return u == knots.get(span - degree() + 1) ? span - degree() : u == knots.get(span + degree()) ? span : -1;
    }

    /** The largest coordinate in size, which sets the scale of rounding errors. */
    public double magnitude() {
        double largest = 0;
        for (double coordinate : xyz) {
            double size = Math.abs(coordinate);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    /**
     * Writes the Bézier form of a span, from {@code from} to {@code to} inside it, as degree + 1 homogeneous points (xw
     * yw zw w) relative to an origin. A near origin keeps the digits that a model far from zero would lose. Every step
     * is a convex combination with both fractions taken from the knots, so the error stays below 6 * degree roundings.
     */
    public void bezier(int span, double from, double to, Vec3 origin, double[] out, int offset) {
        int degree = degree();
        int first = span - degree;
        homogeneous(span, origin, out, offset);
        for (int level = 1; level <= degree; level++) {
            for (int j = 0; j <= degree - level && knots.get(first + j + level) < from; j++) {
                int at = offset + 4 * j;
                blend(out, at, at, knots.get(first + j + level), from, knots.get(span + 1 + j));
            }
        }
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level && knots.get(span + 1 + j - level) > to; j--) {
                int at = offset + 4 * j;
                blend(out, at, at - 4, from, to, knots.get(span + 1 + j - level));
            }
        }
    }

    /** Writes the degree + 1 control points of a span as xw yw zw w, relative to an origin. */
    public void homogeneous(int span, Vec3 origin, double[] out, int offset) {
        for (int i = span - degree(), at = offset; i <= span; i++, at += 4) {
            double w = weight(i);
            out[at] = (xyz[3 * i] - origin.x()) * w;
            out[at + 1] = (xyz[3 * i + 1] - origin.y()) * w;
            out[at + 2] = (xyz[3 * i + 2] - origin.z()) * w;
            out[at + 3] = w;
        }
    }

    /** Blends the homogeneous points at {@code left} and after it, which stand at {@code low} and {@code high}. */
    public static void blend(double[] net, int target, int left, double low, double u, double high) {
        double inverse = 1 / (high - low);
        double a = (high - u) * inverse;
        double b = (u - low) * inverse;
        double w = net[left + 3] == net[left + 7] ? net[left + 3] : a * net[left + 3] + b * net[left + 7];
        net[target] = a * net[left] + b * net[left + 4];
        net[target + 1] = a * net[left + 1] + b * net[left + 5];
        net[target + 2] = a * net[left + 2] + b * net[left + 6];
        net[target + 3] = w;
    }

    /** A control point of the span that has weight, to serve as the origin of its forms. */
    public Vec3 anchor(int span) {
        int index = span - degree();
        while (weight(index) == 0) {
            index++;
        }
        return point(index);
    }
}
