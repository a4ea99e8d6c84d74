package dev.batten.nurbs.fit;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;

/**
 * Solves the commonest {@link Collocation} in one sweep each way: an open cubic through points alone, on knots that
 * average the parameters. Site i then lies between knots i + 1 and i + 3, so its equation has the five unknowns from
 * i - 2 to i + 2. The matrix is totally positive, and so needs no pivoting (de Boor and Pinkus, 1977).
 */
final class CubicCollocation {
    /** Rows are made and eliminated by blocks: two short loops outrun one long one, and a block stays in the cache. */
    private static final int BLOCK = 128;

    private static final int WIDTH = 5;

    private final KnotVector knots;
    private final double[] sites;
    private final double[] xyz;
    private final double[] rows;

    /** Row i of the triangular factor is 1, near[i], far[i]. The end rows stay 1, 0, 0, with no step. */
    private final double[] near;

    private final double[] far;
    private final double[] steps;

    private CubicCollocation(KnotVector knots, double[] sites, double[] xyz) {
        this.knots = knots;
        this.sites = sites;
        this.xyz = xyz;
        rows = new double[WIDTH * Math.min(BLOCK, sites.length)];
        near = new double[sites.length];
        far = new double[sites.length];
        steps = new double[xyz.length];
    }

    /** Returns the steps from the points to the control points. If the system is singular, some are not finite. */
    static double[] steps(KnotVector knots, double[] sites, double[] xyz) {
        CubicCollocation system = new CubicCollocation(knots, sites, xyz);
        for (int from = 1; from < sites.length - 1; from += BLOCK) {
            Interrupts.check();
            int to = Math.min(from + BLOCK, sites.length - 1);
            system.fillRows(from, to);
            system.eliminate(from, to);
        }
        system.substituteBack();
        return system.steps;
    }

    /**
     * Cox and de Boor's recurrence, on both spans at once: which of them holds the site is a coin's toss, and a
     * branch on it would often be mispredicted.
     */
    private void fillRows(int from, int to) {
        // The inverse widths of the runs of one, two and three spans about the site. A row brings one more of each.
        double single0 = inverseWidth(from + 1, 1);
        double double0 = inverseWidth(from, 2);
        double double1 = inverseWidth(from + 1, 2);
        double triple0 = inverseWidth(from - 1, 3);
        double triple1 = inverseWidth(from, 3);
        double triple2 = inverseWidth(from + 1, 3);
        for (int i = from; i < to; i++) {
            double single1 = inverseWidth(i + 2, 1);
            double double2 = inverseWidth(i + 2, 2);
            double triple3 = inverseWidth(i + 2, 3);
            double u = sites[i];
            double past = u - knots.get(i + 2);
            double hat0 = 0.5 * (Math.abs(past) - past) * single0;
            double hat2 = 0.5 * (Math.abs(past) + past) * single1;
            double share0 = hat0 * double0;
            double share1 = (1 - hat0 - hat2) * double1;
            double share2 = hat2 * double2;
            double left0 = u - knots.get(i);
            double left1 = u - knots.get(i + 1);
            double right0 = knots.get(i + 3) - u;
            double right1 = knots.get(i + 4) - u;
            double part0 = past * share0 * triple0;
            double part1 = (left0 * share0 + right0 * share1) * triple1;
            double part2 = (left1 * share1 + right1 * share2) * triple2;
            double part3 = past * share2 * triple3;
            int at = WIDTH * (i - from);
            rows[at] = past * part0;
            rows[at + 1] = right0 * part1 - (u - knots.get(i - 1)) * part0;
            rows[at + 2] = left0 * part1 + right1 * part2;
            rows[at + 3] = left1 * part2 + (knots.get(i + 5) - u) * part3;
            rows[at + 4] = past * part3;
            single0 = single1;
            double0 = double1;
            double1 = double2;
            triple0 = triple1;
            triple1 = triple2;
            triple2 = triple3;
        }
    }

    private double inverseWidth(int first, int spans) {
        double width = knots.get(first + spans) - knots.get(first);
        return width > 0 ? 1 / width : 0;
    }

    private void eliminate(int from, int to) {
        for (int i = from; i < to; i++) {
            int at = WIDTH * (i - from);
            int first = Math.max(i - 2, 0); // Beyond the ends the factors are zero, so any point will do.
            int last = Math.min(i + 2, sites.length - 1);
            Vec3 own = point(i);
            Vec3 miss = own.minus(point(first))
                    .times(rows[at])
                    .plus(own.minus(point(i - 1)).times(rows[at + 1]))
                    .plus(own.minus(point(i + 1)).times(rows[at + 3]))
                    .plus(own.minus(point(last)).times(rows[at + 4]));
            double outer = rows[at];
            double inner = rows[at + 1] - outer * near[first];
            double inverse = 1 / (rows[at + 2] - outer * far[first] - inner * near[i - 1]);
            far[i] = rows[at + 4] * inverse;
            near[i] = (rows[at + 3] - inner * far[i - 1]) * inverse;
            miss.minus(step(first).times(outer))
                    .minus(step(i - 1).times(inner))
                    .times(inverse)
                    .copyTo(steps, i);
        }
    }

    private void substituteBack() {
        for (int i = sites.length - 3; i > 0; i--) {
            step(i).minus(step(i + 2).times(far[i]))
                    .minus(step(i + 1).times(near[i]))
                    .copyTo(steps, i);
        }
    }

    private Vec3 point(int index) {
        return Vec3.fromArray(xyz, index);
    }

    private Vec3 step(int index) {
        return Vec3.fromArray(steps, index);
    }
}
