package dev.batten.nurbs.internal;

import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;

/** The finest tolerance that a curve's coordinates can bear. */
public final class Precision {
    /** The promised error of a point, as a share of the largest coordinate. Nothing built on points can be finer. */
    public static final double OF_POINTS = 1e-13;

    private Precision() {}

    /** Refuses a tolerance that the rounding of such coordinates could use up. */
    public static void require(Tolerance tolerance, double magnitude) {
        if (tolerance.distance() < OF_POINTS * magnitude) {
            throw new ToleranceException(tolerance, OF_POINTS * magnitude, "coordinates as large as " + magnitude);
        }
    }
}
