package dev.batten.intersect;

/** Where a point lies with respect to a closed plane curve. */
public enum Location {
    /** In the curve's plane, and the curve winds round it. */
    INSIDE,
    /** Within the tolerance of the curve. */
    ON,
    /** Anywhere else, off the plane too. */
    OUTSIDE
}
