package dev.batten.nurbs.internal.edit;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows any curve with a spline, at equal parameters. Each smooth piece is interpolated at the Greville points of its
 * knots, and the knots are spread anew until every span is about equally far off.
 */
public final class Approximation {
    /** At CAD tolerances a quintic needs a fifth of a cubic's control points, and every CAD system reads it. */
    private static final int DEGREE = 5;

    /** Samples a span: its error has about one hump, whose top this many miss by a few percent at most. */
    private static final int SAMPLES_PER_SPAN = 10;

    /** Samples over the whole domain at least, so that a narrow feature on a plain curve is seen. */
    private static final int LEAST_SAMPLES = 1024;

    /** How near to the end of a piece, as a share of its span, samples go. Even a cube root's error peaks further in. */
    private static final double NEAREST_TO_END = 1e-3;

    /** The share of the tolerance that samples may use; the rest is for what lies between them. */
    private static final double ACCEPTED = 0.85;

    /** New knots are this much closer than their errors call for, since those are only predicted. */
    private static final double MARGIN = 1.05;

    /** Far from convergence an error predicts little, so in a round a span splits or merges by this factor at most. */
    private static final double GROWTH = 4;

    /** After this many rounds without much growth, only the spans that miss are cut, which is sure to end. */
    private static final int SPREADINGS = 6;

    /** Enough spans for a median that a few singular points cannot sway. */
    private static final int PROBES = 15;

    /** Successive multiples of this fill the unit interval evenly and never repeat, so no period can hide from them. */
    private static final double GOLDEN = 0.6180339887498949;

    private final Sampler sampler;
    private final Refining refining;
    private long pointsSoFar;

    private Approximation(Curve curve, Tolerance tolerance, Limits limits) {
        this.sampler = new Sampler(curve, tolerance);
        this.refining = new Refining(DEGREE, tolerance, ACCEPTED * tolerance.distance(), limits);
    }

