package dev.batten.nurbs.internal;

import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import java.util.function.Function;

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

    /** Runs a step that may use a share of the tolerance. If it cannot, the refusal speaks of the whole tolerance. */
    public static <T> T withShare(Tolerance tolerance, double share, Function<Tolerance, T> step) {
        try {
            return step.apply(Tolerance.of(Math.max(Double.MIN_VALUE, share * tolerance.distance())));
        } catch (ToleranceException refusal) {
            if (share == 1) {
                throw refusal;
            }
            ToleranceException whole =
                    new ToleranceException(tolerance, refusal.finest().distance() / share, "this curve");
            whole.initCause(refusal);
            throw whole;
        }
    }
}
