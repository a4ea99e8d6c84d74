package dev.batten.nurbs;

import dev.batten.core.Basis;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Checks;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.edit.Approximation;
import dev.batten.nurbs.internal.edit.Elevation;
import dev.batten.nurbs.internal.edit.Extension;
import dev.batten.nurbs.internal.edit.Joining;
import dev.batten.nurbs.internal.edit.KnotRemoval;
import dev.batten.nurbs.internal.edit.Lowering;
import dev.batten.nurbs.internal.edit.Refinement;
import dev.batten.nurbs.internal.edit.Reparameterization;
import dev.batten.nurbs.internal.edit.Seam;
import dev.batten.nurbs.internal.eval.Evaluator;
import dev.batten.nurbs.internal.length.BoundedLength;
import dev.batten.nurbs.internal.proximity.NearestSearch;
import dev.batten.nurbs.internal.tessellation.Tessellator;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A non-uniform rational B-spline curve, clamped or not. It is immutable and safe to share between threads.
 *
 * <p>For degrees up to 25, a point is off by at most 1e-13 times the largest coordinate of a control point. Where the
 * curve passes through a control point, as at a clamped end, it gives that point exactly.
 *
 * <p>Every edit returns a new curve. Long work throws {@link CancellationException} if its thread is interrupted.
 */
public final class NurbsCurve implements ExactCurve {
    private final Spline spline;

    /** Made at first use. Threads may race to set it: its fields are final, and any copy gives the same results. */
    private @Nullable Evaluator evaluator;

    /** Made at first use, likewise. */
    private @Nullable NearestSearch search;

    NurbsCurve(Spline spline) {
        this.spline = spline;
    }

    /**
     * Returns the curve on these knots and control points. Without weights, all are 1.
     *
     * @throws IllegalArgumentException if the counts disagree, a coordinate is NaN or beyond 1e100, or the weights
     *     break a rule of {@link Basis#of}
     */
    public static NurbsCurve of(KnotVector knots, List<Vec3> controlPoints, double... weights) {
        return checked(knots, PointList.view(controlPoints), weights.clone());
    }

    /**
     * Returns the curve on control points given as x0 y0 z0 x1 y1 z1 and so on, not multiplied by their weights.
     *
     * @throws IllegalArgumentException as {@link #of} does
     */
    public static NurbsCurve fromCoordinates(KnotVector knots, double[] xyz, double... weights) {
        return checked(knots, xyz.clone(), weights.clone());
    }

    private static NurbsCurve checked(KnotVector knots, double[] xyz, double[] weights) {
        if (xyz.length != 3L * knots.controlPointCount()) {
            throw new IllegalArgumentException(knots.size() + " knots of degree " + knots.degree() + " need "
                    + knots.controlPointCount() + " control points, but there are "
                    + (xyz.length % 3 == 0 ? xyz.length / 3 : xyz.length + " coordinates"));
        }
        Checks.points("control point", xyz);
        return new NurbsCurve(new Spline(Basis.of(knots, weights).knots(), xyz, weights));
    }

    /** For computed control points and weights, which may have left the range that is allowed. */
    static NurbsCurve checked(Spline spline) {
        return checked(spline.knots(), spline.xyz(), spline.weights());
    }

    /**
     * Returns {@link #from(Curve, Tolerance, Limits)} under the default limits.
     *
     * @throws IllegalArgumentException as that method does
     */
    public static NurbsCurve from(Curve curve, Tolerance tolerance) {
        return from(curve, tolerance, Limits.DEFAULT);
    }

    /**
     * Returns the form of an {@link ExactCurve}. Any other curve is followed by a quintic on the same domain, which at
     * every parameter is within the tolerance of it, by a careful estimate.
     *
     * @throws ToleranceException if doubles cannot keep the tolerance
     * @throws LimitException if the control points would pass {@link Limit#OUTPUT_POINTS}
     * @throws IllegalArgumentException if the curve gives a point that is not finite, or breakpoints out of order
     */
    public static NurbsCurve from(Curve curve, Tolerance tolerance, Limits limits) {
        return curve instanceof ExactCurve exact
                ? exact.toNurbs()
                : checked(Approximation.of(curve, tolerance, limits));
    }

    /**
     * Returns the curves, in the order and direction given, as one of the highest degree among them. Their domains are
     * laid end to end, and ends that differ meet halfway.
     *
     * @throws IllegalArgumentException if there are none, or one does not start within the tolerance of where the one before ends
     */
    public static NurbsCurve join(List<? extends ExactCurve> curves, Tolerance tolerance) {
        return checked(Joining.join(
                curves.stream().map(curve -> curve.toNurbs().spline).toList(), tolerance));
    }

