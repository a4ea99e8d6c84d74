package dev.batten.core;

import org.jspecify.annotations.Nullable;

/** A range of parameters, both ends included. */
public final class Interval {
    /** From 0 to 1. */
    public static final Interval UNIT = new Interval(0, 1);

    private final double start;
    private final double end;

    private Interval(double start, double end) {
        this.start = start + 0.0; // The addition turns -0 into 0.
        this.end = end + 0.0;
    }

    /**
     * Returns the interval, which may be a single value.
     *
     * @throws IllegalArgumentException unless both ends are finite and {@code start <= end}
     */
    public static Interval of(double start, double end) {
        if (!(start <= end && Double.isFinite(end - start))) {
            throw new IllegalArgumentException(
                    "an interval must be finite and must not fall, but is [" + start + ", " + end + "]");
        }
        return new Interval(start, end);
    }

    /** Returns the lower end. */
    public double start() {
        return start;
    }

    /** Returns the upper end. */
    public double end() {
        return end;
    }

    /** Returns the end less the start. */
    public double length() {
        return end - start;
    }

    /** Returns the value at a fraction from 0 to 1 of the way; 0 and 1 give the ends exactly. */
    public double at(double fraction) {
        return fraction <= 0.5 ? start + fraction * length() : end - (1 - fraction) * length();
    }

    /** Tells whether the value is in the interval, ends included. */
    public boolean contains(double value) {
        return value >= start && value <= end;
    }

    /** Returns the nearest value in the interval. */
    public double clamp(double value) {
        return Math.max(start, Math.min(end, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval that && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(start) + Double.hashCode(end);
    }

    @Override
    public String toString() {
        return "[" + start + ", " + end + "]";
    }
}
