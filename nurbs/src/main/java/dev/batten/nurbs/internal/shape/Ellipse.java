package dev.batten.nurbs.internal.shape;

import dev.batten.core.Interval;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.Optional;

/** The geometry that circular arcs, elliptical arcs and helices share: a point going round, by angle. */
public record Ellipse(Axes axes, double xRadius, double yRadius, Interval angles) {
    public static final double TURN = 2 * Math.PI;

    /** An image thinner than this share of its length has no minor axis that rounding would leave four digits of. */
    private static final double FLAT = 1e-12;

    public Ellipse {
        Require.size("the radius", xRadius);
        Require.size("the radius", yRadius);
        Require.positive("the sweep of the angles", angles.length());
    }

    /** Refuses a sweep that goes round more than once. */
    public Ellipse withinOneTurn() {
        if (angles.length() > TURN + sweepRounding()) {
            throw new IllegalArgumentException(
                    "the angles " + angles + " sweep " + angles.length() + ", but an arc may sweep at most 2 pi");
        }
        return this;
    }

    /** Both ends may have been converted from degrees and shifted, at a rounding or two each. */
    private double sweepRounding() {
        return 8 * Math.ulp(Math.max(Math.abs(angles.start()), Math.abs(angles.end())) + TURN);
    }

    private boolean isFullTurn() {
        return Math.abs(angles.length() - TURN) <= sweepRounding();
    }

    /** A full turn ends exactly where it starts. */
    public Vec3 pointAt(double angle) {
        Require.inDomain(angle, angles.start(), angles.end());
        return scaledPointAt(angle == angles.end() && isFullTurn() ? angles.start() : angle, 1);
    }

    private Vec3 scaledPointAt(double angle, double scale) {
        return axes.point(scale * xRadius * Math.cos(angle), scale * yRadius * Math.sin(angle));
    }

    /** Each derivative is the one before, a quarter turn on. */
    public Vec3[] derivativesAt(double angle, int order) {
        Vec3[] values = new Vec3[Require.order(order) + 1];
        values[0] = pointAt(angle);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int k = 1; k <= order; k++) {
            double turned = -sin;
            sin = cos;
            cos = turned;
            values[k] = axes.vector(xRadius * cos, yRadius * sin);
        }
        return values;
    }

    public Ellipse reversed() {
        Axes mirrored = new Axes(axes.origin(), axes.x(), Vec3.ZERO.minus(axes.y()));
        return new Ellipse(mirrored, xRadius, yRadius, Interval.of(-angles.end(), -angles.start()));
    }

    public Ellipse trimmed(Interval range) {
        return new Ellipse(axes, xRadius, yRadius, Checks.partOf(range, angles));
    }

    /** The image on its own principal axes, unless it is flat. Its angles shift if the axes had to turn. */
    public Optional<Ellipse> transformed(Transform transform) {
        Vec3 a = transform.applyToVector(axes.x());
        Vec3 b = transform.applyToVector(axes.y());
        double alongA = xRadius;
        double alongB = yRadius;
        double turn = 0;
        if (Math.abs(a.dot(b)) > 2 * Axes.SKEW * a.length() * b.length()) {
            Vec3 p = a.times(xRadius);
            Vec3 q = b.times(yRadius);
            turn = Math.atan2(2 * p.dot(q), p.dot(p) - q.dot(q)) / 2;
            a = p.times(Math.cos(turn)).plus(q.times(Math.sin(turn)));
            b = q.times(Math.cos(turn)).minus(p.times(Math.sin(turn)));
            alongA = 1;
            alongB = 1;
        }
        double first = alongA * stretch(a);
        double second = alongB * stretch(b);
        if (!(Math.min(first, second) > FLAT * Math.max(first, second))) {
            return Optional.empty();
        }
        boolean round = xRadius == yRadius && Math.abs(first - second) <= 2 * Axes.SKEW * first;
        return Optional.of(new Ellipse(
                Axes.of(transform.applyToPoint(axes.origin()), a, b),
                first,
                round ? first : second,
                Interval.of(angles.start() - turn, angles.end() - turn)));
    }

    /** The length of a unit vector's image; exactly 1 for a rigid motion, so that a radius keeps its bits. */
    private static double stretch(Vec3 image) {
        double length = image.length();
        return Math.abs(length - 1) <= Axes.SKEW ? 1 : length;
    }

    /** Equal pieces of at most a quarter turn, give or take rounding. */
    private int pieces() {
        return Math.max(1, (int) Math.ceil((angles.length() - sweepRounding()) / (TURN / 4)));
    }

    private double joint(int index) {
        return angles.at((double) index / pieces());
    }

    /** A piece of angle 2θ has weights 1, cos θ, 1. The knots are the angles at which the pieces meet. */
    public Spline toSpline() {
        int pieces = pieces();
        double[] xyz = new double[3 * (2 * pieces + 1)];
        double[] weights = new double[2 * pieces + 1];
        Arrays.fill(weights, 1);
        pointAt(angles.start()).copyTo(xyz, 0);
        for (int i = 0; i < pieces; i++) {
            double half = (joint(i + 1) - joint(i)) / 2;
            weights[2 * i + 1] = Math.cos(half);
            scaledPointAt(joint(i) + half, 1 / Math.cos(half)).copyTo(xyz, 2 * i + 1);
            pointAt(joint(i + 1)).copyTo(xyz, 2 * i + 2);
        }
        return new Spline(ConicKnots.of(angles, pieces), xyz, weights);
    }

    /** On a piece, the spline's parameter runs evenly in the tangent of half the angle from the piece's middle. */
    public double angleFromSpline(double u) {
        Require.inDomain(u, angles.start(), angles.end());
        int piece = 0;
        while (u > joint(piece + 1)) {
            piece++;
        }
        Interval range = Interval.of(joint(piece), joint(piece + 1));
        if (u == range.start() || u == range.end()) {
            return u;
        }
        double offCentre = (u - range.at(0.5)) / (range.length() / 2);
        return range.clamp(range.at(0.5) + 2 * Math.atan(offCentre * Math.tan(range.length() / 4)));
    }
}
