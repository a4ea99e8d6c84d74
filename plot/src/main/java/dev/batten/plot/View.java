package dev.batten.plot;

/** The direction from which a plot looks at its curves. */
public enum View {
    /** Straight at the plane that holds all the curves, or isometric if there is none. */
    AUTOMATIC,
    /** From above: x to the right, y up. */
    TOP,
    /** From negative y: x to the right, z up. */
    FRONT,
    /** From positive x: y to the right, z up. */
    SIDE,
    /** From the direction (1, -1, 1), with z up. */
    ISOMETRIC
}
