package dev.batten.nurbs.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Finds a first draft that keeps the tolerance, by halving every span in which one does not. Each round is fitted afresh
 * at the trail's own parameters, so it cannot go astray, and in the end it would be the trail itself.
 */
final class Growth {
    /** Twice the halvings that bring a span down to a double's last bit, since its neighbours may have to follow. */
    private static final int ROUNDS = 2 * 53;

    /** Control points that no target decides stay on the trail. The second step takes back what this costs the others. */
    private static final double DAMPING = 1e-3;

    /** A target that is missed by less than this many allowances may well be caught by pulling harder. */
    private static final double NEAR_MISS = 1.5;

    /** Rounds spent on crossings that the points do not have. Where two sides all but touch, some may be left. */
    private static final int UNTANGLINGS = 8;

    private Growth() {}

    /** Leaves the targets measured and sorted along the draft. There is none if doubles cannot tell their places apart. */
    static Optional<Draft> grow(Trail trail, Target[] targets, int degree, Draft.Ends ends) {
        Target[] inOrder = targets.clone();
        double[] home = Arrays.stream(targets).mapToDouble(target -> target.u).toArray();
        double[] breaks = new double[ends.fewestSpans() + 1];
        Arrays.setAll(breaks, i -> trail.quantile((double) i / ends.fewestSpans()));
        int untanglings = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < home.length; i++) {
                inOrder[i].u = home[i];
            }
            Draft draft = Draft.along(trail, degree, ends, Draft.knotsOn(breaks, degree, ends));
            draft = Pull.towards(inOrder, Pull.towards(inOrder, draft, 1, DAMPING), 1, DAMPING);
            Cursor.measure(draft, inOrder);
            Trail spans = new Trail(breaks, draft.xyz);
            BitSet failing = new BitSet();
            for (int i = 0; i < home.length; i++) {
                if (!(inOrder[i].error <= 1)) {
                    failing.set(spans.legAt(home[i]));
                    inOrder[i].weight *= inOrder[i].error < NEAR_MISS ? 2 : 1;
                }
            }
            if (failing.isEmpty()) {
                System.arraycopy(inOrder, 0, targets, 0, targets.length);
                Arrays.sort(targets, Target.ALONG_CURVE);
                Corridor.swings(draft, targets).forEach(swing -> failing.set(spans.legAt(swing.u)));
            }
            if (failing.isEmpty() && untanglings++ < UNTANGLINGS && !crossesMore(draft, trail, failing)) {
                failing.clear();
            }
            if (failing.isEmpty()) {
                return Optional.of(draft);
            }
            breaks = halved(breaks, failing);
        }
        return Optional.empty();
    }

    private static boolean crossesMore(Draft draft, Trail trail, BitSet crossingSpans) {
        int crossings = Loops.crossings(draft, crossingSpans);
        return crossings > 0 && crossings > Loops.crossings(trail);
    }

    private static double[] halved(double[] breaks, BitSet spans) {
        DoubleStream.Builder finer = DoubleStream.builder().add(breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            double middle = (breaks[i - 1] + breaks[i]) / 2;
            if (spans.get(i - 1) && breaks[i - 1] < middle && middle < breaks[i]) {
                finer.add(middle);
            }
            finer.add(breaks[i]);
        }
        return finer.build().toArray();
    }
}
