package dev.batten.plot;

/** Where a plot takes the colours of its curves from. */
public enum Colouring {
    /** Colours that the colour-blind can tell apart, and dashes once those run out. */
    PALETTE,
    /** The colour that the drawing gives a curve, and the palette for those that have none. */
    DRAWING
}
