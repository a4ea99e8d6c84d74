package dev.batten.core;

/** Which piece of a curve answers at a breakpoint. At an end of the domain there is only one, and it answers. */
public enum Side {
    /** The piece that ends at the parameter. */
    BEFORE,
    /** The piece that starts at the parameter. */
    AFTER
}
