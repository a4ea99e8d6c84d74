package dev.batten.cli;

import dev.batten.core.Curve;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.internal.Precision;
import dev.batten.spi.Drawing;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the {@code --tolerance} of a subcommand. */
final class Tolerances {
    private Tolerances() {}

    /**
     * Returns the tolerance that was given, or else the default one. One that the coordinates cannot bear is refused
     * even if this run would not come to use it, since the user would believe that it had been kept.
     */
    static Tolerance given(@Nullable Double distance, Drawing drawing) {
        if (distance == null) {
            return Tolerance.DEFAULT;
        }
        Tolerance tolerance = Tolerance.of(distance);
        Precision.require(tolerance, magnitude(drawing));
        return tolerance;
    }

    /** Measures a curve to the given distance; without one, to the default or the finest that the curve can bear. */
    static <R> R measure(Curve curve, @Nullable Double distance, Limits limits, Function<Measure, R> question) {
        Tolerance tolerance = distance == null ? Tolerance.DEFAULT : Tolerance.of(distance);
        while (true) {
            try {
                return question.apply(Measure.of(curve, tolerance).withLimits(limits));
            } catch (ToleranceException e) {
                if (distance != null) {
                    throw e;
                }
                tolerance = Tolerance.of(
                        2 * Math.max(tolerance.distance(), e.finest().distance()));
            }
        }
    }

    /** The ends and the middle of each curve give the size well enough for a check in advance. */
    private static double magnitude(Drawing drawing) {
        double largest = 0;
        double[] xyz = new double[9];
        for (Curve curve : drawing.curves()) {
            curve.pointsAt(
                    new double[] {
                        curve.domain().start(),
                        curve.domain().at(0.5),
                        curve.domain().end()
                    },
                    xyz);
            for (double coordinate : xyz) {
                largest = Math.max(largest, Math.abs(coordinate));
            }
        }
        return largest;
    }
}
