package dev.batten.nurbs.internal.edit;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;
import java.util.Optional;

/** Changes of parameter that keep the shape. New knots are rounded, so each change says or checks what that costs. */
public final class Reparameterization {
    /** The share of the largest coordinate by which rounded knots may move a curve: ten times the evaluation's error. */
    private static final double DRIFT_ALLOWED = 1e-12;

    private Reparameterization() {}

    /** The curve run backwards on the same domain, or on the negated one if doubles cannot hold the mirrored knots. */
    public static Spline reverse(Spline spline) {
        Spline negated = negate(spline);
        return moveWithin(negated, spline.knots().domain(), driftAllowed(spline))
                .orElse(negated);
    }

    /** The curve run backwards on the negated domain, which rounds nothing. */
    static Spline negate(Spline spline) {
        double[] knots = new double[spline.knots().size()];
        double[] weights = new double[spline.count()];
        Arrays.setAll(knots, i -> -spline.knots().get(knots.length - 1 - i));
        Arrays.setAll(weights, i -> spline.weight(weights.length - 1 - i));
        return new Spline(KnotVector.of(spline.degree(), knots), PointList.reversed(spline.xyz()), weights);
    }

    /** The curve on another domain. */
    public static Spline move(Spline spline, Interval domain) {
        Require.positive("the length of the domain " + domain, domain.length());
        return moveWithin(spline, domain, driftAllowed(spline))
                .orElseThrow(() -> new IllegalArgumentException("the domain " + domain
                        + " has too few digits to hold this curve's knots apart; it must lie nearer to zero"));
    }

    static double driftAllowed(Spline spline) {
        return DRIFT_ALLOWED * spline.magnitude();
    }

    /** The curve on another domain, unless rounding its knots would move it by more than a distance. */
    static Optional<Spline> moveWithin(Spline spline, Interval domain, double distance) {
        Interval old = spline.knots().domain();
        if (old.equals(domain)) {
            return Optional.of(spline);
        }
        double scale = domain.length() / old.length();
        double[] knots = new double[spline.knots().size()];
        for (int i = 0; i < knots.length; i++) {
            double knot = spline.knots().get(i);
            knots[i] = knot < old.end()
                    ? Math.min(domain.end(), domain.start() + (knot - old.start()) * scale)
                    : domain.end() + (knot - old.end()) * scale;
        }
        keepApart(knots, spline.knots(), domain.end());
        return knots[spline.degree()] == domain.start() && drift(spline, knots) <= distance
                ? Optional.of(new Spline(KnotVector.of(spline.degree(), knots), spline.xyz(), spline.weights()))
                : Optional.empty();
    }

    /** Knots that rounding has merged are parted again by the least step, upwards and then back from the domain's end. */
    private static void keepApart(double[] knots, KnotVector old, double end) {
        double oldEnd = old.domain().end();
        for (int i = 1; i < knots.length; i++) {
            double least = old.get(i) > old.get(i - 1) ? knots[i - 1] + leastStep(knots[i - 1]) : knots[i - 1];
            knots[i] = old.get(i) == oldEnd ? end : Math.max(knots[i], least);
        }
        for (int i = old.controlPointCount() - 1; i >= 0; i--) {
            knots[i] = Math.min(
                    knots[i], old.get(i) < old.get(i + 1) ? knots[i + 1] - leastStep(knots[i + 1]) : knots[i + 1]);
        }
    }

    private static double leastStep(double knot) {
        return Math.max(Math.ulp(knot), 2 / Rounding.LARGEST);
    }

    /** The curve passes a leg of its polygon over a window of knots; it drifts by their error's share of the window. */
    private static double drift(Spline spline, double[] knots) {
        KnotVector old = spline.knots();
        int degree = spline.degree();
        double worst = 0;
        for (int i = 1; i < spline.count(); i++) {
            double window = old.get(i + degree) - old.get(i);
            double leg = spline.point(i).distanceTo(spline.point(i - 1));
            for (int j = i + 1; j < i + degree && window > 0; j++) {
                double share = (knots[j] - knots[i]) / (knots[i + degree] - knots[i]);
                worst = Math.max(worst, leg * Math.abs(share - (old.get(j) - old.get(i)) / window));
            }
        }
        return worst;
    }

    /** A clamped curve with its last weight made equal to its first, by a linear fractional change of parameter. */
    static Spline withEqualEndWeights(Spline spline) {
        int degree = spline.degree();
        Interval domain = spline.knots().domain();
        double ratio = Math.pow(spline.weight(spline.count() - 1) / spline.weight(0), 1.0 / degree);
        double[] knots = spline.knots().toArray();
        double[] weights = spline.weights();
        for (int k = 0; k < knots.length; k++) {
            double after = ratio * (knots[k] - domain.start()) / domain.length();
            double divisor = (domain.end() - knots[k]) / domain.length() + after;
            knots[k] = domain.at(after / divisor);
            for (int i = Math.max(0, k - degree); i < Math.min(k, weights.length); i++) {
                weights[i] /= divisor;
            }
        }
        return new Spline(KnotVector.of(degree, knots), spline.xyz(), weights);
    }
}
