package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import java.util.List;

/** Chooses the parameter at which a curve is to meet each of its points. */
@FunctionalInterface
public interface Parameterization {
    /**
     * Returns one parameter for each point, strictly rising. The built-in ones run from 0 to 1.
     *
     * @throws IllegalArgumentException if the points have no such parameters, as when one is repeated in a row
     */
    double[] parametersOf(List<Vec3> points);

    /** Returns equal steps: exponent 0. */
    static Parameterization uniform() {
        return ofExponent(0);
    }

    /** Returns steps by the root of the distance, which keeps sharp turns tight: exponent 1/2. */
    static Parameterization centripetal() {
        return ofExponent(0.5);
    }

    /** Returns steps by the distance: exponent 1. */
    static Parameterization chordLength() {
        return ofExponent(1);
    }

    /**
     * Returns steps in proportion to a power of the distance between neighbours.
     *
     * @throws IllegalArgumentException if the exponent is negative or not finite
     */
    static Parameterization ofExponent(double exponent) {
        return new PowerParameterization(exponent);
    }
}
