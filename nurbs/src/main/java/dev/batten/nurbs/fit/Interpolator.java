package dev.batten.nurbs.fit;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Tangents.Kind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes curves that pass through given points, in time and memory linear in their number. It is immutable: each
 * setting gives a new interpolator.
 *
 * <pre>{@code
 * NurbsCurve curve = Interpolator.ofDegree(3).withEndTangents(Vec3.X, Vec3.Y).through(points);
 * }</pre>
 */
public final class Interpolator {
    private final int degree;
    private final Parameterization parameterization;
    private final @Nullable KnotVector knots;
    private final @Nullable Tangents tangents;
    private final boolean closed;

    private Interpolator(
            int degree,
            Parameterization parameterization,
            @Nullable KnotVector knots,
            @Nullable Tangents tangents,
            boolean closed) {
        if (closed && knots != null) {
            throw GivenKnots.onClosedCurve();
        }
        this.degree = degree;
        this.parameterization = Objects.requireNonNull(parameterization, "parameterization");
        this.knots = knots;
        this.tangents = tangents;
        this.closed = closed;
    }

    /**
     * Returns the interpolator of open curves with centripetal parameters, and knots that average them.
     *
     * @throws IllegalArgumentException if the degree is not from 1 to {@link KnotVector#MAX_DEGREE}
     */
    public static Interpolator ofDegree(int degree) {
        Require.between("the degree", degree, 1, KnotVector.MAX_DEGREE);
        return new Interpolator(degree, Parameterization.centripetal(), null, null, false);
    }

    /** Returns this with another way to choose the parameter of each point. */
    public Interpolator withParameterization(Parameterization parameterization) {
        return new Interpolator(degree, parameterization, knots, tangents, closed);
    }

    /**
     * Returns this with the parameter of each point given, in place of a parameterization. They must rise strictly. A
     * closed curve needs one for its return to the first point too.
     */
    public Interpolator withParameters(double... parameters) {
        double[] copy = parameters.clone();
        return withParameterization(points -> copy);
    }

    /**
     * Returns this with the knots given. They must be for one control point to each point and each tangent, and the
     * i-th of those must have its parameter in the domain, where the i-th basis function is not zero.
     *
     * @throws IllegalArgumentException if the knots are of another degree, or the curve is to be closed
     */
    public Interpolator withKnots(KnotVector knots) {
        GivenKnots.check(knots, degree);
        return new Interpolator(degree, parameterization, knots, tangents, closed);
    }

    /**
     * Returns this with the directions in which the curve leaves its first point and arrives at its last.
     *
     * @throws IllegalArgumentException as {@link #withTangent} does
     */
    public Interpolator withEndTangents(Vec3 start, Vec3 end) {
        return with(0, Kind.DIRECTION, start).with(Tangents.LAST, Kind.DIRECTION, end);
    }

    /**
     * Returns this with the direction at one point, numbered from 0, in place of any given for it before. Its length
     * does not matter: the speed there is that along the neighbouring chords.
     *
     * @throws IllegalArgumentException if the number is negative, the direction is zero or not finite, or the degree is 1
     */
    public Interpolator withTangent(int point, Vec3 direction) {
        return with(Require.atLeast("the point of a tangent", point, 0), Kind.DIRECTION, direction);
    }

    /**
     * Returns this with the first derivative at one point: a tangent whose length is the speed, and may be zero.
     *
     * @throws IllegalArgumentException if the number is negative, the derivative is not finite, or the degree is 1
     */
    public Interpolator withDerivative(int point, Vec3 derivative) {
        return with(Require.atLeast("the point of a tangent", point, 0), Kind.DERIVATIVE, derivative);
    }

    private Interpolator with(int point, Kind kind, Vec3 vector) {
        Require.atLeast("the degree of a curve with given tangents", degree, 2);
        return new Interpolator(degree, parameterization, knots, new Tangents(point, kind, vector, tangents), closed);
    }

    /**
     * Returns this for curves that go back to their first point, with degree - 1 continuous derivatives there as
     * everywhere. The points may end with the first again, or not. The curves are clamped, like the open ones.
     *
     * @throws IllegalArgumentException if knots are given
     */
    public Interpolator closed() {
        return new Interpolator(degree, parameterization, knots, tangents, true);
    }

    /**
     * Returns the polynomial curve that meets the points in order, each at its parameter.
     *
     * @throws IllegalArgumentException if a point is not finite; if points and tangents together do not exceed the
     *     degree, or a closed curve has under three points; if the parameters are not one for each point, finite and
     *     rising; if given knots or tangents do not suit the points; or if the curve would swing so far that doubles
     *     cannot hold it to the points
     */
    public NurbsCurve through(List<Vec3> points) {
        DataPoints data = closed ? DataPoints.of(points).closed() : DataPoints.of(points);
        double[] u = data.parameters(parameterization);
        Collocation equations = tangents == null
                ? Collocation.of(data, u)
                : Collocation.of(data, u, tangents.derivatives(data, u, closed ? u.length - 1 : u.length));
        if (closed) {
            return equations.closed(degree);
        }
        return knots == null ? equations.open(degree) : equations.open(knots);
    }
}
