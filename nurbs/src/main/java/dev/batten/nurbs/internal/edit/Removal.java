package dev.batten.nurbs.internal.edit;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The removal of one copy of one knot. Putting it back would blend the new control points into the old, which is one
 * equation more than there are unknowns. The misfit is spread over all equations with equal size and alternating sign,
 * which is the least that the largest can be.
 *
 * @param knot the index of the knot's last copy
 * @param first the index of the first control point that changes
 * @param points what replaces the control points from there on, one fewer than they are
 * @param misfit about how far the control polygon moves; the curve moves less
 */
record Removal(int knot, int first, List<Weighted> points, double misfit) {
    /** A weight that should be zero comes out as rounding noise of either sign, within this share of its neighbours. */
    private static final double NEGLIGIBLE = 1e-13;

    /** A point and its weight; while the equations are solved, the point is times the weight. */
    record Weighted(Vec3 point, double weight) {
        Weighted plus(Weighted other, double factor) {
            return new Weighted(point.plus(other.point.times(factor)), weight + other.weight * factor);
        }

        Weighted over(double divisor) {
            return new Weighted(point.times(1 / divisor), weight / divisor);
        }
    }

    /** The removal of an inner knot that stands at most degree times, unless a weight would not be positive. */
    static Optional<Removal> of(Spline spline, int knot) {
        KnotVector knots = spline.knots();
        int degree = knots.degree();
        int first = knot - degree;
        int equations = degree - knots.multiplicity(knots.get(knot)) + 1;
        Vec3 origin = spline.anchor(knot - 1);
        // The equations are numbered from 1; the old points before and after them stay.
        Weighted[] old = new Weighted[equations + 2];
        double[] shares = new double[equations + 1];
        double size = 0;
        for (int j = 0, i = first - 1; j < old.length; j++, i++) {
            old[j] = new Weighted(spline.point(i).minus(origin).times(spline.weight(i)), spline.weight(i));
            size = Math.max(size, spline.point(i).distanceTo(origin));
        }
        Arrays.setAll(
                shares,
                j -> j == 0
                        ? 1
                        : (knots.get(knot) - knots.get(first + j - 1))
                                / (knots.get(first + j + degree) - knots.get(first + j - 1)));
        boolean even = Arrays.stream(old).allMatch(point -> point.weight == spline.weight(first));
        double heaviest = Arrays.stream(old).mapToDouble(Weighted::weight).max().orElseThrow();
        Weighted misfit = spreadMisfit(old, shares);
        List<Weighted> points = new ArrayList<>();
        for (Weighted point : Arrays.copyOfRange(solve(old, shares), 1, equations)) {
            boolean vanishes = Math.abs(point.weight) <= NEGLIGIBLE * heaviest;
            double weight = even ? spline.weight(first) : vanishes ? Rounding.UNIT * heaviest : point.weight;
            if (!(weight >= 1 / Rounding.LARGEST && weight <= Rounding.LARGEST)) {
                return Optional.empty();
            }
            points.add(new Weighted(vanishes ? origin : origin.plus(point.point.times(1 / weight)), weight));
        }
        double distance = (misfit.point.length() + size * Math.abs(misfit.weight)) / heaviest;
        return Optional.of(new Removal(knot, first, points, distance));
    }

    /** The shares fall. Solving from each end up to where they pass one half never divides by a small number. */
    private static int spareEquation(double[] shares) {
        int spare = 1;
        while (spare < shares.length - 1 && shares[spare] >= 0.5) {
            spare++;
        }
        return spare;
    }

    /** Solves old[j] = shares[j] new[j] + (1 - shares[j]) new[j - 1], but for the spare equation. */
    private static Weighted[] solve(Weighted[] old, double[] shares) {
        int last = shares.length - 1;
        int spare = spareEquation(shares);
        Weighted[] points = new Weighted[last + 1];
        points[0] = old[0];
        points[last] = old[last + 1];
        for (int j = 1; j < spare; j++) {
            points[j] = old[j].plus(points[j - 1], shares[j] - 1).over(shares[j]);
        }
        for (int j = last; j > spare; j--) {
            points[j - 1] = old[j].plus(points[j], -shares[j]).over(1 - shares[j]);
        }
        return points;
    }

    /** Moves the old points, each by the same amount up to its sign, so that all equations hold; returns that amount. */
    private static Weighted spreadMisfit(Weighted[] old, double[] shares) {
        int spare = spareEquation(shares);
        Weighted[] points = solve(old, shares);
        Weighted whole = old[spare].plus(points[spare], -shares[spare]).plus(points[spare - 1], shares[spare] - 1);
        double leverage = 1;
        double lever = 1;
        for (int j = spare - 1; j >= 1; j--) {
            lever *= (1 - shares[j + 1]) / shares[j];
            leverage += lever;
        }
        lever = 1;
        for (int j = spare + 1; j < shares.length; j++) {
            lever *= shares[j - 1] / (1 - shares[j]);
            leverage += lever;
        }
        Weighted each = whole.over(leverage);
        for (int j = 1; j < shares.length; j++) {
            old[j] = old[j].plus(each, (j - spare) % 2 == 0 ? -1 : 1);
        }
        return each;
    }

    /** The index of the last old control point that changes. */
    int last() {
        return first + points.size();
    }
}
