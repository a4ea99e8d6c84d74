package dev.batten.nurbs.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Takes spans out of a draft that keeps its tolerance, for as long as it still does. Each try refits only a section
 * round the span, so a sweep along the curve takes linear time. Later sweeps refit wider sections.
 */
final class Pruning {
    /** The spans to each side that are free to make up for the lost one, sweep by sweep. */
    private static final int[] REACHES = {1, 3, 6, 12};

    /** Longer drafts are pruned in sections of this many spans, so that a success does not copy them whole. */
    private static final int LONG = 512;

    /** A closed draft loses spans near its seam only when refitted whole, which is worth it up to this many. */
    private static final int WHOLE_RING = 200;

    /** A refit that turns further than this beyond the old section, in radians, has a new wiggle or loop. */
    private static final double NEW_TURNING = 0.5;

    /** How often a refit that swings is tried again, with guides where it did. */
    private static final int REINS = 2;

    private final Minimax minimax;
    private final Target[] targets;
    private Draft draft;

    private Pruning(Draft draft, Target[] targets, Minimax minimax) {
        this.draft = draft;
        this.targets = targets;
        this.minimax = minimax;
    }

    /** The targets must be measured and sorted along the draft. */
    static Draft prune(Draft draft, Target[] targets, Effort effort) {
        Pruning pruning = new Pruning(draft, targets, new Minimax(Effort.stepsFor(draft.spans()), effort));
        for (int reach : REACHES) {
            int spread = 1;
            for (int idle = 0; idle < 2 && !effort.isSpent(); spread = 3 - spread) {
                int before = pruning.draft.spans();
                pruning.sweep(reach, spread);
                idle = before - pruning.draft.spans() > before / 100 ? 0 : idle + 1;
            }
        }
        return pruning.draft;
    }

    /** The spread is how many spans to each side are spaced anew when one is taken out. */
    private void sweep(int reach, int spread) {
        if (draft.spans() > LONG) {
            for (int from = 0; from < draft.spans(); ) {
                int after = Math.max(0, draft.spans() - from - LONG);
                refit(from, draft.spans() - after, section -> {
                    section.sweep(reach, spread);
                    return Optional.of(section.draft);
                });
                from = draft.spans() - after;
            }
            return;
        }
        for (int span = 0; span < draft.spans() && draft.spans() > draft.ends.fewestSpans(); span++) {
            span += tryWithout(span, reach, spread) ? 1 : 0; // Moving on leaves the neighbours some room too.
        }
    }

    private boolean tryWithout(int span, int reach, int spread) {
        int margin = draft.degree + spread + reach;
        boolean atSeam = draft.ends.periodic() && (span < margin || span + 1 + margin > draft.spans());
        boolean whole = atSeam && draft.spans() <= WHOLE_RING;
        int from = whole ? 0 : Math.max(0, span - margin);
        int to = whole ? draft.spans() : Math.min(draft.spans(), span + 1 + margin);
        return refit(from, to, section -> section.without(span - from - spread, span - from + 1 + spread));
    }

    /** This whole draft with a span fewer between two breakpoints, if it can keep to the corridor so. */
    private Optional<Draft> without(int from, int to) {
        int first = Math.max(from, draft.firstLooseBreak());
        int last = Math.min(to, draft.lastLooseBreak());
        if (last - first < 2) {
            return Optional.empty();
        }
        Optional<Draft> fewer = minimax.fit(draft.withSpanRemoved(first, last), targets);
        List<Target> guided = new ArrayList<>(List.of(targets));
        for (int round = 0; fewer.isPresent() && round <= REINS; round++) {
            Arrays.sort(targets, Target.ALONG_CURVE);
            List<Target> swings = Corridor.swings(fewer.get(), targets);
            if (swings.isEmpty()) {
                return fewer.filter(tame -> Loops.turning(tame) <= Loops.turning(draft) + NEW_TURNING);
            }
            guided.addAll(swings);
            guided.sort(Target.ALONG_CURVE);
            fewer = round < REINS ? minimax.fit(fewer.get(), guided.toArray(new Target[0])) : Optional.empty();
        }
        return Optional.empty();
    }

    /** Hands a copy of a section and its targets to some work, and takes them back if that gives a new section. */
    private boolean refit(int from, int to, Function<Pruning, Optional<Draft>> work) {
        Draft section = draft.section(from, to);
        int first = from == 0 ? 1 : countBefore(section.start());
        int end = to == draft.spans() ? targets.length - 1 : countBefore(section.end());
        Target[] own = new Target[end - first + 2];
        Arrays.setAll(own, i -> targets[first - 1 + i].copy());
        if (from > 0) {
            own[0] = border(section, section.start(), first);
        }
        if (to < draft.spans()) {
            own[own.length - 1] = border(section, section.end(), end);
        }
        Optional<Draft> refitted = work.apply(new Pruning(section, own, minimax))
                .map(changed -> draft.withSection(from, to, changed))
                .filter(this::hasNoNewCrossing);
        if (refitted.isPresent()) {
            draft = refitted.get();
            System.arraycopy(own, 1, targets, first, end - first);
        }
        return refitted.isPresent();
    }

    private boolean hasNoNewCrossing(Draft changed) {
        int crossings = Loops.crossings(changed);
        return crossings == 0 || !Loops.canCount(draft) || crossings <= Loops.crossings(draft);
    }

    /** Stands in, where a section is cut off and cannot move, for the targets beyond. */
    private Target border(Draft section, double u, int next) {
        double allowance = Math.max(targets[next - 1].allowance, targets[next].allowance);
        return new Target(new Cursor(section).moveTo(u).point(), allowance, Target.Foot.FIXED, u);
    }

    private int countBefore(double u) {
        int low = 0;
        int high = targets.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (targets[middle].u < u) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
