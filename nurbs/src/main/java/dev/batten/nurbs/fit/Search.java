package dev.batten.nurbs.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks for the draft with the fewest control points that keeps a tolerance. Where pruning ends depends on where it
 * starts, so it starts from several trails through the same points while the effort lasts.
 */
final class Search {
    /** Beyond this many points the effort is spent on the first start, so only the first two trails are grown. */
    private static final int MANY_POINTS = 5000;

    private record Start(Draft draft, List<Target> targets) {}

    private Search() {}

    static Optional<Draft> fewest(List<Trail> trails, int degree, Draft.Ends ends, Target.Foot foot, double tolerance) {
        List<Start> starts = new ArrayList<>();
        for (Trail trail : trails) {
            if (trail.size() <= MANY_POINTS || starts.size() < 2) {
                Target[] targets = Corridor.targets(trail, ends, foot, tolerance);
                Growth.grow(trail, targets, degree, ends)
                        .ifPresent(draft -> starts.add(new Start(draft, List.of(targets))));
            }
        }
        starts.sort(Comparator.comparingInt(start -> start.draft.count()));
        int crossings = Loops.crossings(trails.get(0));
        Effort effort = new Effort();
        Optional<Draft> simplest = simplest(trails.get(0), degree, ends, foot, tolerance, effort);
        if (simplest.isPresent() && Loops.crossings(simplest.get()) <= crossings) {
            return simplest;
        }
        return starts.stream()
                .map(start -> Pruning.prune(start.draft, start.targets.toArray(new Target[0]), effort))
                .min(Comparator.<Draft>comparingInt(draft -> Math.max(crossings, Loops.crossings(draft)))
                        .thenComparingInt(Draft::count));
    }

    /** Pruning may stall short of a single span that fits exactly, so that is tried for directly. */
    private static Optional<Draft> simplest(
            Trail trail, int degree, Draft.Ends ends, Target.Foot foot, double tolerance, Effort effort) {
        Target[] targets = Corridor.targets(trail, ends, foot, tolerance);
        Draft rough =
                Draft.along(trail, degree, ends, LeastSquares.knots(trail, degree, ends, degree + ends.fewestSpans()));
        return new Minimax(Effort.stepsFor(1), effort).fit(rough, targets).filter(draft -> {
            Arrays.sort(targets, Target.ALONG_CURVE);
            return Corridor.swings(draft, targets).isEmpty()
                    && Loops.turning(draft) <= Loops.turning(rough) + Loops.HALF_FOLD;
        });
    }
}
