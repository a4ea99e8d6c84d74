package dev.batten.core;

import dev.batten.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** A distance, in the curve's own unit, that a result may be off by. */
public final class Tolerance {
    /** A distance of 1e-7, which suits models in millimetres. */
    public static final Tolerance DEFAULT = new Tolerance(1e-7);

    private final double distance;

    private Tolerance(double distance) {
        this.distance = distance;
    }

    /**
     * Returns the tolerance of this distance.
     *
     * @throws IllegalArgumentException unless the distance is positive and finite
     */
    public static Tolerance of(double distance) {
        return new Tolerance(Require.positive("the tolerance", distance));
    }

    /** Returns the distance, which is positive. */
    public double distance() {
        return distance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tolerance that && distance == that.distance;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(distance);
    }

    @Override
    public String toString() {
        return Double.toString(distance);
    }
}
