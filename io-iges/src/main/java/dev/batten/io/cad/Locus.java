package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Conics;
import dev.batten.nurbs.EllipticalArc;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.Segment;
import dev.batten.nurbs.internal.shape.Axes;
import java.util.List;

/** The tracks that a formula gives: the line and the conics, with the parameters that STEP gives them. */
public sealed interface Locus extends Track {
    ExactCurve over(Interval range);

    @Override
    default Interval range() {
        return ENDLESS;
    }

    @Override
    default void cut(double from, double to, List<Curve> out) {
        if (from != to) {
            out.add(from < to ? over(Interval.of(from, to)) : BoundedTrack.reversed(over(Interval.of(to, from))));
        }
    }

    record Line(Vec3 origin, Vec3 step) implements Locus {
        @Override
        public Vec3 pointAt(double u) {
            return origin.plus(step.times(u));
        }

        @Override
        public double parameterOf(Vec3 point) {
            return point.minus(origin).dot(step.normalized()) / step.length();
        }

        @Override
        public ExactCurve over(Interval range) {
            return Segment.of(pointAt(range.start()), pointAt(range.end()));
        }
    }

    record Ellipse(Axes axes, double xRadius, double yRadius) implements Locus {
        public Ellipse {
            Require.positive("the radius", Math.min(xRadius, yRadius));
        }

        @Override
        public Interval range() {
            return Interval.of(0, Ellipses.TURN);
        }

        @Override
        public boolean isClosed() {
            return true;
        }

        @Override
        public Vec3 pointAt(double u) {
            return axes.point(xRadius * Math.cos(u), yRadius * Math.sin(u));
        }

        @Override
        public double parameterOf(Vec3 point) {
            Vec3 offset = point.minus(axes.origin());
            double angle = StrictMath.atan2(offset.dot(axes.y()) / yRadius, offset.dot(axes.x()) / xRadius);
            return angle < 0 ? angle + Ellipses.TURN : angle;
        }

        @Override
        public ExactCurve over(Interval angles) {
            return xRadius == yRadius
                    ? CircularArc.of(axes.origin(), axes.x(), axes.y(), xRadius, angles)
                    : EllipticalArc.of(axes.origin(), axes.x(), axes.y(), xRadius, yRadius, angles);
        }

        @Override
        public void cutAcrossSeam(double from, double to, List<Curve> out) {
            cut(from, to, out);
        }
    }

    record Parabola(Axes axes, double focalLength) implements Locus {
        public Parabola {
            Require.positive("the size of the focal length", Math.abs(focalLength));
        }

        @Override
        public Vec3 pointAt(double u) {
            return axes.point(focalLength * u * u, 2 * focalLength * u);
        }

        @Override
        public double parameterOf(Vec3 point) {
            return point.minus(axes.origin()).dot(axes.y()) / (2 * focalLength);
        }

        @Override
        public ExactCurve over(Interval range) {
            return Conics.parabolicArc(axes.origin(), axes.x(), axes.y(), focalLength, range);
        }
    }

    record Hyperbola(Axes axes, double xRadius, double yRadius) implements Locus {
        public Hyperbola {
            Require.positive("the radius", Math.min(xRadius, yRadius));
        }

        @Override
        public Vec3 pointAt(double u) {
            return axes.point(xRadius * Math.cosh(u), yRadius * Math.sinh(u));
        }

        /** The inverse of sinh, in a form that loses no digits near zero. */
        @Override
        public double parameterOf(Vec3 point) {
            double sinh = point.minus(axes.origin()).dot(axes.y()) / yRadius;
            return Math.copySign(Math.log1p(Math.abs(sinh) + sinh * sinh / (1 + Math.hypot(1, sinh))), sinh);
        }

        @Override
        public ExactCurve over(Interval range) {
            return Conics.hyperbolicArc(axes.origin(), axes.x(), axes.y(), xRadius, yRadius, range);
        }
    }
}
