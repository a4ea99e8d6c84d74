package dev.batten.io.iges;

import dev.batten.core.Vec3;
import dev.batten.io.cad.Locus;
import dev.batten.nurbs.internal.shape.Axes;

/** The conic a x² + b xy + c y² + d x + e y + f = 0, in any position. Its coefficients decide its kind, not its form. */
record ConicEquation(double a, double b, double c, double d, double e, double f) {
    private static final int PARABOLA_FORM = 3;

    /** A square term below this share of the other is the noise of six digits, if the form claims a parabola, ... */
    private static final double PRINTING_NOISE = 1e-5;

    /** ... and below this it is the noise of turning the axes, whatever the form. */
    private static final double ROUNDING_NOISE = 1e-14;

    /** Returns the conic on its own axes; of a hyperbola, the branch on which the arc lies. */
    Locus locus(int form, Vec3 start, Vec3 end) {
        double angle = b == 0 ? 0 : StrictMath.atan2(b, a - c) / 2;
        Vec3 x = Vec3.of(StrictMath.cos(angle), StrictMath.sin(angle));
        Axis first = along(x);
        Axis second = along(Vec3.Z.cross(x));
        Vec3 origin = Vec3.of(0, 0, start.z());
        double noise = form == PARABOLA_FORM ? PRINTING_NOISE : ROUNDING_NOISE;
        if (Math.abs(first.square) <= noise * Math.abs(second.square)) {
            return parabola(origin, first, second);
        } else if (Math.abs(second.square) <= noise * Math.abs(first.square)) {
            return parabola(origin, second, first);
        }
        Vec3 centre = origin.plus(first.toMiddle()).plus(second.toMiddle());
        double level = -(f + first.atMiddle() + second.atMiddle());
        double xSquare = level / first.square;
        double ySquare = level / second.square;
        if (xSquare > 0 && ySquare > 0) {
            return new Locus.Ellipse(
                    new Axes(centre, first.direction, second.direction), Math.sqrt(xSquare), Math.sqrt(ySquare));
        } else if (!(xSquare > 0 || ySquare > 0)) {
            throw degenerate();
        }
        Vec3 through = xSquare > 0 ? first.direction : second.direction;
        double side = Math.signum(start.minus(centre).dot(through));
        if (side * end.minus(centre).dot(through) <= 0) {
            throw new IllegalArgumentException("the ends of a hyperbolic arc must lie on one branch");
        }
        Axes axes = new Axes(centre, through.times(side), Vec3.Z.cross(through));
        return new Locus.Hyperbola(axes, Math.sqrt(Math.max(xSquare, ySquare)), Math.sqrt(-Math.min(xSquare, ySquare)));
    }

    private Locus parabola(Vec3 origin, Axis axis, Axis across) {
        if (axis.linear == 0 || across.square == 0) {
            throw degenerate();
        }
        double toVertex = -(f + across.atMiddle()) / axis.linear;
        Vec3 vertex = origin.plus(across.toMiddle()).plus(axis.direction.times(toVertex));
        return new Locus.Parabola(
                new Axes(vertex, axis.direction, across.direction), -axis.linear / (4 * across.square));
    }

    private Axis along(Vec3 direction) {
        double x = direction.x();
        double y = direction.y();
        return new Axis(direction, a * x * x + b * x * y + c * y * y, d * x + e * y);
    }

    private static IllegalArgumentException degenerate() {
        return new IllegalArgumentException("the coefficients describe no ellipse, hyperbola or parabola");
    }

    /** The terms square t² + linear t of the coordinate t along a principal direction. */
    private record Axis(Vec3 direction, double square, double linear) {
        Vec3 toMiddle() {
            return direction.times(-linear / (2 * square));
        }

        double atMiddle() {
            return -linear * linear / (4 * square);
        }
    }
}
