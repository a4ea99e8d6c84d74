package dev.batten.nurbs.fit;

/** The work that a search has left. It is counted, not timed, so that results never vary. */
final class Effort {
    /** In all, as targets taken through a step of a cubic fit: a second or two. */
    private static final long BUDGET = 6_000_000;

    /** The work of one step on a narrow section. */
    private static final int LEAST_STEP = 100;

    /** By trial: a refit that has not succeeded after this many steps seldom does. */
    private static final int MOST_STEPS = 30;

    private long left = BUDGET;

    /** The steps that each refit may take, if a sweep over this many spans is to stay near the budget. */
    static int stepsFor(int spans) {
        return (int) Math.max(2, Math.min(MOST_STEPS, BUDGET / LEAST_STEP / spans));
    }

    /** Counts a pass over targets. A control point costs as much as four, and both grow with the order squared. */
    void spend(Draft draft, int targets) {
        int order = Math.max(4, draft.degree + 1);
        left -= (targets + 4L * draft.count()) * order * order / 16;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
