package dev.batten.nurbs.fit;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Draft.Ends;
import dev.batten.nurbs.fit.Target.Foot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Makes polynomial curves that pass near given points, with fewer control points than there are points. It is
 * immutable: each setting gives a new approximator. {@link Deviation} tells how near a curve came.
 *
 * <pre>{@code
 * NurbsCurve curve = Approximator.ofDegree(3).within(points, Tolerance.of(0.01));
 * }</pre>
 */
public final class Approximator {
    private final int degree;
    private final Parameterization parameterization;
    private final Foot foot;
    private final double[] weights;
    private final Ends ends;

    private Approximator(int degree, Parameterization parameterization, Foot foot, double[] weights, Ends ends) {
        this.degree = degree;
        this.parameterization = Objects.requireNonNull(parameterization, "parameterization");
        this.foot = foot;
        this.weights = weights;
        this.ends = ends;
    }

    /**
     * Returns the approximator of open curves that start and end exactly at the first and last point, with equal
     * weights and centripetal parameters to start from.
     *
     * @throws IllegalArgumentException if the degree is not from 1 to {@link KnotVector#MAX_DEGREE}
     */
    public static Approximator ofDegree(int degree) {
        Require.between("the degree", degree, 1, KnotVector.MAX_DEGREE);
        return new Approximator(degree, Parameterization.centripetal(), Foot.SLIDING, new double[0], Ends.PINNED);
    }

    /**
     * Returns this with another first guess at the parameters. The fit corrects them, so that what counts is each
     * point's distance from the curve. It is shown a point that is repeated in a row only once.
     */
    public Approximator withParameterization(Parameterization parameterization) {
        return new Approximator(degree, parameterization, Foot.SLIDING, weights, ends);
    }

    /**
     * Returns this with the parameter of each point given and never corrected, so that what counts is each point's
     * distance from the curve at its parameter. They must rise strictly. A closed curve needs one for its return to the
     * first point too.
     */
    public Approximator withParameters(double... parameters) {
        double[] copy = parameters.clone();
        return new Approximator(degree, points -> copy, Foot.FIXED, weights, ends);
    }

    /**
     * Returns this with a weight for each point, by which least squares multiplies its squared distance. They have no
     * bearing on a fit to a tolerance.
     *
     * @throws IllegalArgumentException if one is negative or not finite, or none is positive
     */
    public Approximator withWeights(double... weights) {
        double[] copy = weights.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] >= 0 && Double.isFinite(copy[i]))) {
                throw new IllegalArgumentException(
                        "weight " + i + " is " + copy[i] + ", but must be finite and at least 0");
            }
        }
        double largest =
                Require.positive("the largest weight", Arrays.stream(copy).max().orElse(0));
        Arrays.setAll(copy, i -> copy[i] / largest);
        return new Approximator(degree, parameterization, foot, copy, ends);
    }

    /** Returns this for open curves whose ends need be no nearer to the first and last point than the rest is. */
    public Approximator withFreeEnds() {
        return new Approximator(degree, parameterization, foot, weights, Ends.FREE);
    }

    /**
     * Returns this for curves that start near the first point and go back there, with degree - 1 continuous derivatives
     * at the seam as everywhere. The points may end with the first again, or not. The curves are clamped.
     */
    public Approximator closed() {
        return new Approximator(degree, parameterization, foot, weights, Ends.CLOSED);
    }

    /**
     * Returns the curve with this many control points that has the least weighted sum of squared distances, on knots
     * that share the points out evenly. Corrected parameters give a local least, and stop short of any swing or loop.
     *
     * @throws IllegalArgumentException if the points, parameters or weights are not finite or do not agree in number, or
     *     the control points are not from degree + 1 to the number of points; for a closed curve, from degree + 3 to
     *     degree more than that number
     */
    public NurbsCurve leastSquares(List<Vec3> points, int controlPoints) {
        Observations data = Observations.weighted(points, weights, ends, foot);
        Trail trail = data.trail(parameterization);
        int most = ends.periodic() ? trail.size() - 1 + degree : trail.size();
        Require.atLeast("the number of points for degree " + degree, most, degree + 1);
        Require.between("the number of control points", controlPoints, degree + ends.fewestSpans(), most);
        return leastSquares(data, trail, LeastSquares.knots(trail, degree, ends, controlPoints));
    }

    /**
     * Returns the open curve on these knots that has the least weighted sum of squared distances. Where spans hold no
     * data, it stays near the chord across the gap. A parameterization is stretched over the knots' domain.
     *
     * @throws IllegalArgumentException if the points, parameters or weights are not finite or do not agree in number; if
     *     the curve is to be closed or the knots are of another degree; if given parameters leave the domain; or if the
     *     ends are not free, and the knots are not clamped at the first and last parameter
     */
    public NurbsCurve leastSquares(List<Vec3> points, KnotVector knots) {
        GivenKnots.check(knots, degree);
        if (ends.periodic()) {
            throw GivenKnots.onClosedCurve();
        }
        Observations data = Observations.weighted(points, weights, ends, foot);
        Trail trail = data.trail(parameterization);
        Interval domain = knots.domain();
        if (foot == Foot.SLIDING) {
            trail = trail.stretchedOver(domain);
        }
        Require.inDomain(trail.start(), domain.start(), domain.end());
        Require.inDomain(trail.end(), domain.start(), domain.end());
        Interval used = Interval.of(trail.start(), trail.end());
        if (ends.equals(Ends.PINNED) && !(knots.clamping() == Clamping.BOTH && used.equals(domain))) {
            throw new IllegalArgumentException("pinned ends need knots clamped at both ends of the parameters' range "
                    + used + ", but they are clamped at " + knots.clamping() + " of " + domain + "; free the ends");
        }
        return leastSquares(data, trail, knots.toArray());
    }

    private NurbsCurve leastSquares(Observations data, Trail trail, double[] knots) {
        Draft draft = LeastSquares.fit(trail, data.weights, Draft.along(trail, degree, ends, knots));
        return data.curve(foot == Foot.FIXED ? draft : LeastSquares.corrected(trail, data.weights, draft));
    }

    /**
     * Returns a curve that has every point within the tolerance, with as few control points as a search of bounded
     * effort finds. Between the points it keeps near their polygon, bulging no more than its turns suggest.
     *
     * @throws IllegalArgumentException if the points or parameters are not finite or do not agree in number, or there
     *     are under two different points, or under three for a closed curve
     * @throws ToleranceException if the tolerance is too fine for coordinates of this size
     */
    public NurbsCurve within(List<Vec3> points, Tolerance tolerance) {
        Observations data = Observations.weighted(points, new double[0], ends, foot);
        double allowance = data.allowance(tolerance);
        List<Trail> trails = new ArrayList<>(List.of(data.trail(parameterization)));
        if (foot == Foot.SLIDING) {
            trails.addAll(data.usualTrailsBut(parameterization));
        }
        return data.curve(
                Search.fewest(trails, degree, ends, foot, allowance)
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        "no curve within " + tolerance
                                                + " exists at these parameters, since some lie too close for doubles to hold knots between them")));
    }
}