    /** A polynomial spline on the curve's own domain, with its corners and gaps at the curve's breakpoints. */
    public static Spline of(Curve curve, Tolerance tolerance, Limits limits) {
        Approximation approximation = new Approximation(curve, tolerance, limits);
        double[] breaks = approximation.sampler.breakpoints();
        Precision.require(tolerance, approximation.sampler.magnitude());
        List<Spline> pieces = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            pieces.add(approximation.follow(Interval.of(breaks[i - 1], breaks[i])));
        }
        return Joining.concatenate(pieces, 0);
    }

    private Spline follow(Interval piece) {
        if (Refining.isNarrow(piece.start(), piece.end())) {
            return Elevation.raise(interpolate(1, new double[] {piece.start(), piece.end()}, piece), DEGREE);
        }
        double[] breaks = {piece.start(), piece.end()};
        for (int spreadings = 0; ; ) {
            Spline spline = interpolate(DEGREE, breaks, piece);
            double[] errors = errors(spline);
            double[] cuts = refining.cuts(breaks, errors, pointsSoFar + spline.count());
            if (cuts.length == 0) {
                pointsSoFar += spline.count() - 1;
                return spline;
            }
            if (cuts.length >= Refining.PREDICTIVE) {
                refining.limits().check(Limit.OUTPUT_POINTS, predictedSpans(breaks, cuts));
            }
            double[] halved = Refinement.merge(breaks, cuts);
            double[] next = spreadings < SPREADINGS ? spread(breaks, errors).orElse(halved) : halved;
            spreadings += next.length < 2 * breaks.length - 1 ? 1 : 0;
            breaks = next;
        }
    }

    /**
     * Errors predict nothing until the spans resolve the curve, which for noisy points is never. So windows in some of the
     * spans that miss are halved until they fit, and the median stands for all of those spans.
     */
    private long predictedSpans(double[] breaks, double[] cuts) {
        double[] parts = new double[PROBES];
        Arrays.setAll(parts, i -> {
            int span = -Arrays.binarySearch(breaks, cuts[(int) ((i + 0.5) / PROBES * cuts.length)]) - 2;
            Interval whole = Interval.of(breaks[span], breaks[span + 1]);
            double share = 1;
            while (misses(whole.at(GOLDEN * (1 - share)), whole.at(GOLDEN + (1 - GOLDEN) * share))) {
                share /= 2;
            }
            return 1 / share;
        });
        Arrays.sort(parts);
        return (long) (parts[PROBES / 2] / 2 * cuts.length);
    }

    private boolean misses(double from, double to) {
        return !Refining.isNarrow(from, to)
                && errors(interpolate(DEGREE, new double[] {from, to}, Interval.of(from, to)))[0] > refining.accepted();
    }

    private Spline interpolate(int degree, double[] breaks, Interval piece) {
        double[] knots = new double[breaks.length + 2 * degree];
        Arrays.setAll(knots, i -> breaks[Math.max(0, Math.min(breaks.length - 1, i - degree))]);
        return Greville.interpolate(KnotVector.of(degree, knots), u -> sampler.pointOn(piece, u));
    }

    private double[] errors(Spline spline) {
        double[] errors = new double[spline.count() - DEGREE];
        double perUnit = LEAST_SAMPLES / sampler.domain().length();
        double phase = 0;
        for (int span = 0; span < errors.length; span++) {
            Interrupts.check();
            Bezier piece = Bezier.of(spline, span + DEGREE);
            double width = piece.parameterAt(1) - piece.parameterAt(0);
            double samples = Math.max(SAMPLES_PER_SPAN, Math.ceil(perUnit * width));
            for (int i = 0; i < samples; i++) {
                phase = (phase + GOLDEN) % 1;
                errors[span] = Math.max(errors[span], errorAt(piece, (i + 0.25 + phase / 2) / samples));
            }
            // The error is zero at the ends of a smooth piece, but where the curve is steep it peaks right beside them.
            for (double t = 0.5 / samples; t > NEAREST_TO_END && (span == 0 || span == errors.length - 1); t /= 2) {
                errors[span] = Math.max(errors[span], Math.max(errorAt(piece, t), errorAt(piece, 1 - t)));
            }
        }
        return errors;
    }

    private double errorAt(Bezier piece, double t) {
        Interval span = Interval.of(piece.parameterAt(0), piece.parameterAt(1));
        double u = span.at(t);
        return piece.pointAt((u - span.start()) / span.length()).distanceTo(sampler.pointOn(span, u));
    }

    /** A span's error depends on its neighbours' widths too. Taken alone, it would make the knots ripple more each round. */
    private double smoothedWorth(double[] breaks, double[] errors, int span) {
        double density = 0;
        for (int i = Math.max(0, span - 1); i < Math.min(errors.length, span + 2); i++) {
            density = Math.max(density, refining.worth(errors[i]) / (breaks[i + 1] - breaks[i]));
        }
        return density * (breaks[span + 1] - breaks[span]);
    }

    /** Breaks that give each new span an equal part of the old spans' worth, unless some would be too narrow. */
    private Optional<double[]> spread(double[] breaks, double[] errors) {
        double[] worth = new double[errors.length];
        Arrays.setAll(worth, i -> Math.max(1 / GROWTH, Math.min(GROWTH, MARGIN * smoothedWorth(breaks, errors, i))));
        double total = Arrays.stream(worth).sum();
        int spans = (int) Math.ceil(total);
        refining.checkCount(pointsSoFar + spans + DEGREE, errors);
        double[] next = new double[spans + 1];
        next[0] = breaks[0];
        next[spans] = breaks[errors.length];
        int old = 0;
        double passed = 0;
        for (int i = 1; i < spans; i++) {
            for (; passed + worth[old] < total * i / spans; old++) {
                passed += worth[old];
            }
            next[i] = Interval.of(breaks[old], breaks[old + 1]).at((total * i / spans - passed) / worth[old]);
        }
        return IntStream.range(0, spans).anyMatch(i -> Refining.isNarrow(next[i], next[i + 1]))
                ? Optional.empty()
                : Optional.of(next);
    }
}