    /** Returns the degree. */
    public int degree() {
        return spline.degree();
    }

    /** Returns the knots. */
    public KnotVector knots() {
        return spline.knots();
    }

    /** Returns the control points, as a list that cannot be changed. */
    public List<Vec3> controlPoints() {
        return new PointList(spline.xyz());
    }

    /** Returns a copy of the control points as x0 y0 z0 x1 y1 z1 and so on. */
    public double[] coordinates() {
        return spline.xyz().clone();
    }

    /** Returns a copy of the weights, one for each control point. */
    public double[] weights() {
        return spline.weights();
    }

    /** Tells whether the weights differ. */
    public boolean isRational() {
        return spline.isRational();
    }

    @Override
    public Interval domain() {
        return knots().domain();
    }

    @Override
    public double[] breakpoints() {
        return knots().breakpoints();
    }

    @Override
    public Vec3 pointAt(double u) {
        return evaluator().pointAt(u);
    }

    @Override
    public void pointsAt(double[] parameters, double[] xyz) {
        evaluator().pointsAt(parameters, xyz);
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        return evaluator().derivativesAt(u, order, side);
    }

    @Override
    public NurbsCurve toNurbs() {
        return this;
    }

    /**
     * Returns the same curve with more knots, given in any order and as often as each is to be added.
     *
     * @throws IllegalArgumentException if one is outside the domain, or would stand more than degree + 1 times
     */
    public NurbsCurve withKnotsInserted(double... knots) {
        double[] rising = knots.clone();
        Arrays.sort(rising);
        return new NurbsCurve(Refinement.insert(spline, rising));
    }

    /**
     * Returns a clamped curve with as many knots removed as the tolerance allows, at equal parameters. The ends stay.
     *
     * @throws ToleranceException if doubles cannot keep the tolerance
     */
    public NurbsCurve withKnotsRemoved(Tolerance tolerance) {
        return checked(KnotRemoval.remove(spline, tolerance));
    }

    /**
     * Returns the same curve, clamped, at a degree that is not lower.
     *
     * @throws IllegalArgumentException unless the degree is from this curve's to {@link KnotVector#MAX_DEGREE}
     */
    public NurbsCurve withDegreeRaised(int degree) {
        Require.between("the raised degree", degree, degree(), KnotVector.MAX_DEGREE);
        return new NurbsCurve(Elevation.raise(spline, degree));
    }

    /**
     * Returns {@link #withDegreeLowered(int, Tolerance, Limits)} under the default limits.
     *
     * @throws IllegalArgumentException as that method does
     */
    public NurbsCurve withDegreeLowered(int degree, Tolerance tolerance) {
        return withDegreeLowered(degree, tolerance, Limits.DEFAULT);
    }

    /**
     * Returns a clamped curve of a degree that is not higher, within the tolerance at equal parameters. It gains knots
     * where it needs them. The ends stay.
     *
     * @throws IllegalArgumentException unless the degree is from 1 to this curve's
     * @throws ToleranceException if doubles cannot keep the tolerance
     * @throws LimitException if the control points would pass {@link Limit#OUTPUT_POINTS}
     */
    public NurbsCurve withDegreeLowered(int degree, Tolerance tolerance, Limits limits) {
        Require.between("the lowered degree", degree, 1, degree());
        return degree == degree() ? clamped() : checked(Lowering.lower(spline, degree, tolerance, limits));
    }

    /**
     * Returns the curve with one control point, numbered from 0, moved. A periodic curve's copy of it does not follow.
     *
     * @throws IllegalArgumentException if there is no such point, or a coordinate is NaN or beyond 1e100
     */
    public NurbsCurve withControlPoint(int index, Vec3 point) {
        double[] xyz = coordinates();
        point.copyTo(xyz, checkedIndex(index));
        return checked(knots(), xyz, weights());
    }

    /**
     * Returns the curve with one weight, numbered from 0, changed.
     *
     * @throws IllegalArgumentException if there is no such weight, or the weights then break a rule of {@link Basis#of}
     */
    public NurbsCurve withWeight(int index, double weight) {
        double[] weights = weights();
        weights[checkedIndex(index)] = weight;
        return checked(knots(), spline.xyz(), weights);
    }

    private int checkedIndex(int index) {
        return Require.between("the control point's number", index, 0, spline.count() - 1);
    }

    /**
     * Returns the same shape with its knots shifted and scaled to another domain.
     *
     * @throws IllegalArgumentException if the domain has no length, or too few digits to hold the knots apart
     */
    public NurbsCurve withDomain(Interval domain) {
        return new NurbsCurve(Reparameterization.move(spline, domain));
    }

