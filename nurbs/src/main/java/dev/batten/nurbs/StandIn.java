package dev.batten.nurbs;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.length.BoundedLength;
import dev.batten.nurbs.internal.length.EstimatedLength;
import dev.batten.nurbs.internal.length.LengthTable;
import dev.batten.nurbs.internal.proximity.Deviation;
import dev.batten.nurbs.internal.proximity.Nearest;
import dev.batten.nurbs.internal.tessellation.Tessellator;
import dev.batten.nurbs.internal.tessellation.Vertices;

/** The spline on which a curve is measured: its exact form, or one that follows it well within the tolerance. */
final class StandIn {
    /** An approximation takes this share of the tolerance, and may count four times: on two curves, there and back. */
    private static final double SHARE = 1.0 / 8;

    /** The roundings that a control point carries from being computed, and from finding a span's Bézier form. */
    private static final double ROUNDING = 32 * Rounding.UNIT;

    private final Curve curve;
    private final Tolerance tolerance;
    private final Spline spline;

    StandIn(Curve curve, Tolerance tolerance, Limits limits) {
        this.curve = curve;
        this.tolerance = tolerance;
        // Nobody is handed the spline, so a limit that was lowered to keep results small does not bind it.
        Limit output = Limit.OUTPUT_POINTS;
        Limits roomy = limits.with(output, Math.max(limits.get(output), Limits.DEFAULT.get(output)));
        spline = Precision.withShare(tolerance, isExact() ? 1 : SHARE, share -> NurbsCurve.from(curve, share, roomy))
                .spline();
    }

    /** Checks two curves at once, so that the tolerance which a refusal advises suits both. */
    static void requireComparable(Curve one, Curve other, Tolerance tolerance) {
        if (!(one instanceof ExactCurve && other instanceof ExactCurve)) {
            double magnitude =
                    Math.max(new Sampler(one, tolerance).magnitude(), new Sampler(other, tolerance).magnitude());
            Precision.require(tolerance, magnitude / SHARE);
        }
    }

    private boolean isExact() {
        return curve instanceof ExactCurve;
    }

    Spline spline() {
        return spline;
    }

    /** How far the spline may be from the curve. */
    double error() {
        return isExact() ? 0 : SHARE * tolerance.distance();
    }

    /** The size of a wiggle in the spline that the curve need not have. */
    double noise() {
        return error() + ROUNDING * spline.magnitude();
    }

    /** What is left of the tolerance for a yes or no about the spline. */
    double slack() {
        Precision.require(tolerance, spline.magnitude());
        return tolerance.distance() - error();
    }

    double toCurve(double splineParameter) {
        return curve instanceof ExactCurve exact
                ? curve.domain().clamp(exact.parameterFromNurbs(splineParameter))
                : splineParameter;
    }

    /** The least parameter of the spline that reaches one of the curve. The map rises, so halving finds it. */
    double toSpline(double u) {
        Require.inDomain(u, curve.domain().start(), curve.domain().end());
        Interval domain = spline.knots().domain();
        if (u == curve.domain().start() || u == curve.domain().end()) {
            return u == curve.domain().start() ? domain.start() : domain.end();
        }
        if (domain.contains(u) && toCurve(u) == u) {
            return u;
        }
        double low = domain.start();
        double high = domain.end();
        for (double middle = domain.at(0.5); middle > low && middle < high; middle = (low + high) / 2) {
            if (toCurve(middle) < u) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    LengthTable lengths() {
        if (!isExact()) {
            return new LengthTable(
                    spline, new EstimatedLength(new Sampler(curve, tolerance), spline.knots()), tolerance);
        }
        BoundedLength ruler = new BoundedLength(spline);
        ruler.requireAttainable(tolerance, LengthTable.PARTS);
        return new LengthTable(spline, ruler, tolerance);
    }

    /** The vertices of an approximation are moved onto the curve, which costs its error a second time. */
    Tessellation tessellate(Limits limits) {
        Vertices vertices = Precision.withShare(
                tolerance, isExact() ? 1 : 1 - 2 * SHARE, share -> Tessellator.tessellate(spline, share, limits));
        double[] parameters = vertices.parameters();
        for (int i = 0; i < vertices.size(); i++) {
            parameters[i] = toCurve(parameters[i]);
            if (!isExact()) {
                moveOntoCurve(parameters[i], vertices.xyz(), i);
            }
        }
        return new Tessellation(vertices);
    }

    /** At a gap, the curve's own point belongs to only one of the two vertices with that parameter. */
    private void moveOntoCurve(double u, double[] xyz, int index) {
        Vec3 point = curve.pointAt(u);
        if (point.distanceTo(Vec3.fromArray(xyz, index)) <= error()) {
            point.copyTo(xyz, index);
        }
    }

    CurvePoint largestDeviationFrom(StandIn other) {
        Nearest farthest = Precision.withShare(
                tolerance,
                isExact() && other.isExact() ? 1 : 1 - 4 * SHARE,
                share -> Deviation.largest(spline, other.spline, share));
        double u = toCurve(farthest.parameter());
        return new CurvePoint(u, curve.pointAt(u), farthest.distance());
    }
}
