package dev.batten.nurbs.internal.shape;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import java.util.Arrays;

/** The knots of a chain of quadratic pieces. */
public final class ConicKnots {
    private ConicKnots() {}

    /** Clamped, with a double knot between each two of the equal pieces. */
    public static KnotVector of(Interval domain, int pieces) {
        double[] knots = new double[2 * pieces + 4];
        Arrays.setAll(knots, i -> domain.at((double) Math.min(pieces, (i - 1) / 2) / pieces));
        return KnotVector.of(2, knots);
    }
}
