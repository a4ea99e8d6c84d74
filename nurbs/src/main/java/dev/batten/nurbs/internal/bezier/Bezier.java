package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * A piece of one span in Bézier form, with its own parameter t from 0 to 1. Its points are homogeneous and relative to
 * a near origin. An inner weight may be zero; that point is then all zeros and has no place in the convex hull.
 */
public final class Bezier {
    final double[] net;
    private final Vec3 origin;
    private final double from;
    private final double to;

    private Bezier(double[] net, Vec3 origin, double from, double to) {
        this.net = net;
        this.origin = origin;
        this.from = from;
        this.to = to;
    }

    public static Bezier of(Spline spline, int span) {
        return of(spline, span, spline.knots().get(span), spline.knots().get(span + 1));
    }

    /** The part of a span between two parameters. Its heaviest weight is about 1, so that products cannot overflow. */
    public static Bezier of(Spline spline, int span, double from, double to) {
        double[] net = new double[4 * (spline.degree() + 1)];
        Vec3 origin = spline.anchor(span);
        spline.bezier(span, from, to, origin, net, 0);
        return new Bezier(net, origin, from, to).withUnitWeight();
    }

    /** An end of a whole span, at t = 0 or 1: exactly a control point, where the curve passes through one. */
    public Vec3 endOfSpan(Spline spline, int span, int t) {
        int index = spline.controlPointAt(span, parameterAt(t));
        return index >= 0 ? spline.point(index) : point(t * degree());
    }

    /** The same piece with its heaviest weight near 1. The factor is a power of two, so nothing is rounded. */
    public Bezier withUnitWeight() {
        int exponent = Math.getExponent(heaviest());
        return exponent == 0 || exponent == -1
                ? this
                : new Bezier(
                        Arrays.stream(net)
                                .map(value -> Math.scalb(value, -exponent))
                                .toArray(),
                        origin,
                        from,
                        to);
    }

    double heaviest() {
        double heaviest = 0;
        for (int i = 3; i < net.length; i += 4) {
            heaviest = Math.max(heaviest, net[i]);
        }
        return heaviest;
    }

    double lightest() {
        double lightest = net[3];
        for (int i = 7; i < net.length; i += 4) {
            lightest = Math.min(lightest, net[i]);
        }
        return lightest;
    }

    public boolean hasWeightsWithin(double ratio) {
        return heaviest() <= ratio * lightest();
    }

    public int degree() {
        return net.length / 4 - 1;
    }

    public Vec3 origin() {
        return origin;
    }

    /** The spline's parameter at t; 0 and 1 give the ends exactly. */
    public double parameterAt(double t) {
        return t <= 0.5 ? from + t * (to - from) : to - (1 - t) * (to - from);
    }

    public double weight(int index) {
        return net[4 * index + 3];
    }

    /** A control point that has weight, relative to the origin. */
    public Vec3 offset(int index) {
        double scale = 1 / weight(index);
        return Vec3.of(scale * net[4 * index], scale * net[4 * index + 1], scale * net[4 * index + 2]);
    }

    /** A control point that has weight. */
    public Vec3 point(int index) {
        return origin.plus(offset(index));
    }

    /** The point at t, relative to the origin. */
    public Vec3 offsetAt(double t) {
        double[] binomials = Binomials.row(degree());
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        double power = 1;
        for (int i = 0; i < binomials.length; i++, power *= t) {
            double factor = power * binomials[i];
            x = x * (1 - t) + factor * net[4 * i];
            y = y * (1 - t) + factor * net[4 * i + 1];
            z = z * (1 - t) + factor * net[4 * i + 2];
            w = w * (1 - t) + factor * net[4 * i + 3];
        }
        return Vec3.of(x / w, y / w, z / w);
    }

    public Vec3 pointAt(double t) {
        return origin.plus(offsetAt(t));
    }

