package dev.batten.nurbs;

import dev.batten.core.Box;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Line;
import dev.batten.core.Plane;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Lazy;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.feature.Extent;
import dev.batten.nurbs.internal.feature.LocalShape;
import dev.batten.nurbs.internal.length.Area;
import dev.batten.nurbs.internal.length.LengthTable;
import dev.batten.nurbs.internal.proximity.NearestSearch;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/**
 * Every measurement of one curve, to one tolerance. Parameters, given or returned, are the curve's own.
 *
 * <p>For an {@link ExactCurve}, results are bounded to be within the tolerance. Any other curve needs only its points,
 * and gets a careful adaptive estimate. A measure keeps what it has worked out, so keep it for many questions; it is safe
 * to share between threads.
 *
 * <p>Each method throws {@link ToleranceException} if doubles cannot deliver the tolerance, {@link LimitException} if it
 * would produce more than {@link Limit#OUTPUT_POINTS}, and {@link CancellationException} if its thread is interrupted.
 */
public final class Measure {
    private final Curve curve;
    private final Tolerance tolerance;
    private final Limits limits;
    private final Lazy<StandIn> standIn;
    private final Lazy<LengthTable> lengths;
    private final Lazy<NearestSearch> search;
    private final Lazy<Turns> turns;

    private Measure(Curve curve, Tolerance tolerance, Limits limits) {
        this.curve = curve;
        this.tolerance = tolerance;
        this.limits = limits;
        standIn = new Lazy<>(() -> new StandIn(curve, tolerance, limits));
        lengths = new Lazy<>(() -> standIn.get().lengths());
        search = new Lazy<>(() -> new NearestSearch(spline()));
        turns = new Lazy<>(() -> new Turns(curve, tolerance, standIn));
    }

    /** Returns the measure of a curve, under the default limits. Nothing is computed until it is asked for. */
    public static Measure of(Curve curve, Tolerance tolerance) {
        return new Measure(Objects.requireNonNull(curve), Objects.requireNonNull(tolerance), Limits.DEFAULT);
    }

    /** Returns this measure under other limits. */
    public Measure withLimits(Limits limits) {
        return new Measure(curve, tolerance, Objects.requireNonNull(limits));
    }

    private Spline spline() {
        return standIn.get().spline();
    }

    /**
     * Returns the Frenet frame; at a breakpoint, that of the piece after it.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public Frame frameAt(double u) {
        return frameAt(u, Side.AFTER);
    }

    /**
     * Returns the Frenet frame as a limit from one side, so it exists where the speed is zero too. Where the curve stands
     * still, the nearest piece that moves answers; a curve that is a single point has the coordinate axes.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public Frame frameAt(double u, Side side) {
        LocalShape shape = turns.get().shapeAt(u, side);
        return new Frame(curve.derivativesAt(u, 0, side).get(0), shape.tangent(), shape.normal());
    }

    /**
     * Returns the curvature; at a breakpoint, that of the piece after it.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public double curvatureAt(double u) {
        return curvatureAt(u, Side.AFTER);
    }

    /**
     * Returns the curvature as a limit from one side. It is never negative, and may be infinite where the speed is zero.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public double curvatureAt(double u, Side side) {
        return turns.get().shapeAt(u, side).curvature();
    }

    /**
     * Returns the torsion; at a breakpoint, that of the piece after it.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public double torsionAt(double u) {
        return torsionAt(u, Side.AFTER);
    }

    /**
     * Returns the torsion as a limit from one side: positive for a right-handed helix, zero on a straight or plane piece.
     * It may be infinite where the speed is zero.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public double torsionAt(double u, Side side) {
        return turns.get().shapeAt(u, side).torsion();
    }

    /**
     * Returns the parameters, rising, at which the tangent jumps by more than 1e-6 radians, cusps included. A corner at
     * the seam of a closed curve is listed as the start of the domain.
     */
    public double[] corners() {
        return turns.get().corners(this::isClosed);
    }

    /**
     * Returns the parameters, rising, at which the curve goes over to bending the opposite way. A straight stretch between
     * opposite bends counts once, and the seam of a closed curve is listed as the start of the domain.
     */
    public double[] inflections() {
        return turns.get().inflections(this::isClosed);
    }

    /** Returns the smallest box around the curve: to rounding error for an exact curve. */
    public Box boundingBox() {
        return Extent.box(spline());
    }

