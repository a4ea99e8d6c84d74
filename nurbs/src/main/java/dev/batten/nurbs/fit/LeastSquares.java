package dev.batten.nurbs.fit;

import dev.batten.core.Clamping;
import dev.batten.core.KnotVector;
import java.util.Arrays;

/** The least weighted sum of squared distances on given knots. */
final class LeastSquares {
    /** Dampings to try in turn where a span holds no data. The first is too slight to change a sound fit. */
    private static final double[] DAMPINGS = {1e-9, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1, 1};

    /** Each step takes back most of what damping and rounding left of the one before. */
    private static final int STEPS = 3;

    /** Across a gap in the data, a curve may leave the chord by this share of it: more than a quarter circle does. */
    private static final double LEASH = 0.25;

    /** Points of each span at which that is checked. */
    private static final int PROBES = 4;

    /** Parameters are corrected until a step wins less than this share of the error, or this many steps are taken. */
    private static final double SMALL_GAIN = 1e-3;

    private static final int CORRECTIONS = 40;

    private LeastSquares() {}

    /** Knots that share the points out evenly. With a control point for each, they are those of interpolation. */
    static double[] knots(Trail trail, int degree, Draft.Ends ends, int controlPoints) {
        double[] even = new double[ends.periodic() ? controlPoints - degree + 1 : controlPoints];
        Arrays.setAll(even, i -> trail.quantile(i / (even.length - 1.0)));
        return ends.periodic()
                ? Draft.knotsOn(even, degree, ends)
                : KnotVector.fromParameters(degree, even, Clamping.BOTH).toArray();
    }

    /** Fits at the trail's parameters, starting from a draft along it. */
    static Draft fit(Trail trail, double[] weights, Draft start) {
        Target[] targets = new Target[trail.size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = new Target(trail.point(i), 1, Target.Foot.FIXED, trail.u[i]);
            targets[i].weight = weights[i];
        }
        Draft draft = start;
        for (double damping : DAMPINGS) {
            draft = start;
            for (int step = 0; step < STEPS; step++) {
                draft = Pull.towards(targets, draft, 1, damping);
            }
            Cursor.measure(draft, targets);
            if (!hasEmptySpan(draft, trail) || staysNear(draft, trail, Target.worstError(targets))) {
                break;
            }
        }
        return draft;
    }

    private static boolean hasEmptySpan(Draft draft, Trail trail) {
        for (int span = 0; span < draft.spans(); span++) {
            double start = draft.breakpoint(span);
            double end = draft.breakpoint(span + 1);
            double next = start < trail.start() ? trail.start() : trail.u[trail.legAt(start) + 1];
            if (start < end && !(start < next && next < end)) {
                return true;
            }
        }
        return false;
    }

    private static boolean staysNear(Draft draft, Trail trail, double largestMiss) {
        Cursor cursor = new Cursor(draft);
        for (int probe = 0; probe <= PROBES * draft.spans(); probe++) {
            double u = draft.parameterAt(probe, PROBES);
            int leg = trail.legAt(u);
            double legsBeyond =
                    Math.max(0, Math.max(trail.start() - u, u - trail.end())) / (trail.u[leg + 1] - trail.u[leg]);
            double leash = 2 * largestMiss
                    + (LEASH + 2 * legsBeyond) * trail.point(leg).distanceTo(trail.point(leg + 1));
            if (!(cursor.moveTo(u).point().distanceTo(trail.at(u)) <= leash)) {
                return false;
            }
        }
        return true;
    }

    /** Lets the points slide along a fitted draft, and returns the best draft on the way that has no swing or loop. */
    static Draft corrected(Trail trail, double[] weights, Draft fitted) {
        Cursor cursor = new Cursor(fitted);
        double largestMiss = 0;
        for (int i = 0; i < trail.size(); i++) {
            largestMiss =
                    Math.max(largestMiss, cursor.moveTo(trail.u[i]).point().distanceTo(trail.point(i)));
        }
        if (largestMiss < Observations.NOISE) {
            return fitted;
        }
        Target[] targets = Corridor.targets(trail, fitted.ends, Target.Foot.SLIDING, largestMiss);
        for (int i = 0, point = 0; i < targets.length; i++) {
            targets[i].weight =
                    targets[i].u == trail.u[point] && targets[i].allowance == largestMiss ? weights[point++] : 0;
        }
        Cursor.measure(fitted, targets);
        double mostTurning = Loops.turning(fitted) + Loops.HALF_FOLD;
        int crossings = Loops.crossings(fitted);
        Descent descent = new Descent(fitted, targets);
        Draft best = fitted;
        for (int step = 0; step < CORRECTIONS; step++) {
            double before = descent.meanError();
            if (descent.step()) {
                Arrays.sort(targets, Target.ALONG_CURVE);
                Draft draft = descent.draft();
                if (Target.worstError(targets) <= 1
                        && Corridor.swings(draft, targets).isEmpty()
                        && Loops.turning(draft) <= mostTurning
                        && Loops.crossings(draft) <= crossings) {
                    best = draft;
                }
                if (descent.meanError() > (1 - SMALL_GAIN) * before) {
                    break;
                }
            }
        }
        return best;
    }
}
