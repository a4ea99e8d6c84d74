package dev.batten.intersect.internal;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.internal.BoxTree;
import dev.batten.nurbs.internal.Spline;
import java.util.ArrayList;
import java.util.List;

/** A curve made ready for searching: cut at its knots and cusps into smooth arcs, under a tree of boxes. */
final class Arcs {
    /**
     * Roundings of a span's size that a degree may cost: six to extract the span, and the rest for the cuts that follow,
     * whose errors are unbiased and grow with the root of their number.
     */
    private static final int ROUNDINGS_PER_DEGREE = 16;

    /** The share of the tolerance, for each curve, by which a gap may exceed it and still link two contacts. */
    private static final double BAND = 0x1p-10;

    /** Beyond this ratio of weights a span is travelled within one rounding of its parameter, and is slow to even out. */
    private static final double MOST_UNEVEN = 1e20;

    final Spline spline;
    final Tolerance tolerance;
    final BoxTree tree;

    /** How far the arcs may be from the curve that they stand in for. The search reaches that much further. */
    final double error;

    /** What the coordinates themselves may be off by: a few roundings of the largest. */
    final double blur;

    private final List<Arc> arcs = new ArrayList<>();
    private final double[] box = new double[6];

    /** An arc, relative to an origin of its own so that a model far from zero keeps its digits. */
    record Arc(Piece piece, Vec3 origin, Interval range, double noise) {
        Vec3 pointAt(double t) {
            return origin.plus(piece.pointAt(t));
        }
    }

    Arcs(NurbsCurve curve, Tolerance tolerance, double error) {
        this.error = error;
        this.tolerance = tolerance;
        KnotVector knots = curve.knots();
        spline = new Spline(knots, curve.coordinates(), curve.weights());
        blur = 4 * Rounding.UNIT * spline.magnitude();
        for (int span = knots.degree(); span < spline.count(); span++) {
            if (knots.get(span) < knots.get(span + 1)) {
                addSpan(span);
            }
        }
        tree = new BoxTree(boxes());
    }

    private void addSpan(int span) {
        Interrupts.check();
        Interval whole = Interval.of(spline.knots().get(span), spline.knots().get(span + 1));
        Arc uncut = arc(span, whole);
        if (uncut.piece().unevenness > MOST_UNEVEN) {
            throw new IllegalArgumentException("the weights over the parameters " + whole + " differ by a factor of "
                    + uncut.piece().unevenness + ", but for intersecting it must be at most " + MOST_UNEVEN);
        }
        double from = whole.start();
        for (double cusp : Cusps.of(uncut.piece())) {
            double to = whole.at(cusp);
            if (to > from && to < whole.end()) {
                arcs.add(arc(span, Interval.of(from, to)));
                from = to;
            }
        }
        arcs.add(from == whole.start() ? uncut : arc(span, Interval.of(from, whole.end())));
    }

    private Arc arc(int span, Interval range) {
        Vec3 origin = spline.anchor(span);
        double[] net = new double[4 * (spline.degree() + 1)];
        spline.bezier(span, range.start(), range.end(), origin, net, 0);
        double scale = Math.scalb(1.0, -Math.getExponent(net[3])); // Exact, and keeps products of weights in range.
        double extent = 0;
        for (int i = 0; i <= spline.degree(); i++) {
            Vec3 offset = spline.point(span - i).minus(origin);
            double squared = spline.weight(span - i) > 0 ? offset.dot(offset) : 0;
            extent = squared > extent ? squared : extent;
        }
        for (int i = 0; i < net.length && scale != 1; i++) {
            net[i] *= scale;
        }
        double noise = ROUNDINGS_PER_DEGREE * spline.degree() * Rounding.UNIT * Math.sqrt(extent);
        return new Arc(new Piece(net, 0, 1, BAND * tolerance.distance() + 4 * noise + blur), origin, range, noise);
    }

    /** Each arc's box, widened by what rounding may have cost; {@link #box} gathers them all. */
    private double[] boxes() {
        double[] boxes = new double[6 * arcs.size()];
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            double[] net = arc.piece().net;
            for (int c = 0; c < 3; c++) {
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                for (int j = 0; j < net.length; j += 4) {
                    double value = net[j + c] / net[j + 3]; // NaN for weight zero, which the tests pass over.
                    low = value < low ? value : low;
                    high = value > high ? value : high;
                }
                double origin = c == 0
                        ? arc.origin().x()
                        : c == 1 ? arc.origin().y() : arc.origin().z();
                low += origin - (arc.noise() + blur);
                high += origin + (arc.noise() + blur);
                boxes[6 * i + c] = low;
                boxes[6 * i + 3 + c] = high;
                box[c] = i == 0 || low < box[c] ? low : box[c];
                box[c + 3] = i == 0 || high > box[c + 3] ? high : box[c + 3];
            }
        }
        return boxes;
    }

    /** The corner with the least coordinates of a box that holds the curve. */
    Vec3 min() {
        return Vec3.fromArray(box, 0);
    }

    Vec3 max() {
        return Vec3.fromArray(box, 1);
    }

    /** The finest tolerance that stands clear of rounding. */
    double finest() {
        double noise = 0;
        for (Arc arc : arcs) {
            noise = arc.noise() > noise ? arc.noise() : noise;
        }
        return 4 * noise + 2 * blur;
    }

    /** The distance within which these arcs meet those of another curve. */
    double reachTo(Arcs other) {
        return tolerance.distance() + error + other.error;
    }

    int count() {
        return arcs.size();
    }

    Arc get(int index) {
        return arcs.get(index);
    }

    /** The arc in which the curve goes on, over the seam too; -1 at an open end or a gap. */
    int next(int index) {
        int next = (index + 1) % count();
        Arc here = get(index);
        Arc there = get(next);
        Vec3 step = there.origin()
                .minus(here.origin())
                .plus(there.piece().start)
                .minus(here.piece().end());
        return step.length() <= tolerance.distance() ? next : -1;
    }

    int previous(int index) {
        int previous = (index + count() - 1) % count();
        return next(previous) == index ? previous : -1;
    }

    boolean isClosed() {
        return next(count() - 1) == 0;
    }

    /**
     * The curve's parameter at a place on an arc.
     *
     * @throws ToleranceException if the nearest double names a point beyond the tolerance
     */
    double parameter(int index, double t) {
        Arc arc = get(index);
        double u = arc.range().at(t);
        double slip = Math.abs((u - arc.range().start()) / arc.range().length() - t);
        if (slip > 2 * Rounding.UNIT) {
            double speed = arc.piece().jetAt(t).velocity().length();
            if (slip * speed > tolerance.distance()) {
                double step = Math.ulp(u) / arc.range().length() * speed;
                throw new ToleranceException(tolerance, step, "the spacing of parameters near " + u);
            }
        }
        return u;
    }

    /** Whether the curve stays within a distance of one place all the way to another, in either order. */
    boolean staysNear(int arc, double t, int otherArc, double otherT, double distance) {
        if (arc > otherArc || (arc == otherArc && t > otherT)) {
            return staysNear(otherArc, otherT, arc, t, distance);
        }
        double travelled = 0;
        for (int i = arc; i <= otherArc && travelled <= distance; i++) {
            double low = i == arc ? t : 0;
            double high = i == otherArc ? otherT : 1;
            travelled += low < high ? get(i).piece().part(low, high).size() : 0;
            if (i < otherArc && next(i) < 0) {
                return false;
            }
        }
        return travelled <= distance;
    }
}