    public List<Bezier> halves() {
        double[] left = new double[net.length];
        double[] right = net.clone();
        for (int at = 0; at < net.length; at += 4) {
            System.arraycopy(right, 0, left, at, 4);
            for (int i = 0; i < net.length - at - 4; i++) {
                right[i] = (right[i] + right[i + 4]) / 2;
            }
        }
        double middle = parameterAt(0.5);
        return List.of(new Bezier(left, origin, from, middle), new Bezier(right, origin, middle, to));
    }

    /** The same piece run backwards. */
    public Bezier reversed() {
        double[] backwards = new double[net.length];
        for (int at = 0; at < net.length; at += 4) {
            System.arraycopy(net, at, backwards, net.length - 4 - at, 4);
        }
        return new Bezier(backwards, origin, to, from);
    }

    /** The same shape, travelled so that the point now at t comes at one half. Only its ends keep their parameters. */
    public Bezier withMiddleFrom(double t) {
        double[] scaled = net.clone();
        double power = 1;
        for (int at = 0; at < net.length; at += 4, power *= t / (1 - t)) {
            for (int c = at; c < at + 4; c++) {
                scaled[c] *= power;
            }
        }
        return new Bezier(scaled, origin, from, to);
    }

    /** The length of the control polygon, which the curve's does not exceed. */
    public double polygonLength() {
        double length = 0;
        for (int i = 1, before = 0; i <= degree(); i++) {
            if (weight(i) > 0) {
                length += offset(i).distanceTo(offset(before));
                before = i;
            }
        }
        return length;
    }

    /** The control points' greatest distance from a segment, which the curve's does not exceed. */
    public double reachFrom(Vec3 start, Vec3 end) {
        return reachFrom(new Chord(start.minus(origin), end.minus(origin)), 0, Double.POSITIVE_INFINITY);
    }

    /** A bound on the curve's distance from its own chord, if that is within a goal; else some value beyond the goal. */
    public double bulge(double goal) {
        return reachFrom(new Chord(offset(0), offset(degree())), 1, goal);
    }

    private double reachFrom(Chord chord, int skippedAtEnds, double goal) {
        double reach = 0;
        for (int i = skippedAtEnds; i <= degree() - skippedAtEnds && reach <= goal; i++) {
            if (weight(i) > 0) {
                reach = Math.max(reach, chord.distanceTo(offset(i)));
            }
        }
        return reach;
    }

    /** Stores the box around the control points: the least x, y and z, then the greatest. */
    public void hull(double[] boxes, int at) {
        Boxes.clear(boxes, at);
        for (int i = 0; i <= degree(); i++) {
            if (weight(i) > 0) {
                Boxes.include(boxes, at, point(i));
            }
        }
    }

    /** The weight as a {@link Polynomials scaled} polynomial. */
    public double[] denominator() {
        return scaled(3, 0);
    }

    /** The curve less a point, times the weight, as scaled polynomials. */
    public double[][] numeratorFrom(Vec3 point) {
        Vec3 shift = point.minus(origin);
        return new double[][] {scaled(0, shift.x()), scaled(1, shift.y()), scaled(2, shift.z())};
    }

    /** The derivative by t, times the squared weight, as scaled polynomials. */
    public double[][] hodograph() {
        double[] w = denominator();
        double[][] hodograph = numeratorFrom(origin);
        Arrays.setAll(hodograph, c -> Polynomials.quotientSlope(hodograph[c], w));
        return hodograph;
    }

    private double[] scaled(int component, double shift) {
        double[] scaled = Binomials.row(degree()).clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= net[4 * i + component] - shift * net[4 * i + 3];
        }
        return scaled;
    }

    /** Reports each t inside the piece at which the distance from a point turns from falling to rising, or back. */
    public void turningPointsFrom(Vec3 point, DoubleConsumer found) {
        Roots.find(Polynomials.dot(numeratorFrom(point), hodograph()), found);
    }
}
