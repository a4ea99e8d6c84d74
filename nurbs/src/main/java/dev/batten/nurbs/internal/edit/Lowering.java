package dev.batten.nurbs.internal.edit;

import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Gap;
import dev.batten.nurbs.internal.eval.Evaluator;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lowers the degree. The curve is interpolated on its own knots, each with the continuity it had, which is exact if the
 * lower degree can hold the curve. Spans that are not bounded to be within the tolerance are halved.
 */
public final class Lowering {
    private Lowering() {}

    /** A clamped spline of a lower degree, within the tolerance at equal parameters. */
    public static Spline lower(Spline spline, int degree, Tolerance tolerance, Limits limits) {
        Precision.require(tolerance, spline.magnitude());
        List<Spline> parts = Refinement.unbrokenParts(spline).stream()
                .map(part -> lowerPart(part, degree, tolerance, limits))
                .toList();
        Spline lowered = Joining.concatenate(parts, 0);
        limits.check(Limit.OUTPUT_POINTS, lowered.count());
        return lowered;
    }

    private static Spline lowerPart(Spline spline, int degree, Tolerance tolerance, Limits limits) {
        double[] flat = knotsFor(spline.knots(), degree);
        while (true) {
            Spline lowered = interpolate(spline, KnotVector.of(degree, flat));
            int[] spans = lowered.spans();
            double[] errors = Arrays.stream(spans)
                    .mapToDouble(span -> error(lowered, span, spline, tolerance))
                    .toArray();
            Refining refining = new Refining(degree, tolerance, tolerance.distance(), limits);
            double[] cuts = refining.cuts(lowered.knots().breakpoints(), errors, flat.length - degree - 1);
            if (cuts.length == 0) {
                return lowered;
            }
            flat = Refinement.merge(flat, cuts);
        }
    }

    /** Knots too close to hold interpolation sites between them count as one, which stands as often as they all did. */
    private static double[] knotsFor(KnotVector old, int degree) {
        double[] breaks = old.breakpoints();
        DoubleStream.Builder knots = DoubleStream.builder();
        for (int first = 0, next = 1; first < breaks.length; first = next++) {
            int standing = old.multiplicity(breaks[first]);
            for (; next < breaks.length && Refining.isNarrow(breaks[next - 1], breaks[next]); next++) {
                standing += old.multiplicity(breaks[next]);
            }
            int inner = Math.max(1, Math.min(degree, standing - (old.degree() - degree)));
            for (int i = 0; i < (first == 0 ? degree + 1 : next == breaks.length ? 0 : inner); i++) {
                knots.add(breaks[first]);
            }
        }
        DoubleStream.generate(() -> old.domain().end()).limit(degree + 1).forEach(knots);
        return knots.build().toArray();
    }

    private static Spline interpolate(Spline spline, KnotVector knots) {
        UnaryOperator<Spline> follow = curve -> Greville.interpolate(knots, new Evaluator(curve)::pointAt);
        if (!spline.isRational()) {
            return follow.apply(spline);
        }
        Spline rational = Homogeneous.of(spline).map(follow).toSpline();
        spline.point(spline.count() - 1).copyTo(rational.xyz(), rational.count() - 1);
        return rational;
    }

    private static double error(Spline lowered, int span, Spline original, Tolerance tolerance) {
        boolean positive = IntStream.rangeClosed(span - lowered.degree(), span).allMatch(i -> lowered.weight(i) > 0);
        // A span with a weight that no curve may have counts as a miss, however near it runs.
        return positive
                ? Gap.over(
                        lowered,
                        original,
                        lowered.knots().get(span),
                        lowered.knots().get(span + 1),
                        tolerance.distance())
                : 2 * tolerance.distance();
    }
}
