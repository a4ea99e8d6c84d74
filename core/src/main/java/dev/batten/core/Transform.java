package dev.batten.core;

import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An affine map of space. */
public final class Transform {
    /** The map that moves nothing. */
    public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

    /** A map that leaves a cube no thicker than this share of its size has flattened it, but for rounding. */
    private static final double FLAT = 32 * Rounding.UNIT;

    private final Vec3 xAxis;
    private final Vec3 yAxis;
    private final Vec3 zAxis;
    private final Vec3 origin;

    private Transform(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.zAxis = zAxis;
        this.origin = origin;
    }

    /**
     * Returns the map that takes the three unit vectors and the origin to these: the columns of its matrix.
     *
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public static Transform of(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
        Transform transform = new Transform(xAxis, yAxis, zAxis, origin);
        if (!(xAxis.isFinite() && yAxis.isFinite() && zAxis.isFinite() && origin.isFinite())) {
            throw new IllegalArgumentException("a transform must be finite, but is " + transform);
        }
        return transform;
    }

    /**
     * Returns a shift.
     *
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public static Transform translation(Vec3 shift) {
        return of(Vec3.X, Vec3.Y, Vec3.Z, shift);
    }

    /**
     * Returns a scaling about the origin.
     *
     * @throws IllegalArgumentException if the factor is not finite
     */
    public static Transform scaling(double factor) {
        Require.finite("the scale factor", factor);
        return of(Vec3.of(factor, 0, 0), Vec3.of(0, factor, 0), Vec3.of(0, 0, factor), Vec3.ZERO);
    }

    /**
     * Returns a turn about a line, counterclockwise when its direction points at the viewer.
     *
     * @throws IllegalArgumentException if the angle is not finite
     */
    public static Transform rotation(Line axis, double angle) {
        Require.finite("the angle", angle);
        Vec3 d = axis.direction();
        return fixing(axis.point(), turned(Vec3.X, d, angle), turned(Vec3.Y, d, angle), turned(Vec3.Z, d, angle));
    }

    private static Vec3 turned(Vec3 vector, Vec3 axis, double angle) {
        Vec3 along = axis.times(axis.dot(vector));
        return along.plus(vector.minus(along).times(Math.cos(angle)))
                .plus(axis.cross(vector).times(Math.sin(angle)));
    }

    /** Returns the projection onto a plane, along its normal. */
    public static Transform projection(Plane plane) {
        return alongNormal(plane, 1);
    }

    /** Returns the mirroring in a plane. */
    public static Transform reflection(Plane plane) {
        return alongNormal(plane, 2);
    }

    private static Transform alongNormal(Plane plane, double share) {
        Vec3 n = plane.normal();
        return fixing(
                plane.point(),
                Vec3.X.minus(n.times(share * n.x())),
                Vec3.Y.minus(n.times(share * n.y())),
                Vec3.Z.minus(n.times(share * n.z())));
    }

    private static Transform fixing(Vec3 point, Vec3 xAxis, Vec3 yAxis, Vec3 zAxis) {
        Transform linear = new Transform(xAxis, yAxis, zAxis, Vec3.ZERO);
        return of(xAxis, yAxis, zAxis, point.minus(linear.applyToVector(point)));
    }

    /** Returns the image of a point. */
    public Vec3 applyToPoint(Vec3 point) {
        return applyToVector(point).plus(origin);
    }

    /** Returns the image of a direction or a derivative, which the shift does not move. */
    public Vec3 applyToVector(Vec3 vector) {
        return xAxis.times(vector.x()).plus(yAxis.times(vector.y())).plus(zAxis.times(vector.z()));
    }

    /**
     * Returns the map that applies this one first and then the next.
     *
     * @throws IllegalArgumentException if the result overflows
     */
    public Transform then(Transform next) {
        return of(
                next.applyToVector(xAxis),
                next.applyToVector(yAxis),
                next.applyToVector(zAxis),
                next.applyToPoint(origin));
    }

    /** Returns the factor by which volumes grow, negative if the map mirrors. */
    public double determinant() {
        return xAxis.dot(yAxis.cross(zAxis));
    }

    /**
     * Returns the map that undoes this one.
     *
     * @throws IllegalArgumentException if this one flattens space
     */
    public Transform inverse() {
        // Scaled to unit size first, so that the determinant neither overflows nor underflows.
        double size = longest(xAxis, yAxis, zAxis);
        Vec3 x = xAxis.times(1 / size);
        Vec3 y = yAxis.times(1 / size);
        Vec3 z = zAxis.times(1 / size);
        double volume = x.dot(y.cross(z));
        if (!(Math.abs(volume) > FLAT * longest(y.cross(z), z.cross(x), x.cross(y)))) {
            throw new IllegalArgumentException(this + " flattens space, so it has no inverse");
        }
        double scale = 1 / (volume * size);
        Vec3 top = y.cross(z).times(scale);
        Vec3 middle = z.cross(x).times(scale);
        Vec3 bottom = x.cross(y).times(scale);
        return of(
                Vec3.of(top.x(), middle.x(), bottom.x()),
                Vec3.of(top.y(), middle.y(), bottom.y()),
                Vec3.of(top.z(), middle.z(), bottom.z()),
                Vec3.of(-top.dot(origin), -middle.dot(origin), -bottom.dot(origin)));
    }

    private static double longest(Vec3 a, Vec3 b, Vec3 c) {
        return Math.max(a.length(), Math.max(b.length(), c.length()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform that
                && xAxis.equals(that.xAxis)
                && yAxis.equals(that.yAxis)
                && zAxis.equals(that.zAxis)
                && origin.equals(that.origin);
    }

    @Override
    public int hashCode() {
        return Objects.hash(xAxis, yAxis, zAxis, origin);
    }

    @Override
    public String toString() {
        return "Transform[x to " + xAxis + ", y to " + yAxis + ", z to " + zAxis + ", origin to " + origin + "]";
    }
}
