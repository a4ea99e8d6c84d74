package dev.batten.nurbs.internal.edit;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.Precision;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.eval.Evaluator;
import dev.batten.nurbs.internal.solve.BandedSystem;
import dev.batten.nurbs.internal.solve.LiveBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Follows any curve with a spline, at equal parameters. Each smooth piece is interpolated at the Greville points of its
 * knots, and the knots are spread anew until every span is about equally far off.
 */
public final class Approximation {
    /** At CAD tolerances a quintic needs a fifth of a cubic's control points, and every CAD system reads it. */
    private static final int DEGREE = 5;

    /** Samples a span: its error has about one hump, whose top this many miss by a few percent at most. */
    private static final int SAMPLES_PER_SPAN = 8;

    /** Samples over the whole domain at least, so that a narrow feature on a plain curve is seen. */
    private static final int LEAST_SAMPLES = 1024;

    /** The share of the tolerance that samples may use; the rest is for what lies between them. */
    private static final double ACCEPTED = 0.85;

    /** The share that new knots aim at, a little lower, since their errors are only predicted. */
    private static final double AIM = 0.65;

    /** Far from convergence an error predicts little, so in a round a span splits or merges by this factor at most. */
    private static final double GROWTH = 4;

    /** After this many rounds without much growth, only the spans that miss are cut, which is sure to end. */
    private static final int SPREADINGS = 6;

    /** Spans fewer doubles wide than this cannot hold their sites apart. */
    private static final double NARROWEST = 256;

    /** Successive multiples of this fill the unit interval evenly and never repeat, so no period can hide from them. */
    private static final double GOLDEN = 0.6180339887498949;

    private final Sampler sampler;
    private final Tolerance tolerance;
    private final Limits limits;
    private long pointsSoFar;

    private Approximation(Curve curve, Tolerance tolerance, Limits limits) {
        this.sampler = new Sampler(curve, tolerance);
        this.tolerance = tolerance;
        this.limits = limits;
    }

