package dev.batten.plot;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.util.List;

/** Curves whose pictures are known. */
final class Examples {
    static final Interval TURN = Interval.of(0, 2 * Math.PI);
    static final Helix HELIX = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 3, Interval.of(0, 4 * Math.PI));

    private Examples() {}

    static Drawing drawing(Curve... curves) {
        return Drawing.of(LengthUnit.INCH, List.of(curves));
    }

    static CircularArc circle(Vec3 centre, double radius) {
        return CircularArc.of(centre, Vec3.X, Vec3.Y, radius, TURN);
    }

    static Segment segment(double x0, double y0, double x1, double y1) {
        return Segment.of(Vec3.of(x0, y0), Vec3.of(x1, y1));
    }
}
