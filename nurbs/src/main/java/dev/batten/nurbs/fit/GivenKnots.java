package dev.batten.nurbs.fit;

import dev.batten.core.KnotVector;

/** The rules for knots that a caller gives to any fit. */
final class GivenKnots {
    private GivenKnots() {}

    static void check(KnotVector knots, int degree) {
        if (knots.degree() != degree) {
            throw new IllegalArgumentException(
                    "the knots are of degree " + knots.degree() + ", but must be of degree " + degree);
        }
    }

    static IllegalArgumentException onClosedCurve() {
        return new IllegalArgumentException("a closed curve takes its knots from its parameters, so give only those");
    }
}
