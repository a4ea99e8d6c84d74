package dev.batten.nurbs.internal;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads points from a stranger's curve, and refuses those that break its contract. */
public record Sampler(Curve curve, Tolerance tolerance) implements Curve {
    /** A prime, so that a curve with a round number of periods is not always met in the same phase. */
    private static final int SAMPLES = 251;

    @Override
    public Interval domain() {
        return curve.domain();
    }

    /** The curve's own derivatives, or estimates from its points if it does not go up to that order. */
    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        List<Vec3> derivatives;
        try {
            derivatives = curve.derivativesAt(u, order, side);
        } catch (IllegalArgumentException orderTooHigh) {
            return Curve.super.derivativesAt(u, order, side);
        }
        for (Vec3 derivative : derivatives) {
            checked("a derivative", u, derivative);
        }
        return derivatives;
    }

    private Vec3 checked(String what, double u, Vec3 value) {
        return value.length() <= Rounding.LARGEST
                ? value
                : Checks.point(what + " of " + curve.getClass().getName() + " at parameter " + u, value);
    }

    @Override
    public Vec3 pointAt(double u) {
        return checked("the point", u, curve.pointAt(u));
    }

    /** The point of a smooth piece. Where the curve jumps at an end of it, that is the value from the piece's side. */
    public Vec3 pointOn(Interval piece, double u) {
        Vec3 point = pointAt(u);
        if (u > piece.start() && u < piece.end()) {
            return point;
        }
        double step = u == piece.start() ? Math.nextUp(u) - u : Math.nextDown(u) - u;
        Vec3 inside = pointAt(piece.clamp(u + step));
        double slope = inside.distanceTo(pointAt(piece.clamp(u + 2 * step)));
        return inside.distanceTo(point) > 2 * slope + tolerance.distance() / 2 ? inside : point;
    }

    /** About how far the curve goes from the origin. */
    public double magnitude() {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(
                        i -> pointAt(curve.domain().at((double) i / SAMPLES)).length())
                .max()
                .orElseThrow();
    }

    @Override
    public double[] breakpoints() {
        double[] breaks = curve.breakpoints();
        Interval domain = curve.domain();
        boolean valid = breaks.length > 1 && breaks[0] == domain.start() && breaks[breaks.length - 1] == domain.end();
        if (!valid || IntStream.range(1, breaks.length).anyMatch(i -> !(breaks[i] > breaks[i - 1]))) {
            throw new IllegalArgumentException(
                    "the breakpoints of " + curve.getClass().getName() + " are " + Arrays.toString(breaks)
                            + ", but must rise from the start of its domain " + domain + " to the end");
        }
        return breaks;
    }
}
