package dev.batten.nurbs;

import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.nurbs.internal.shape.Ellipse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arc of an ellipse, or a whole one. The point at parameter u lies xRadius cos u along the x axis from the centre, and
 * yRadius sin u along the y axis. Either radius may be the greater.
 */
public final class EllipticalArc implements ExactCurve {
    private final Ellipse shape;

    EllipticalArc(Ellipse shape) {
        this.shape = shape;
    }

    /**
     * Returns the arc over the angles. The axes may have any length, and the y axis is made perpendicular to the x axis.
     *
     * @throws IllegalArgumentException if a number is not finite, the axes span no plane, a radius is not positive, or
     *     the angles sweep nothing or more than 2π
     */
    public static EllipticalArc of(
            Vec3 centre, Vec3 xAxis, Vec3 yAxis, double xRadius, double yRadius, Interval angles) {
        return new EllipticalArc(new Ellipse(Axes.of(centre, xAxis, yAxis), xRadius, yRadius, angles).withinOneTurn());
    }

    /** Returns the centre. */
    public Vec3 centre() {
        return shape.axes().origin();
    }

    /** Returns the unit direction from the centre at angle 0. */
    public Vec3 xAxis() {
        return shape.axes().x();
    }

    /** Returns the unit direction from the centre at angle π/2. */
    public Vec3 yAxis() {
        return shape.axes().y();
    }

    /** Returns the unit normal about which the arc runs counterclockwise. */
    public Vec3 normal() {
        return shape.axes().normal();
    }

    /** Returns the radius along the x axis. */
    public double xRadius() {
        return shape.xRadius();
    }

    /** Returns the radius along the y axis. */
    public double yRadius() {
        return shape.yRadius();
    }

    @Override
    public Interval domain() {
        return shape.angles();
    }

    @Override
    public Vec3 pointAt(double u) {
        return shape.pointAt(u);
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        return List.of(shape.derivativesAt(u, order));
    }

    /** Returns quadratic pieces of at most a quarter turn, on the same domain. */
    @Override
    public NurbsCurve toNurbs() {
        return NurbsCurve.checked(shape.toSpline());
    }

    @Override
    public double parameterFromNurbs(double nurbsParameter) {
        return shape.angleFromSpline(nurbsParameter);
    }

    /** Returns the same arc run backwards: its y axis and its angles are negated. */
    public EllipticalArc reversed() {
        return new EllipticalArc(shape.reversed());
    }

    /**
     * Returns the part over a range of angles.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public EllipticalArc trimmed(Interval range) {
        return new EllipticalArc(shape.trimmed(range));
    }

    /**
     * Returns an {@code EllipticalArc}, whose angles may be shifted, or a {@link NurbsCurve} if the image is flattened
     * onto a line.
     */
    @Override
    public ExactCurve transformed(Transform transform) {
        return shape.transformed(transform)
                .<ExactCurve>map(EllipticalArc::new)
                .orElseGet(() -> toNurbs().transformed(transform));
    }

    /** Compares centre, axes, radii and angles exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EllipticalArc that && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }

    @Override
    public String toString() {
        return "EllipticalArc[centre " + centre() + ", radii " + xRadius() + " and " + yRadius() + ", angles "
                + domain() + "]";
    }
}