    /**
     * Returns a closed curve started at another parameter: {@link #trimmedAcrossSeam} from there to there.
     *
     * @throws IllegalArgumentException as that method does
     */
    public NurbsCurve withSeamAt(double u, Tolerance tolerance) {
        return trimmedAcrossSeam(u, u, tolerance);
    }

    /**
     * Returns the part of a closed curve from one parameter on through the seam to another, clamped. Its domain starts at
     * {@code from} and goes on past the old end.
     *
     * @throws IllegalArgumentException if the curve's ends are not within the tolerance of each other, a parameter is
     *     outside the domain, {@code to} exceeds {@code from}, or the part has no length
     */
    public NurbsCurve trimmedAcrossSeam(double from, double to, Tolerance tolerance) {
        return checked(Seam.across(spline, from, to, tolerance));
    }

    /**
     * Returns the curve, clamped, with its end spans continued by their own formulas to fill a larger domain.
     *
     * @throws IllegalArgumentException if the domain does not hold this curve's, or the curve would run off to infinity
     */
    public NurbsCurve extended(Interval domain) {
        return checked(Extension.extend(spline, domain));
    }

    /**
     * Returns the parts before and after a parameter, clamped, with their parameters unchanged.
     *
     * @throws IllegalArgumentException unless {@code u} is strictly inside the domain
     */
    public List<NurbsCurve> splitAt(double u) {
        Require.inDomain(u, domain().start(), domain().end());
        return List.of(trimmed(Interval.of(domain().start(), u)), trimmed(Interval.of(u, domain().end())));
    }

    /** Returns the same curve, clamped at both ends. */
    public NurbsCurve clamped() {
        return trimmed(domain());
    }

    /**
     * Returns the part over a range, clamped, with its parameters unchanged.
     *
     * @throws IllegalArgumentException if the range has no length or leaves the domain
     */
    public NurbsCurve trimmed(Interval range) {
        Spline part = Refinement.trim(spline, range);
        return part == spline ? this : new NurbsCurve(part);
    }

    /** Returns each span as a Bézier curve, with its parameters unchanged. */
    public List<NurbsCurve> bezierPieces() {
        double[] breaks = breakpoints();
        return IntStream.range(1, breaks.length)
                .mapToObj(i -> trimmed(Interval.of(breaks[i - 1], breaks[i])))
                .toList();
    }

    @Override
    public NurbsCurve transformed(Transform transform) {
        return checked(knots(), PointList.transformed(spline.xyz(), transform), weights());
    }

    /**
     * Returns the same shape run backwards, on the same domain. Only if knots crowd so closely near zero that doubles
     * cannot mirror them is the domain negated instead.
     */
    public NurbsCurve reversed() {
        return new NurbsCurve(Reparameterization.reverse(spline));
    }

    /**
     * Returns the arc length, bounded to be within the tolerance. {@link Measure} has the other measurements.
     *
     * @throws ToleranceException if doubles cannot keep the tolerance
     */
    public double length(Tolerance tolerance) {
        return new BoundedLength(spline).total(tolerance);
    }

    /**
     * Returns the globally closest point, as {@link Measure#closestPoint} does.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or beyond 1e100
     */
    public CurvePoint closestPoint(Vec3 point) {
        NearestSearch known = search;
        if (known == null) {
            known = new NearestSearch(spline);
            search = known;
        }
        return CurvePoint.on(this, known.nearestTo(point).parameter(), point);
    }

    /**
     * Returns a polyline that is bounded to be within the tolerance, as {@link Measure#tessellate} does.
     *
     * @throws ToleranceException if doubles cannot keep the tolerance
     * @throws LimitException if the vertices would pass the default for {@link Limit#OUTPUT_POINTS}
     */
    public Tessellation tessellate(Tolerance tolerance) {
        return new Tessellation(Tessellator.tessellate(spline, tolerance, Limits.DEFAULT));
    }

    Spline spline() {
        return spline;
    }

    private Evaluator evaluator() {
        Evaluator known = evaluator;
        if (known == null) {
            known = new Evaluator(spline);
            evaluator = known;
        }
        return known;
    }

    /** Compares knots, control points and weights exactly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NurbsCurve that
                && knots().equals(that.knots())
                && controlPoints().equals(that.controlPoints())
                && Arrays.equals(weights(), that.weights());
    }

    @Override
    public int hashCode() {
        return 31 * knots().hashCode() + controlPoints().hashCode();
    }

    @Override
    public String toString() {
        return "NurbsCurve[degree " + degree() + ", " + spline.count() + " control points, domain " + domain() + "]";
    }
}
