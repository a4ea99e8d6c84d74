package dev.batten.intersect.internal;

import dev.batten.intersect.internal.ArcPair.Station;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/** The station of a region at which some measure is least. It places a result; the cover has already proven it. */
record Lowest(ArcPair pair, Station station, double value) {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Narrows a bracket to 1e-8 of a patch, in which a gap changes by that share of the tolerance. */
    private static final int NARROWINGS = 36;

    static Lowest in(Iterable<Patch> region, ToDoubleBiFunction<ArcPair, Station> measure) {
        Lowest lowest = null;
        for (Patch patch : region) {
            ArcPair pair = patch.pair();
            Station station = patch.first().s() == patch.last().s()
                    ? patch.first()
                    : patch.at(fractionAtLowest(
                            f -> measure.applyAsDouble(pair, patch.at(f)), pair.a.degree() + pair.b.degree()));
            double value = measure.applyAsDouble(pair, station);
            if (lowest == null || value < lowest.value) {
                lowest = new Lowest(pair, station, value);
            }
        }
        return Objects.requireNonNull(lowest, "a region has a patch");
    }

    /** Brackets every dip among the ends of so many equal steps, and narrows each. */
    private static double fractionAtLowest(DoubleUnaryOperator measure, int steps) {
        double[] values = new double[steps + 1];
        int lowest = 0;
        for (int i = 0; i <= steps; i++) {
            values[i] = measure.applyAsDouble((double) i / steps);
            lowest = values[i] < values[lowest] ? i : lowest;
        }
        double best = (double) lowest / steps;
        double least = values[lowest];
        for (int i = 0; i <= steps; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(steps, i + 1);
            if ((i == 0 || values[i] < values[before]) && values[i] <= values[after]) {
                double fraction = narrow(measure, (double) before / steps, (double) after / steps);
                double value = measure.applyAsDouble(fraction);
                best = value < least ? fraction : best;
                least = Math.min(least, value);
            }
        }
        return best;
    }

    /** Golden section search, which needs no smoothness: at a root these measures have a kink. */
    static double narrow(DoubleUnaryOperator measure, double outer, double other) {
        double inner = outer + GOLDEN * (other - outer);
        double least = measure.applyAsDouble(inner);
        for (int i = 0; i < NARROWINGS; i++) {
            double probe = other + GOLDEN * (outer - other);
            double value = measure.applyAsDouble(probe);
            if (value < least) {
                other = inner;
                inner = probe;
                least = value;
            } else {
                outer = other;
                other = probe;
            }
        }
        return inner;
    }
}
