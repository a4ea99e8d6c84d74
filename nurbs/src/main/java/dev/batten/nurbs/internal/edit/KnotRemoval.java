package dev.batten.nurbs.internal.edit;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Gap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Removes knots in rounds. Each round tries those that fit best and lie too far apart to affect each other, and keeps the
 * removals that are bounded to stay near the original curve, so errors never add up from round to round.
 */
public final class KnotRemoval {
    /** An alternating misfit moves a curve far less than its polygon, so removals up to this much too large are tried. */
    private static final double HOPEFUL = 32;

    private final Spline original;
    private final double distance;
    private final Set<Double> staying = new HashSet<>();

    private KnotRemoval(Spline original, double distance) {
        this.original = original;
        this.distance = distance;
    }

    /** A clamped spline with fewer knots, within the tolerance at equal parameters. Its ends stay where they are. */
    public static Spline remove(Spline spline, Tolerance tolerance) {
        Precision.require(tolerance, spline.magnitude());
        Spline mended = Joining.concatenate(Refinement.unbrokenParts(spline), tolerance.distance());
        return new KnotRemoval(spline, tolerance.distance()).reduce(mended, knot -> true);
    }

    /** Removes the copies of one inner knot of a clamped spline that its shape does not need. */
    static Spline smoothAt(Spline spline, double value) {
        return new KnotRemoval(spline, Reparameterization.driftAllowed(spline)).reduce(spline, knot -> knot == value);
    }

    private Spline reduce(Spline start, DoublePredicate wanted) {
        Spline spline = start;
        for (List<Removal> round = choose(spline, wanted); !round.isEmpty(); round = choose(spline, wanted)) {
            Spline trial = apply(spline, round);
            KnotVector knots = spline.knots();
            List<Removal> passed = new ArrayList<>();
            for (Removal removal : round) {
                double from = knots.get(removal.first());
                double to = knots.get(removal.last() + knots.degree() + 1);
                if (Gap.over(trial, original, from, to, distance) <= distance) {
                    passed.add(removal);
                } else {
                    staying.add(knots.get(removal.knot()));
                }
            }
            spline = passed.size() == round.size() ? trial : apply(spline, passed);
        }
        return spline;
    }

    /** The best removals that change no span in common, from left to right. */
    private List<Removal> choose(Spline spline, DoublePredicate wanted) {
        KnotVector knots = spline.knots();
        int degree = spline.degree();
        List<Removal> candidates = new ArrayList<>();
        for (int span : spline.spans()) {
            Interrupts.check();
            double knot = knots.get(span);
            if (knots.get(span - degree) < knot && wanted.test(knot) && !staying.contains(knot)) {
                Removal.of(spline, span)
                        .filter(removal -> removal.misfit() <= HOPEFUL * distance)
                        .ifPresent(candidates::add);
            }
        }
        candidates.sort(Comparator.comparingDouble(Removal::misfit));
        BitSet changedSpans = new BitSet();
        List<Removal> chosen = new ArrayList<>();
        for (Removal removal : candidates) {
            int end = removal.last() + degree + 1;
            if (changedSpans.get(removal.first(), end).isEmpty()) {
                changedSpans.set(removal.first(), end);
                chosen.add(removal);
            }
        }
        chosen.sort(Comparator.comparingInt(Removal::knot));
        return chosen;
    }

    private static Spline apply(Spline spline, List<Removal> removals) {
        double[] xyz = spline.xyz().clone();
        double[] weights = spline.weights();
        BitSet goneKnots = new BitSet();
        BitSet gonePoints = new BitSet();
        for (Removal removal : removals) {
            int index = removal.first();
            for (Removal.Weighted point : removal.points()) {
                point.point().copyTo(xyz, index);
                weights[index++] = point.weight();
            }
            gonePoints.set(index);
            goneKnots.set(removal.knot());
        }
        return new Spline(
                KnotVector.of(spline.degree(), without(spline.knots().toArray(), 1, goneKnots)),
                without(xyz, 3, gonePoints),
                without(weights, 1, gonePoints));
    }

    private static double[] without(double[] values, int stride, BitSet gone) {
        return IntStream.range(0, values.length)
                .filter(i -> !gone.get(i / stride))
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
