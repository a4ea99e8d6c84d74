package dev.batten.plot;

/** Something that a plot can show besides the curves. */
public enum Overlay {
    /** The control polygon of each curve that has an exact NURBS form, with the weights that are not 1. */
    POLYGON,
    /** A mark on the curve at each knot. */
    KNOTS,
    /** A curvature comb: teeth that point away from the centre of curvature, to one scale for all the curves. */
    COMB,
    /** Where the curves meet each other and themselves in space, with a mark for each kind. */
    INTERSECTIONS
}