    /** A polynomial spline on the curve's own domain, with its corners and gaps at the curve's breakpoints. */
    public static Spline of(Curve curve, Tolerance tolerance, Limits limits) {
        Approximation approximation = new Approximation(curve, tolerance, limits);
        double[] breaks = approximation.sampler.breakpoints();
        List<Spline> pieces = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            pieces.add(approximation.follow(Interval.of(breaks[i - 1], breaks[i])));
        }
        return Joining.concatenate(pieces, 0);
    }

    private Spline follow(Interval piece) {
        if (isNarrow(piece)) {
            return bridge(piece);
        }
        double[] breaks = {piece.start(), piece.end()};
        for (int spreadings = 0; ; ) {
            Spline spline = interpolate(breaks, piece);
            double[] errors = errors(spline, breaks);
            if (Arrays.stream(errors).allMatch(error -> error <= ACCEPTED * tolerance.distance())) {
                pointsSoFar += spline.count();
                return spline;
            }
            double[] next = spreadings < SPREADINGS ? spread(breaks, errors) : halve(breaks, errors);
            spreadings += next.length < 2 * breaks.length - 1 ? 1 : 0;
            breaks = next;
        }
    }

    private static boolean isNarrow(Interval range) {
        return range.length() < NARROWEST * Math.max(Math.ulp(range.start()), Math.ulp(range.end()));
    }

    /** A piece that holds only a few parameters is crossed by its chord. */
    private Spline bridge(Interval piece) {
        double[] xyz =
                PointList.flatten(List.of(sampler.pointOn(piece, piece.start()), sampler.pointOn(piece, piece.end())));
        KnotVector knots = KnotVector.of(1, piece.start(), piece.start(), piece.end(), piece.end());
        return Elevation.raise(new Spline(knots, xyz, new double[0]), DEGREE);
    }

    private Spline interpolate(double[] breaks, Interval piece) {
        double[] flat = new double[breaks.length + 2 * DEGREE];
        Arrays.setAll(flat, i -> breaks[Math.max(0, Math.min(breaks.length - 1, i - DEGREE))]);
        KnotVector knots = KnotVector.of(DEGREE, flat);
        LiveBasis basis = new LiveBasis(DEGREE, flat);
        BandedSystem system = new BandedSystem(knots.controlPointCount(), DEGREE + 1);
        double magnitude = 0;
        for (int i = 0; i < knots.controlPointCount(); i++) {
            Interrupts.check();
            double offset = 0;
            for (int j = 2; j <= DEGREE; j++) {
                offset += flat[i + j] - flat[i + 1];
            }
            double site = piece.clamp(flat[i + 1] + offset / DEGREE);
            Vec3 point = sampler.pointOn(piece, site);
            magnitude = Math.max(magnitude, point.length());
            basis.moveTo(site);
            system.add(basis.first(), basis.values, point.x(), point.y(), point.z());
        }
        Precision.require(tolerance, magnitude);
        double[] xyz = system.solve();
        // Neighbouring pieces share a control point only if their ends agree to the bit.
        sampler.pointOn(piece, piece.start()).copyTo(xyz, 0);
        sampler.pointOn(piece, piece.end()).copyTo(xyz, knots.controlPointCount() - 1);
        return new Spline(knots, xyz, new double[0]);
    }

    private double[] errors(Spline spline, double[] breaks) {
        Evaluator evaluator = new Evaluator(spline);
        double[] errors = new double[breaks.length - 1];
        double phase = 0;
        for (int span = 0; span < errors.length; span++) {
            Interrupts.check();
            Interval range = Interval.of(breaks[span], breaks[span + 1]);
            double samples = Math.max(
                    SAMPLES_PER_SPAN,
                    Math.ceil(LEAST_SAMPLES
                            * (range.length() / sampler.curve().domain().length())));
            for (int i = 0; i < samples; i++) {
                phase = (phase + GOLDEN) % 1;
                double u = range.at((i + 0.25 + phase / 2) / samples);
                errors[span] = Math.max(errors[span], evaluator.pointAt(u).distanceTo(sampler.pointAt(u)));
            }
        }
        return errors;
    }

    /** An error falls with the width to the power degree + 1, which says how many spans each present one is worth. */
    private double[] spread(double[] breaks, double[] errors) {
        double[] worth = new double[errors.length];
        Arrays.setAll(
                worth,
                i -> Math.max(
                        1 / GROWTH,
                        Math.min(GROWTH, Math.pow(errors[i] / (AIM * tolerance.distance()), 1.0 / (DEGREE + 1)))));
        double total = Arrays.stream(worth).sum();
        int spans = (int) Math.ceil(total);
        limits.check(Limit.OUTPUT_POINTS, pointsSoFar + spans + DEGREE);
        double[] next = new double[spans + 1];
        next[0] = breaks[0];
        next[spans] = breaks[errors.length];
        int old = 0;
        double passed = 0;
        for (int i = 1; i <= spans; i++) {
            if (i < spans) {
                for (; passed + worth[old] < total * i / spans; old++) {
                    passed += worth[old];
                }
                next[i] = Interval.of(breaks[old], breaks[old + 1]).at((total * i / spans - passed) / worth[old]);
            }
            if (next[i] < next[i - 1] || isNarrow(Interval.of(next[i - 1], next[i]))) {
                return halve(breaks, errors);
            }
        }
        return next;
    }

    private double[] halve(double[] breaks, double[] errors) {
        DoubleStream.Builder next = DoubleStream.builder().add(breaks[0]);
        for (int i = 0; i < errors.length; i++) {
            Interval span = Interval.of(breaks[i], breaks[i + 1]);
            if (errors[i] > ACCEPTED * tolerance.distance()) {
                if (isNarrow(span)) {
                    throw new ToleranceException(
                            tolerance,
                            Arrays.stream(errors).max().orElseThrow() / AIM,
                            "a curve that jumps near parameter " + span.start());
                }
                next.add(span.at(0.5));
            }
            next.add(span.end());
        }
        double[] halved = next.build().toArray();
        limits.check(Limit.OUTPUT_POINTS, pointsSoFar + halved.length + DEGREE - 1);
        return halved;
    }
}