    /** Tells whether the two ends are within the tolerance of each other. */
    public boolean isClosed() {
        Sampler sampler = new Sampler(curve, tolerance);
        Interval domain = sampler.domain();
        return sampler.pointAt(domain.start()).distanceTo(sampler.pointAt(domain.end())) <= tolerance.distance();
    }

    /**
     * Returns a plane that the whole curve is within the tolerance of. Its normal is the z axis if that will do, and else
     * has its largest coordinate positive. A curve that fits some plane only narrowly may get none.
     */
    public Optional<Plane> plane() {
        return Extent.plane(spline(), standIn.get().slack());
    }

    /**
     * Returns a line that the whole curve is within the tolerance of, if it is straight. It may run to and fro on it. A
     * curve that fits some line only narrowly may get none.
     */
    public Optional<Line> line() {
        return Extent.line(spline(), standIn.get().slack());
    }

    /**
     * Returns the area inside the curve, if it is closed and has a {@link #plane}. Loops that run opposite ways cancel.
     * It is right to rounding error for an exact curve, and else to the tolerance times the length.
     */
    public OptionalDouble area() {
        Optional<Plane> plane = isClosed() ? plane() : Optional.empty();
        return plane.isPresent() ? OptionalDouble.of(Math.abs(Area.of(spline(), plane.get()))) : OptionalDouble.empty();
    }

    /** Returns the arc length. Gaps in the curve do not count. */
    public double length() {
        return lengths.get().total();
    }

    /**
     * Returns the arc length from the start to a parameter.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    public double lengthTo(double u) {
        return lengths.get().lengthTo(standIn.get().toSpline(u));
    }

    /**
     * Returns the parameter at an arc length from the start.
     *
     * @throws IllegalArgumentException unless the length is from 0 to the curve's, give or take the tolerance
     */
    public double parameterAtLength(double length) {
        if (!(length >= -tolerance.distance() && length <= length() + tolerance.distance())) {
            throw new IllegalArgumentException("the length is " + length + ", but must be from 0 to " + length());
        }
        return standIn.get().toCurve(lengths.get().parameterAt(length));
    }

    /**
     * Returns the parameters that cut the curve into pieces of equal length: one more than the pieces, ends included.
     *
     * @throws IllegalArgumentException unless there is at least one piece
     */
    public double[] divideInto(int pieces) {
        limits.check(Limit.OUTPUT_POINTS, Require.atLeast("the number of pieces", pieces, 1) + 1L);
        double[] parameters = stepsOf(length() / pieces, pieces);
        parameters[pieces] = curve.domain().end();
        return parameters;
    }

    /**
     * Returns the parameters at the start and at each multiple of an arc length. The end is among them only if it falls
     * on a multiple, within the tolerance.
     *
     * @throws IllegalArgumentException unless the spacing is positive and finite
     */
    public double[] divideEvery(double spacing) {
        Require.positive("the spacing", spacing);
        double steps = Math.floor((length() + Math.min(tolerance.distance(), spacing) / 2) / spacing);
        limits.check(Limit.OUTPUT_POINTS, (long) (steps + 1));
        return stepsOf(spacing, (int) steps);
    }

    private double[] stepsOf(double spacing, int steps) {
        double[] parameters = new double[Math.addExact(steps, 1)];
        Arrays.setAll(parameters, i -> parameterAtLength(Math.min(i * spacing, length())));
        Arrays.sort(parameters); // Steps finer than the tolerance could come out of order.
        return parameters;
    }

    /**
     * Returns the globally closest point, ends and corners included; one of them, if several are as close. For an exact
     * curve its distance is right to rounding error, whatever the tolerance.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or beyond 1e100
     */
    public CurvePoint closestPoint(Vec3 point) {
        return CurvePoint.on(
                curve, standIn.get().toCurve(search.get().nearestTo(point).parameter()), point);
    }

    /**
     * Returns the point of this curve that is farthest from another curve, with that distance. It is one-sided: the other
     * curve may well go farther from this one.
     */
    public CurvePoint largestDeviationFrom(Curve other) {
        StandIn.requireComparable(curve, other, tolerance);
        return standIn.get().largestDeviationFrom(new StandIn(other, tolerance, limits));
    }

    /** Returns a polyline within the tolerance of the curve, with few vertices. */
    public Tessellation tessellate() {
        return standIn.get().tessellate(limits);
    }
}
