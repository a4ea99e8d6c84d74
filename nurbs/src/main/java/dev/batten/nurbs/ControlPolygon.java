package dev.batten.nurbs;

import dev.batten.core.Basis;
import dev.batten.core.Clamping;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.PointList;
import java.util.List;
import java.util.stream.IntStream;

/** Control points and their weights, from which curves are made without working out the knots. */
public final class ControlPolygon {
    private final double[] xyz;
    private final double[] weights;

    private ControlPolygon(double[] xyz, double[] weights) {
        this.xyz = xyz;
        this.weights = weights;
    }

    /**
     * Returns the polygon. Without weights, all are 1. Each curve made from it checks them as {@link Basis#of} does.
     *
     * @throws IllegalArgumentException if there are fewer than two points, a coordinate is NaN or beyond 1e100, or the
     *     counts disagree
     */
    public static ControlPolygon of(List<Vec3> points, double... weights) {
        Require.atLeast("the number of control points", points.size(), 2);
        if (weights.length > 0) {
            requireOneEach("weights", weights.length, points.size());
        }
        return new ControlPolygon(Checks.points("control point", PointList.flatten(points)), weights.clone());
    }

    private static void requireOneEach(String name, int count, int points) {
        if (count != points) {
            throw new IllegalArgumentException("there are " + count + " " + name
                    + ", but there must be one for each of the " + points + " control points");
        }
    }

    private int size() {
        return xyz.length / 3;
    }

    /**
     * Returns the Bézier curve, of one degree less than there are points, on the domain from 0 to 1.
     *
     * @throws IllegalArgumentException if that degree is above {@link KnotVector#MAX_DEGREE}, or a weight breaks a rule
     */
    public NurbsCurve bezier() {
        return clamped(size() - 1);
    }

    /**
     * Returns the curve on {@link KnotVector#clampedUniform} knots, which runs from the first point to the last.
     *
     * @throws IllegalArgumentException unless the degree is at least 1 and less than the number of points, or if a weight
     *     breaks a rule
     */
    public NurbsCurve clamped(int degree) {
        return NurbsCurve.fromCoordinates(KnotVector.clampedUniform(degree, size()), xyz, weights);
    }

    /**
     * Returns the closed curve round the polygon, as smooth at its seam as at any knot. Do not repeat the first point: the
     * curve does that itself, with the first {@code degree} points. Its domain runs from 0 to the number of points.
     *
     * @throws IllegalArgumentException if the degree is not from 1 to {@link KnotVector#MAX_DEGREE}, or a weight breaks a
     *     rule
     */
    public NurbsCurve periodic(int degree) {
        int count = size() + Require.between("the degree", degree, 1, KnotVector.MAX_DEGREE);
        return NurbsCurve.fromCoordinates(
                KnotVector.periodicUniform(degree, count),
                repeated(xyz, 3 * count),
                repeated(weights, weights.length == 0 ? 0 : count));
    }

    private static double[] repeated(double[] values, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> values[i % values.length])
                .toArray();
    }

    /**
     * Returns the curve on {@link KnotVector#fromParameters knots made from parameters}, one for each point, such as a
     * {@code Parameterization} gives.
     *
     * @throws IllegalArgumentException if the counts disagree, the parameters give no valid knots, or a weight breaks a
     *     rule
     */
    public NurbsCurve onParameters(int degree, double[] parameters, Clamping clamping) {
        requireOneEach("parameters", parameters.length, size());
        return NurbsCurve.fromCoordinates(KnotVector.fromParameters(degree, parameters, clamping), xyz, weights);
    }

    @Override
    public String toString() {
        return "ControlPolygon[" + size() + " points]";
    }
}
