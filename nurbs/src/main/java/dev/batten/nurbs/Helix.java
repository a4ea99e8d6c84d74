package dev.batten.nurbs;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.shape.Axes;
import dev.batten.nurbs.internal.shape.Ellipse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A helix on a cylinder. Its parameter is the angle in radians from the x axis towards the y axis; at angle 0 it lies in
 * the plane of those axes. No NURBS curve has its shape exactly.
 */
public final class Helix implements Curve {
    /** The sine by which rounding can tilt an axis under a similarity: the skew of two axes, and as much again. */
    private static final double TILT = 128 * Rounding.UNIT;

    private final Ellipse circle;
    private final double pitch;

    private Helix(Ellipse circle, double pitch) {
        this.circle = circle;
        this.pitch = Require.finite("the pitch", pitch) + 0.0; // The addition turns -0 into 0.
        Checks.point("the helix's start", pointAt(circle.angles().start()));
        Checks.point("the helix's end", pointAt(circle.angles().end()));
    }

    /**
     * Returns the helix over the angles, which may go round many times. The axes may have any length, and the y axis is
     * made perpendicular to the x axis.
     *
     * @param pitch how far it rises along the {@link #normal} in one turn; negative for a left-handed helix
     * @throws IllegalArgumentException if a number is not finite, the axes span no plane, the radius is not positive, or
     *     the angles sweep nothing
     */
    public static Helix of(Vec3 centre, Vec3 xAxis, Vec3 yAxis, double radius, double pitch, Interval angles) {
        return new Helix(new Ellipse(Axes.of(centre, xAxis, yAxis), radius, radius, angles), pitch);
    }

    /** Returns the point of the cylinder's axis that is level with angle 0. */
    public Vec3 centre() {
        return circle.axes().origin();
    }

    /** Returns the unit direction from the cylinder's axis at angle 0. */
    public Vec3 xAxis() {
        return circle.axes().x();
    }

    /** Returns the unit direction from the cylinder's axis at angle π/2. */
    public Vec3 yAxis() {
        return circle.axes().y();
    }

    /** Returns the unit direction of the cylinder's axis, about which the helix runs counterclockwise. */
    public Vec3 normal() {
        return circle.axes().normal();
    }

    /** Returns the cylinder's radius. */
    public double radius() {
        return circle.xRadius();
    }

    /** Returns the rise along the normal in one turn. */
    public double pitch() {
        return pitch;
    }

    @Override
    public Interval domain() {
        return circle.angles();
    }

    @Override
    public Vec3 pointAt(double u) {
        return circle.pointAt(u).plus(rise(u));
    }

    private Vec3 rise(double angle) {
        return normal().times(pitch * (angle / Ellipse.TURN));
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        Vec3[] values = circle.derivativesAt(u, order);
        values[0] = values[0].plus(rise(u));
        if (order > 0) {
            values[1] = values[1].plus(rise(1));
        }
        return List.of(values);
    }

    /** Returns the same helix run backwards: its y axis and its angles are negated. */
    public Helix reversed() {
        return new Helix(circle.reversed(), pitch);
    }

    /**
     * Returns the part over a range of angles.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public Helix trimmed(Interval range) {
        return new Helix(circle.trimmed(range), pitch);
    }

    /** Returns a {@code Helix} if the image is one, as under every similarity. The parameters stay as they are. */
    @Override
    public Curve transformed(Transform transform) {
        Vec3 up = transform.applyToVector(normal());
        return circle.transformed(transform)
                .filter(image ->
                        image.xRadius() == image.yRadius() && image.angles().equals(domain()))
                .filter(image -> image.axes().normal().cross(up).length() <= TILT * up.length())
                .<Curve>map(
                        image -> new Helix(image, pitch * image.axes().normal().dot(up)))
                .orElseGet(() -> Curve.super.transformed(transform));
    }

    /** Compares centre, axes, radius, pitch and angles exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Helix that && circle.equals(that.circle) && pitch == that.pitch;
    }

    @Override
    public int hashCode() {
        return 31 * circle.hashCode() + Double.hashCode(pitch);
    }

    @Override
    public String toString() {
        return "Helix[centre " + centre() + ", radius " + radius() + ", pitch " + pitch + ", angles " + domain() + "]";
    }
}
