package dev.batten.nurbs.internal.edit;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.eval.Evaluator;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Continues the end spans of a spline by their own formulas. */
public final class Extension {
    /** A weight below this share of the denominator near it would put its control point needlessly far away. */
    private static final double LIGHT = 0.25;

    /** Each round halves spans; weights still too light after this many mean a denominator that all but touches zero. */
    private static final int ROUNDS = 40;

    private Extension() {}

    /** The clamped spline on a domain that holds its own. */
    public static Spline extend(Spline spline, Interval domain) {
        Interval old = spline.knots().domain();
        if (!(domain.contains(old.start()) && domain.contains(old.end()))) {
            throw new IllegalArgumentException("the new domain is " + domain + ", but must hold the old one, " + old);
        }
        Spline backwards = Reparameterization.negate(extendEnd(Refinement.clamp(spline), domain.end(), domain));
        return Reparameterization.negate(extendEnd(backwards, -domain.start(), domain));
    }

    private static Spline extendEnd(Spline spline, double end, Interval domain) {
        if (end == spline.knots().domain().end()) {
            return spline;
        }
        if (!spline.isRational()) {
            return extrapolate(spline, end);
        }
        Homogeneous extended = Homogeneous.of(spline).map(part -> extrapolate(part, end));
        for (int round = 0; round < ROUNDS; round++) {
            Interrupts.check();
            KnotVector knots = extended.denominator().knots();
            Evaluator denominator = new Evaluator(extended.denominator());
            DoubleStream.Builder cuts = DoubleStream.builder();
            for (int i = spline.count() - spline.degree(); i < knots.controlPointCount(); i++) {
                double value = denominator.pointAt(Greville.site(knots, i)).x();
                if (!(value > 0)) {
                    throw throughInfinity(domain);
                }
                for (int span = i + 1; span < i + knots.degree() && extended.weight(i) < LIGHT * value; span++) {
                    if (knots.get(span) < knots.get(span + 1)) {
                        cuts.add((knots.get(span) + knots.get(span + 1)) / 2);
                    }
                }
            }
            double[] middles = cuts.build().sorted().distinct().toArray();
            if (middles.length == 0) {
                return extended.toSpline();
            }
            extended = extended.map(part -> Refinement.insert(part, middles));
        }
        throw throughInfinity(domain);
    }

    private static IllegalArgumentException throughInfinity(Interval domain) {
        return new IllegalArgumentException("the curve cannot be extended to " + domain
                + ": its denominator falls to zero on the way, so it would run off to infinity");
    }

    /** Each level moves one more copy of the last knot to the new end, in the blossoms that have one left. */
    private static Spline extrapolate(Spline polynomial, double end) {
        int count = polynomial.count();
        int degree = polynomial.degree();
        double[] knots = polynomial.knots().toArray();
        double[] xyz = polynomial.xyz().clone();
        double oldEnd = knots[count];
        for (int level = 1; level <= degree; level++) {
            for (int i = count - 1; i >= count - degree + level - 1; i--) {
                Vec3 point = Vec3.fromArray(xyz, i);
                Vec3 leg = point.minus(Vec3.fromArray(xyz, i - 1));
                point.plus(leg.times((end - oldEnd) / (oldEnd - knots[i]))).copyTo(xyz, i);
            }
        }
        Arrays.fill(knots, count, knots.length, end);
        return Spline.polynomial(KnotVector.of(degree, knots), xyz);
    }
}
