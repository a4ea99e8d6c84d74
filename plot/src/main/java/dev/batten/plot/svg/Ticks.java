package dev.batten.plot.svg;

import dev.batten.core.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Round values along an axis. They are decimals, so that three steps of 0.1 read 0.3.
 *
 * @param step 1, 2 or 5 times a power of ten
 */
record Ticks(BigDecimal step) {
    record Tick(double value, String label) {}

    /** Returns the finest round ticks that are at least this far apart. */
    static Ticks atLeast(double distance) {
        BigDecimal least = BigDecimal.valueOf(distance);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
        for (int factor : new int[] {1, 2, 5}) {
            BigDecimal step = power.multiply(BigDecimal.valueOf(factor));
            if (step.compareTo(least) >= 0) {
                return new Ticks(step);
            }
        }
        return new Ticks(power.scaleByPowerOfTen(1));
    }

    /** Returns the ticks in a range, rising. */
    List<Tick> within(Interval range) {
        List<Tick> ticks = new ArrayList<>();
        BigDecimal last = multiple(range.end(), RoundingMode.FLOOR);
        for (BigDecimal value = multiple(range.start(), RoundingMode.CEILING);
                value.compareTo(last) <= 0;
                value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), Numbers.readable(value)));
        }
        return ticks;
    }

    /** Returns the width in pixels of the widest label in a range. */
    double widestLabel(Interval range) {
        return within(range).stream()
                .mapToDouble(tick -> Svg.widthOf(tick.label()))
                .max()
                .orElse(0);
    }

    private BigDecimal multiple(double value, RoundingMode rounding) {
        return BigDecimal.valueOf(value).divide(step, 0, rounding).multiply(step);
    }
}
