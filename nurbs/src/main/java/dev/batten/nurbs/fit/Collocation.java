package dev.batten.nurbs.fit;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.solve.BandedSystem;
import dev.batten.nurbs.internal.solve.LiveBasis;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The equations of interpolation, one for each control point: a point to meet, or a derivative to have there. The
 * unknowns are the steps from each point to its control point. So a model far from zero loses no digits, and a
 * coordinate that all points share comes out exactly.
 */
final class Collocation {
    /** Steps this many times the largest coordinate leave only nine digits for meeting the points. */
    private static final double WILDEST = 1e7;

    /** Equations between two looks at the interrupt flag. */
    private static final int BATCH = 1 << 12;

    private final double[] sites;
    private final double[] xyz;
    private final double magnitude;

    /** Empty if there are none. Where a site stands twice, the derivative belongs to the second. */
    private final @Nullable Vec3[] derivatives;

    private Collocation(double[] sites, double[] xyz, double magnitude, @Nullable Vec3[] derivatives) {
        this.sites = sites;
        this.xyz = xyz;
        this.magnitude = magnitude;
        this.derivatives = derivatives;
    }

    static Collocation of(DataPoints points, double[] u) {
        return new Collocation(u, points.xyz, points.magnitude, new Vec3[0]);
    }

    static Collocation of(DataPoints points, double[] u, @Nullable Vec3[] wanted) {
        int size =
                u.length + (int) Arrays.stream(wanted).filter(Objects::nonNull).count();
        double[] sites = new double[size];
        double[] xyz = new double[3 * size];
        @Nullable Vec3[] derivatives = new Vec3[size];
        double magnitude = points.magnitude;
        for (int i = 0, row = 0; i < u.length; i++) {
            sites[row] = u[i];
            points.get(i).copyTo(xyz, row++);
            Vec3 derivative = i < wanted.length ? wanted[i] : null;
            if (derivative != null) {
                magnitude = Math.max(magnitude, derivative.length() * (u[u.length - 1] - u[0]));
                derivatives[row] = derivative;
                sites[row] = u[i];
                points.get(i).copyTo(xyz, row++);
            }
        }
        return new Collocation(sites, xyz, magnitude, derivatives);
    }

    /** The open curve on knots that average the parameters, which always leave the equations regular. */
    NurbsCurve open(int degree) {
        if (sites.length <= degree) {
            throw new IllegalArgumentException("degree " + degree + " needs at least " + (degree + 1) + " points"
                    + (derivatives.length == 0 ? "" : " and tangents") + ", but there are " + sites.length);
        }
        KnotVector knots = KnotVector.fromParameters(degree, sites, Clamping.BOTH);
        boolean plainCubic = degree == 3 && derivatives.length == 0;
        return openCurve(knots, plainCubic ? CubicCollocation.steps(knots, sites, xyz) : steps(knots));
    }

    NurbsCurve open(KnotVector knots) {
        if (knots.controlPointCount() != sites.length) {
            throw new IllegalArgumentException("the knots are for " + knots.controlPointCount()
                    + " control points, but there must be one for each of the " + sites.length + " points"
                    + (derivatives.length == 0 ? "" : " and tangents"));
        }
        Interval domain = knots.domain();
        for (int i = 0; i < sites.length; i++) {
            double low = knots.get(i);
            double high = knots.get(i + knots.degree() + 1);
            // The condition of Schoenberg and Whitney: function i must be alive at site i.
            boolean alive = (low < sites[i] || (sites[i] == low && low == domain.start()))
                    && (sites[i] < high || (sites[i] == high && high == domain.end()));
            if (!(alive && domain.contains(sites[i]))) {
                throw new IllegalArgumentException("parameter " + sites[i] + " must lie in the domain " + domain
                        + " and between knots " + i + " and " + (i + knots.degree() + 1) + ", which are " + low
                        + " and " + high + ", or no curve on these knots meets the points");
            }
        }
        return openCurve(knots, steps(knots));
    }

    private double[] steps(KnotVector knots) {
        int degree = knots.degree();
        LiveBasis basis = new LiveBasis(degree, knots.toArray());
        BandedSystem system = new BandedSystem(sites.length, degree + 1);
        double[] side = new double[3];
        for (int row = 0; row < sites.length; row++) {
            double[] factors = equation(row, basis, xyz, side);
            system.add(basis.first(), factors, side[0], side[1], side[2]);
        }
        return system.solve();
    }

