package dev.batten.core.internal;

/** The limits of double arithmetic that error bounds are built from. */
public final class Rounding {
    /** The largest relative error of one operation. */
    public static final double UNIT = 0x1p-53;

    /** The largest coordinate or weight: the product of three is still finite. */
    public static final double LARGEST = 1e100;

    private Rounding() {}
}
