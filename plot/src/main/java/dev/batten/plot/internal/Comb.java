package dev.batten.plot.internal;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.Frame;
import dev.batten.nurbs.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A curvature comb: teeth at even steps along a curve, which point away from the centre of curvature.
 *
 * @param isCut whether any tooth is shorter than its curvature would make it
 */
public record Comb(List<Tooth> teeth, boolean isCut) {
    /** The even teeth of all combs together; the gap widens to keep to it. About half a megabyte of SVG. */
    private static final int MOST_TEETH = 20_000;

    /**
     * One cusp or sharp nose would flatten the rest of a comb, so teeth are cut at this multiple of the curvature that
     * nine in ten of them stay under. Found by eye, on airfoils and race tracks.
     */
    private static final double PEAK = 4;

    /** A curve that turns by less than this many radians from tooth to tooth is straight but for rounding. */
    private static final double STRAIGHT = 1e-9;

    /** In radians between neighbours; tips that fan by less look like a curve. */
    private static final double WIDEST_FAN = 0.2;

    /** How often a step may be halved for that. At a corner it would go on for ever. */
    private static final int FAN_LEVELS = 4;

    /** A tooth, whose direction has a length from 0 to 1. */
    public record Tooth(Vec3 foot, Vec3 direction) {
        /** Returns its end, where the longest tooth has this length. */
        public Vec3 tip(double reach) {
            return foot.plus(direction.times(reach));
        }
    }

    private record Bend(double u, Frame frame, double curvature) {
        static Bend at(double u, Measure measure) {
            return new Bend(u, measure.frameAt(u), measure.curvatureAt(u));
        }
    }

    /** The even steps alone set the scale, so that the teeth added in a sharp bend do not outvote them. */
    private record Survey(List<Bend> even, List<Bend> all) {
        static final Survey NONE = new Survey(List.of(), List.of());

        static Survey of(Measure measure, int steps, int levels) {
            List<Bend> even = bends(measure, steps);
            return new Survey(even, filled(even, measure, levels));
        }
    }

    /** Returns a comb for each curve, with about this distance between teeth. */
    public static List<Comb> toOneScale(List<Curve> curves, double gap) {
        double error = gap / 10; // The teeth need only look even.
        double[] lengths = curves.stream()
                .mapToDouble(curve -> Trace.measured(curve, error, Measure::length))
                .toArray();
        double step = Math.max(gap, Arrays.stream(lengths).sum() / MOST_TEETH);
        int levels = step > gap ? 0 : FAN_LEVELS;
        List<Survey> surveys = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            int steps = lengths[i] > 0 ? (int) Math.round(lengths[i] / step) : 0;
            surveys.add(
                    steps == 0
                            ? Survey.NONE
                            : Trace.measured(curves.get(i), error, measure -> Survey.of(measure, steps, levels)));
        }
        double longest = longest(surveys, STRAIGHT / step);
        return surveys.stream().map(survey -> scaled(survey.all(), longest)).toList();
    }

    private static List<Bend> bends(Measure measure, int steps) {
        Interrupts.check();
        return Arrays.stream(measure.divideInto(steps))
                .mapToObj(u -> Bend.at(u, measure))
                .toList();
    }

    /** Adds teeth where their tips would fan out into a polygon. */
    private static List<Bend> filled(List<Bend> even, Measure measure, int levels) {
        List<Bend> all = new ArrayList<>(even.subList(0, 1));
        for (int i = 1; i < even.size(); i++) {
            Bend before = even.get(i - 1);
            Bend after = even.get(i);
            boolean fans = before.frame().tangent().distanceTo(after.frame().tangent()) > WIDEST_FAN;
            if (fans && levels > 0) {
                Bend middle = Bend.at((before.u() + after.u()) / 2, measure);
                List<Bend> finer = filled(List.of(before, middle, after), measure, levels - 1);
                all.addAll(finer.subList(1, finer.size()));
            } else {
                all.add(after);
            }
        }
        return all;
    }

    /** Returns the curvature that a tooth of full length stands for. */
    private static double longest(List<Survey> surveys, double least) {
        double[] even = rising(surveys.stream().map(Survey::even), least);
        double[] all = rising(surveys.stream().map(Survey::all), least);
        return even.length == 0 ? Double.MAX_VALUE : Math.min(all[all.length - 1], PEAK * even[even.length * 9 / 10]);
    }

    private static double[] rising(Stream<List<Bend>> bends, double least) {
        return bends.flatMap(List::stream)
                .mapToDouble(Bend::curvature)
                .filter(curvature -> curvature > least && Double.isFinite(curvature))
                .sorted()
                .toArray();
    }

    private static Comb scaled(List<Bend> bends, double longest) {
        List<Tooth> teeth = bends.stream()
                .map(bend -> new Tooth(
                        bend.frame().point(), bend.frame().normal().times(-Math.min(1, bend.curvature() / longest))))
                .toList();
        return new Comb(teeth, bends.stream().anyMatch(bend -> bend.curvature() > longest));
    }
}
