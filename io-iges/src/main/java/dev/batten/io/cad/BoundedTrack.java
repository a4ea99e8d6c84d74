package dev.batten.io.cad;

import dev.batten.core.Clamping;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.EllipticalArc;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Polyline;
import dev.batten.nurbs.Segment;
import dev.batten.nurbs.internal.shape.Axes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The track along one of Batten's own curves. Its cuts keep the curve's type. */
public final class BoundedTrack implements Track {
    /** Points nearer than this share of the track's size are one point, printed twice with ten digits. */
    private static final double SAME = 1e-9;

    private final ExactCurve curve;
    private final Interval range;
    private @Nullable NurbsCurve nurbs;

    private BoundedTrack(ExactCurve curve) {
        this.curve = curve;
        this.range = curve.domain();
    }

    public static Track along(ExactCurve curve) {
        if (curve instanceof CircularArc arc && arc.domain().length() > Ellipses.TURN - Ellipses.SLIVER) {
            return new Locus.Ellipse(new Axes(arc.centre(), arc.xAxis(), arc.yAxis()), arc.radius(), arc.radius());
        }
        return new BoundedTrack(curve);
    }

    @Override
    public Interval range() {
        return range;
    }

    /** Evaluating a NURBS curve builds tables that it keeps, which the ends of a clamped one do not need. */
    @Override
    public Vec3 pointAt(double u) {
        if (curve instanceof NurbsCurve spline && spline.knots().clamping() == Clamping.BOTH) {
            List<Vec3> points = spline.controlPoints();
            if (u == range().start() || u == range().end()) {
                return points.get(u == range().start() ? 0 : points.size() - 1);
            }
        }
        return curve.pointAt(u);
    }

    /** Most edges end where their curve does, which needs no search and leaves the curve as it is. */
    @Override
    public double parameterOf(Vec3 point) {
        double slack = SAME * pointAt(range().start()).distanceTo(pointAt(range().end()));
        for (double end : new double[] {range().start(), range().end()}) {
            if (point.distanceTo(pointAt(end)) <= slack) {
                return end;
            }
        }
        if (nurbs == null) {
            nurbs = curve.toNurbs();
        }
        return curve.parameterFromNurbs(nurbs.closestPoint(point).parameter());
    }

    @Override
    public void cut(double from, double to, List<Curve> out) {
        if (from != to) {
            out.add(from < to ? part(Interval.of(from, to)) : reversed(part(Interval.of(to, from))));
        }
    }

    @Override
    public void cutAcrossSeam(double from, double to, List<Curve> out) {
        List<Curve> sides = new ArrayList<>();
        Track.super.cutAcrossSeam(from, to, sides);
        double slack = SAME * size();
        if (pointAt(range().start()).distanceTo(pointAt(range().end())) < slack / 2) {
            out.add(NurbsCurve.join(sides.stream().map(ExactCurve.class::cast).toList(), Tolerance.of(slack)));
        } else {
            out.addAll(sides);
        }
    }

    private ExactCurve part(Interval span) {
        if (span.equals(range)) {
            return curve;
        } else if (curve instanceof Segment segment) {
            return segment.trimmed(span);
        } else if (curve instanceof CircularArc arc) {
            return arc.trimmed(span);
        } else if (curve instanceof EllipticalArc arc) {
            return arc.trimmed(span);
        }
        return curve instanceof Polyline polyline
                ? polyline.trimmed(span)
                : curve.toNurbs().trimmed(span);
    }

    static Curve reversed(ExactCurve curve) {
        if (curve instanceof Segment segment) {
            return segment.reversed();
        } else if (curve instanceof CircularArc arc) {
            return arc.reversed();
        } else if (curve instanceof EllipticalArc arc) {
            return arc.reversed();
        }
        return curve instanceof Polyline polyline
                ? polyline.reversed()
                : curve.toNurbs().reversed();
    }
}
