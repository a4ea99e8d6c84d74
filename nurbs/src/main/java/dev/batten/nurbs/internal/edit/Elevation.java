package dev.batten.nurbs.internal.edit;

import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import java.util.Arrays;

/**
 * Raises the degree. Each new control point is the mean of the old curve's blossoms at its new knots, with one of them
 * left out in turn. Those are the discrete B-splines of knot insertion, so every step is a convex combination.
 */
public final class Elevation {
    private Elevation() {}

    /** The same curve, clamped, with a degree that is not lower. */
    public static Spline raise(Spline spline, int degree) {
        Spline raised = Refinement.clamp(spline);
        while (raised.degree() < degree) {
            raised = raiseOnce(raised);
        }
        return raised;
    }

    private static Spline raiseOnce(Spline spline) {
        KnotVector old = spline.knots();
        int degree = old.degree();
        double[] merged = Refinement.merge(old.toArray(), old.breakpoints());
        KnotVector knots = KnotVector.of(degree + 1, merged);
        double[] xyz = new double[3 * knots.controlPointCount()];
        double[] weights = new double[knots.controlPointCount()];
        double[] shares = new double[degree + 1];
        double[] blossom = new double[degree + 1];
        for (int i = 0; i < weights.length; i++) {
            Interrupts.check();
            int span = old.spanAt(merged[i], Side.AFTER);
            Arrays.fill(shares, 0);
            for (int skipped = 1; skipped <= degree + 1; skipped++) {
                blossom[0] = 1.0 / (degree + 1);
                for (int level = 1; level <= degree; level++) {
                    step(old, span, level, merged[i + level + (level < skipped ? 0 : 1)], blossom);
                }
                for (int j = 0; j <= degree; j++) {
                    shares[j] += blossom[j];
                }
            }
            weights[i] = combine(spline, span - degree, shares, xyz, i);
        }
        return new Spline(knots, xyz, weights);
    }

    /** One level of the Cox-de Boor recursion, at an argument of its own. */
    private static void step(KnotVector knots, int span, int level, double u, double[] values) {
        double carried = 0;
        for (int j = 0; j < level; j++) {
            double low = knots.get(span - level + 1 + j);
            double high = knots.get(span + 1 + j);
            double value = values[j] / (high - low);
            values[j] = carried + value * (high - u);
            carried = value * (u - low);
        }
        values[level] = carried;
    }

    /** Stores the blend and returns its weight. It steps from the point that counts most, so equal values stay equal. */
    private static double combine(Spline spline, int first, double[] shares, double[] xyz, int index) {
        int main = 0;
        double total = 0;
        boolean even = true;
        for (int j = 0; j < shares.length; j++) {
            double part = shares[j] * spline.weight(first + j);
            total += part;
            main = part > shares[main] * spline.weight(first + main) ? j : main;
        }
        Vec3 base = spline.point(first + main);
        Vec3 offset = Vec3.ZERO;
        for (int j = 0; j < shares.length && total > 0; j++) {
            offset = offset.plus(
                    spline.point(first + j).minus(base).times(shares[j] * spline.weight(first + j) / total));
            even &= shares[j] == 0 || spline.weight(first + j) == spline.weight(first + main);
        }
        base.plus(offset).copyTo(xyz, index);
        return even && total > 0 ? spline.weight(first + main) : total;
    }
}
