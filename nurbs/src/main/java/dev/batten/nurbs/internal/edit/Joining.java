package dev.batten.nurbs.internal.edit;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Puts curves end to end, with one control point at each joint. */
public final class Joining {
    /** Matching weights at joints multiplies them up along a chain; past this factor from 1 they are evened out. */
    private static final double WEIGHT_DRIFT = 1e3;

    /** Each stretch of a domain by this factor gains its knots one more digit. */
    private static final double STRETCH = 10;

    private Joining() {}

    /** Ends within the tolerance meet halfway, which uses half of it; the other half is for the rounding of knots. */
    public static Spline join(List<Spline> parts, Tolerance tolerance) {
        Require.atLeast("the number of curves to join", parts.size(), 1);
        int degree = parts.stream().mapToInt(Spline::degree).max().orElseThrow();
        List<Spline> placed = new ArrayList<>();
        double weight = 1;
        for (Spline part : parts) {
            Interrupts.check();
            Spline next = Elevation.raise(part, degree);
            if (placed.isEmpty()) {
                weight = next.weight(0);
            } else {
                Spline before = placed.get(placed.size() - 1);
                checkGap(before, next, placed.size(), tolerance);
                double drift = weight * endRatio(next) / placed.get(0).weight(0);
                if (drift > WEIGHT_DRIFT || drift < 1 / WEIGHT_DRIFT) {
                    next = Reparameterization.withEqualEndWeights(next);
                }
                next = startingAt(before.knots().domain().end(), next, tolerance);
            }
            weight *= endRatio(next);
            placed.add(next);
        }
        return concatenate(placed, tolerance.distance());
    }

    private static double endRatio(Spline spline) {
        return spline.weight(spline.count() - 1) / spline.weight(0);
    }

    private static void checkGap(Spline before, Spline next, int index, Tolerance tolerance) {
        Vec3 end = before.point(before.count() - 1);
        double gap = end.distanceTo(next.point(0));
        if (gap > tolerance.distance()) {
            throw new IllegalArgumentException("curve " + index + " starts at " + next.point(0) + ", which is " + gap
                    + " from the end of the one before at " + end + ", but must be within the tolerance " + tolerance);
        }
    }

    /** Shifts the domain, and stretches it if it is too short to keep its knots apart there. */
    static Spline startingAt(double start, Spline spline, Tolerance tolerance) {
        Interval domain = spline.knots().domain();
        if (domain.start() == start) {
            return spline;
        }
        double allowed = Math.min(tolerance.distance() / 2, Reparameterization.driftAllowed(spline));
        for (double length = domain.length(); length < Rounding.LARGEST; length *= STRETCH) {
            Optional<Spline> moved = Reparameterization.moveWithin(spline, Interval.of(start, start + length), allowed);
            if (moved.isPresent()) {
                return moved.get();
            }
        }
        throw new ToleranceException(
                tolerance,
                2 * Math.max(tolerance.distance(), Reparameterization.driftAllowed(spline)),
                "the knots of these curves");
    }

    /**
     * Takes clamped curves of one degree whose domains meet. Ends within reach of each other become one control point,
     * halfway between them; others leave a gap. Weights are scaled to agree at the joints.
     */
    static Spline concatenate(List<Spline> parts, double reach) {
        int degree = parts.get(0).degree();
        int most = parts.stream().mapToInt(Spline::count).sum();
        double[] knots = new double[most + degree + 1];
        double[] xyz = new double[3 * most];
        double[] weights = new double[most];
        int count = 0;
        for (Spline part : parts) {
            double weight = count == 0 ? part.weight(0) : weights[count - 1];
            Vec3 start = part.point(0);
            int shared = count > 0 && Vec3.fromArray(xyz, count - 1).distanceTo(start) <= reach ? 1 : 0;
            int at = count - shared;
            Vec3 joint = shared == 0 ? start : Vec3.fromArray(xyz, at).towards(start, 0.5);
            System.arraycopy(part.xyz(), 0, xyz, 3 * at, 3 * part.count());
            joint.copyTo(xyz, at);
            System.arraycopy(
                    part.knots().toArray(), shared, knots, count, part.knots().size() - shared);
            double scale = weight / part.weight(0);
            for (int i = 0; i < part.count(); i++) {
                weights[at + i] = part.weight(i) == part.weight(0) ? weight : scale * part.weight(i);
            }
            count = at + part.count();
        }
        return new Spline(
                KnotVector.of(degree, Arrays.copyOf(knots, count + degree + 1)),
                Arrays.copyOf(xyz, 3 * count),
                Arrays.copyOf(weights, count));
    }
}
