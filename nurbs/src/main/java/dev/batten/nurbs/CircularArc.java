package dev.batten.nurbs;

import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.nurbs.internal.shape.Ellipse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arc of a circle, or a whole circle. Its parameter is the angle in radians from the x axis towards the y axis.
 */
public final class CircularArc implements ExactCurve {
    /** Three points whose angle has a smaller sine lie on a line, as far as rounding lets one tell. */
    private static final double STRAIGHT = 1e-12;

    private final Ellipse shape;

    private CircularArc(Ellipse shape) {
        this.shape = shape;
    }

    /**
     * Returns the arc over the angles. The axes may have any length, and the y axis is made perpendicular to the x axis.
     *
     * @throws IllegalArgumentException if a number is not finite, the axes span no plane, the radius is not positive, or
     *     the angles sweep nothing or more than 2π
     */
    public static CircularArc of(Vec3 centre, Vec3 xAxis, Vec3 yAxis, double radius, Interval angles) {
        return new CircularArc(new Ellipse(Axes.of(centre, xAxis, yAxis), radius, radius, angles).withinOneTurn());
    }

    /**
     * Returns a whole circle, counterclockwise when the normal points at the viewer. Its x axis is the normal's {@link
     * Vec3#perpendicular}.
     *
     * @throws IllegalArgumentException if a number is not finite, the normal is zero or the radius is not positive
     */
    public static CircularArc circle(Vec3 centre, Vec3 normal, double radius) {
        Vec3 xAxis = normal.perpendicular();
        return of(centre, xAxis, normal.cross(xAxis), radius, Interval.of(0, Ellipse.TURN));
    }

    /**
     * Returns the arc that starts at the first point, at angle 0, and runs through the second to the third.
     *
     * @throws IllegalArgumentException if the points are not finite, or lie on one line
     */
    public static CircularArc through(Vec3 start, Vec3 between, Vec3 end) {
        Vec3 in = Checks.point("the point between", between).minus(Checks.point("the start", start));
        Vec3 out = Checks.point("the end", end).minus(between);
        Vec3 cross = in.cross(out);
        if (!(cross.length() > STRAIGHT * in.length() * out.length())) {
            throw new IllegalArgumentException("the points " + start + ", " + between + " and " + end
                    + " lie on one line, but an arc needs a triangle");
        }
        // The path turns at the point between by half the sweep, and the tangent at the start is as far off the chord.
        double half = Math.atan2(cross.length(), in.dot(out));
        double sine = cross.length() / in.length() / out.length();
        Vec3 chord = end.minus(start);
        Axes chordAxes = Axes.of(start, chord, cross.normalized().cross(chord));
        double radius = chord.length() / (2 * sine);
        Vec3 inwards = chordAxes.vector(sine, Math.cos(half));
        return of(
                start.plus(inwards.times(radius)),
                inwards.times(-1),
                chordAxes.vector(Math.cos(half), -sine),
                radius,
                Interval.of(0, 2 * half));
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

    /** Returns the radius. */
    public double radius() {
        return shape.xRadius();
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
    public CircularArc reversed() {
        return new CircularArc(shape.reversed());
    }

    /**
     * Returns the part over a range of angles.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public CircularArc trimmed(Interval range) {
        return new CircularArc(shape.trimmed(range));
    }

    /**
     * Returns a {@code CircularArc} if the image is round, a {@link NurbsCurve} if it is flattened onto a line, and else
     * an {@link EllipticalArc}, whose angles may be shifted.
     */
    @Override
    public ExactCurve transformed(Transform transform) {
        return shape.transformed(transform)
                .map(image -> image.xRadius() == image.yRadius()
                        ? new CircularArc(image)
                        : (ExactCurve) new EllipticalArc(image))
                .orElseGet(() -> toNurbs().transformed(transform));
    }

    /** Compares centre, axes, radius and angles exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CircularArc that && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }

    @Override
    public String toString() {
        return "CircularArc[centre " + centre() + ", radius " + radius() + ", angles " + domain() + "]";
    }
}