    private NurbsCurve openCurve(KnotVector knots, double[] steps) {
        double[] controls = checked(steps, knots.degree());
        for (int i = 0; i < controls.length; i++) {
            controls[i] += xyz[i];
        }
        if (knots.get(0) == sites[0]) {
            System.arraycopy(xyz, 0, controls, 0, 3);
        }
        if (knots.get(knots.size() - 1) == sites[sites.length - 1]) {
            System.arraycopy(xyz, xyz.length - 3, controls, xyz.length - 3, 3);
        }
        return NurbsCurve.of(knots, new PointList(controls));
    }

    /** The periodic curve, for points whose last repeats the first. It is unrolled by a degree's worth each way. */
    NurbsCurve closed(int degree) {
        int size = sites.length - 1;
        double[] controls = new double[3 * (size + 2 * degree + 1)];
        Arrays.setAll(controls, i -> xyz[3 * Math.floorMod(i / 3 - degree, size) + i % 3]);
        double[] knots = periodicKnots(degree);

        LiveBasis[] halves = {new LiveBasis(degree, knots), new LiveBasis(degree, knots)};
        BandedSystem system = new BandedSystem(size, 2 * degree + 1);
        double[] folded = new double[2 * degree + 1];
        double[] side = new double[3];
        for (int place = 0; place < size; place++) {
            LiveBasis basis = halves[place % 2];
            double[] factors = equation(place % 2 == 0 ? place / 2 : size - 1 - place / 2, basis, controls, side);
            int first = size;
            for (int j = 0; j <= degree; j++) {
                first = Math.min(first, Ring.place(basis.first() + j - degree, size));
            }
            Arrays.fill(folded, 0);
            for (int j = 0; j <= degree; j++) {
                folded[Ring.place(basis.first() + j - degree, size) - first] += factors[j];
            }
            system.add(first, folded, side[0], side[1], side[2]);
        }
        double[] steps = checked(system.solve(), degree);
        Arrays.setAll(controls, i -> controls[i] + steps[3 * Ring.place(i / 3 - degree, size) + i % 3]);
        NurbsCurve unrolled = NurbsCurve.fromCoordinates(KnotVector.of(degree, knots), controls);
        return Ring.closedAt(unrolled.trimmed(Interval.of(sites[0], sites[size])), Vec3.fromArray(xyz, 0));
    }

    /**
     * Knots lie on the parameters at an odd degree and midway at an even one. With tangents they average a degree's
     * worth, since a double knot would cost a derivative of continuity.
     */
    private double[] periodicKnots(int degree) {
        int size = sites.length - 1;
        int window = derivatives.length > 0 ? degree : 2 - degree % 2;
        double[] knots = new double[size + 3 * degree + 2];
        int nearest = 0;
        for (int i = 0; i < knots.length; i++) {
            for (int k = 0; k < window; k++) {
                knots[i] += Ring.repeated(sites, i - degree - (degree + window) / 2 + k) / window;
            }
            nearest = Math.abs(knots[i] - sites[0]) < Math.abs(knots[nearest] - sites[0]) ? i : nearest;
        }
        if (window > 2) { // The knot nearest the seam moves onto it, or the cut there could leave a sliver of a span.
            for (int i = nearest % size; i < knots.length; i += size) {
                knots[i] = Ring.repeated(sites, i - nearest);
            }
        }
        return knots;
    }

    /** Returns a row's factors on the live control points, and fills in by how much the guessed ones miss it. */
    private double[] equation(int row, LiveBasis basis, double[] guess, double[] side) {
        if (row % BATCH == 0) {
            Interrupts.check();
        }
        basis.moveTo(sites[row]);
        double[] factors = basis.values;
        Vec3 wanted = Vec3.ZERO;
        Vec3 derivative = derivatives.length == 0 ? null : derivatives[row];
        if (derivative != null) {
            double scale = basis.spanWidth(); // Brings the row to the size of the others, for a fair choice of pivots.
            Arrays.setAll(factors, j -> basis.slopes[j] * scale);
            wanted = derivative.times(scale);
        }
        double x = wanted.x();
        double y = wanted.y();
        double z = wanted.z();
        for (int j = 0, at = 3 * basis.first(); j < factors.length; j++, at += 3) {
            x -= factors[j] * (guess[at] - xyz[3 * row]);
            y -= factors[j] * (guess[at + 1] - xyz[3 * row + 1]);
            z -= factors[j] * (guess[at + 2] - xyz[3 * row + 2]);
        }
        side[0] = x;
        side[1] = y;
        side[2] = z;
        return factors;
    }

    private double[] checked(double[] steps, int degree) {
        for (double step : steps) {
            if (!(Math.abs(step) <= WILDEST * magnitude)) {
                throw new IllegalArgumentException("a curve of degree " + degree + " through these points swings so"
                        + " far that rounding would make it miss them; lower the degree or even out the parameters");
            }
        }
        return steps;
    }
}
