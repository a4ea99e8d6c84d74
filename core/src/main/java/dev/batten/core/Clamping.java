package dev.batten.core;

/** The ends at which a knot vector repeats its knot degree + 1 times. */
public enum Clamping {
    /** Neither end. */
    NONE,
    /** The start alone. */
    START,
    /** The end alone. */
    END,
    /** Both ends, so that the curve runs from its first control point to its last. */
    BOTH
}
