package dev.batten.io.cad;

import dev.batten.core.Interval;

/** How the angles of circular and elliptical arcs are read and written. */
public final class Ellipses {
    public static final double TURN = 2 * Math.PI;

    /** Single precision leaves the end of a whole circle up to this many radians past its start. */
    public static final double SLIVER = 1e-6;

    private Ellipses() {}

    /** Returns the same arc's angles, starting in the first turn. */
    public static Interval inFirstTurn(Interval angles) {
        double shift = TURN * Math.floor(angles.start() / TURN);
        return Interval.of(angles.start() - shift, angles.end() - shift);
    }
}
