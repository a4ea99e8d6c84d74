package dev.batten.core;

import java.util.Arrays;

/** A value for each {@link Limit}. */
public final class Limits {
    /** The limits that hold unless a caller gives others, all well above real use. */
    public static final Limits DEFAULT = new Limits(
            Arrays.stream(Limit.values()).mapToLong(limit -> limit.standard).toArray());

    private final long[] values;

    private Limits(long[] values) {
        this.values = values;
    }

    /**
     * Returns these limits with one changed.
     *
     * @throws IllegalArgumentException unless the value is positive
     */
    @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
    public Limits with(Limit limit, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(
                    "the limit on " + limit.words + " is " + value + ", but must be positive");
        }
        long[] changed = values.clone();
        changed[limit.ordinal()] = value;
        return new Limits(changed);
    }

    /** Returns the largest amount allowed. */
    @SuppressWarnings("EnumOrdinal")
    public long get(Limit limit) {
        return values[limit.ordinal()];
    }

    /**
     * Refuses an amount that is past its limit.
     *
     * @throws LimitException if it is
     */
    public void check(Limit limit, long amount) {
        if (amount > get(limit)) {
            throw new LimitException(limit, amount, get(limit));
        }
    }
}
