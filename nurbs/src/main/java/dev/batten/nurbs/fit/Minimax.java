package dev.batten.nurbs.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Moves a draft's control points until every target is within its allowance, if that can be done. By Lawson's method,
 * each step of least squares multiplies the weights by the errors, which leads to the least largest error.
 */
final class Minimax {
    /** No weight falls below this share of the mean, so that a target which was met can come back. */
    private static final double LEAST_WEIGHT = 1e-3;

    /** Of denser targets, a sample and the worst stand for the rest; this many pairs pin down a span amply. */
    private static final int GROUPS_PER_SPAN = 8;

    /** How often those that the sample did not stand for are added to it. */
    private static final int RESAMPLINGS = 6;

    /** Steps over which the last gain is trusted to go on, in deciding whether to give up. Found by trial. */
    private static final int OUTLOOK = 6;

    /** Just enough to make every step solvable. */
    private static final double DAMPING = 1e-6;

    private final int steps;
    private final Effort effort;

    Minimax(int steps, Effort effort) {
        this.steps = steps;
        this.effort = effort;
    }

    /** Leaves the targets measured on the draft that it returns. */
    Optional<Draft> fit(Draft rough, Target[] targets) {
        int group = targets.length / (GROUPS_PER_SPAN * rough.spans());
        if (group < 3) {
            return fitAll(settled(rough, targets), targets);
        }
        List<Target> sample = new ArrayList<>();
        for (int i = 0; i < targets.length; i += group) {
            sample.add(targets[i]);
        }
        sample.add(targets[targets.length - 1]);
        Target[] chosen = withWorst(sample.toArray(new Target[0]), targets, group, 0);
        Optional<Draft> draft = Optional.of(settled(rough, chosen));
        for (int round = 0; round < RESAMPLINGS; round++) {
            draft = fitAll(draft.get(), chosen);
            if (draft.isEmpty()) {
                break;
            }
            Cursor.measure(draft.get(), targets);
            effort.spend(rough, targets.length / 2);
            if (Target.worstError(targets) <= 1) {
                return draft;
            }
            chosen = withWorst(chosen, targets, group, 1);
        }
        return Optional.empty();
    }

    /** Adds the worst target of each group, if its error is above a level. */
    private static Target[] withWorst(Target[] chosen, Target[] targets, int group, double level) {
        List<Target> more = new ArrayList<>(Arrays.asList(chosen));
        for (int from = 0; from < targets.length; from += group) {
            Target worst = targets[from];
            for (int i = from; i < Math.min(from + group, targets.length); i++) {
                worst = targets[i].error > worst.error ? targets[i] : worst;
            }
            if (worst.error > level) {
                more.add(worst);
            }
        }
        return more.stream().distinct().sorted(Target.ALONG_CURVE).toArray(Target[]::new);
    }

    /** A rough draft has no tangents worth trusting, so its first step holds the parameters. */
    private Draft settled(Draft rough, Target[] targets) {
        Draft draft = Pull.towards(targets, rough, 1, DAMPING);
        Cursor.measure(draft, targets);
        effort.spend(rough, targets.length);
        return draft;
    }

    private Optional<Draft> fitAll(Draft start, Target[] targets) {
        Descent descent = new Descent(start, targets);
        for (int step = 0; !(Target.worstError(targets) <= 1); step++) {
            if (step == steps) {
                return Optional.empty();
            }
            effort.spend(start, targets.length);
            double before = descent.meanError();
            if (descent.step()) {
                // Whatever the weights, the largest error is at least their mean: give up if that will stay above 1.
                double after = descent.meanError();
                if (step >= 2 && after - (before - after) * Math.min(steps - step, OUTLOOK) > 1) {
                    return Optional.empty();
                }
                reweigh(targets);
            }
        }
        return Optional.of(descent.draft());
    }

    private static void reweigh(Target[] targets) {
        double sum = 0;
        for (Target target : targets) {
            target.weight *= target.error;
            sum += target.weight;
        }
        for (Target target : targets) {
            target.weight = Math.max(LEAST_WEIGHT, target.weight * targets.length / sum);
        }
    }
}
