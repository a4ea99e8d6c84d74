package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;
import java.util.Optional;

/**
 * A Bézier piece in powers of s, which runs from -1 to 1: quick to evaluate, and a Taylor series that bounds the piece's
 * derivatives. It is relative to its own middle, where its weight is 1.
 */
public final class PowerForm {
    /** The ratio of weights up to which errors in the homogeneous form count about as much as errors in space. */
    private static final double EVEN_WEIGHTS = 4;

    /** How much the power coefficients may outweigh the points. Every cubic passes, with a factor of 27 at most. */
    private static final double GROWTH_ALLOWED = 32;

    private final double[] coefficients;
    private final Vec3 middle;
    private final double lightest;
    private final boolean rational;

    private PowerForm(double[] coefficients, Vec3 middle, double lightest, boolean rational) {
        this.coefficients = coefficients;
        this.middle = middle;
        this.lightest = lightest;
        this.rational = rational;
    }

    /** The form, unless it would lose digits. The halves of such a piece, or theirs, are tamer. */
    public static Optional<PowerForm> of(Bezier piece) {
        double lightest = piece.lightest();
        double heaviest = piece.heaviest();
        if (heaviest > EVEN_WEIGHTS * lightest) {
            return Optional.empty();
        }
        double[] c = piece.net.clone();
        toPowers(c);
        if (piece.degree() > 3 && losesDigits(piece.net, c, heaviest)) {
            return Optional.empty();
        }
        centre(c);
        double scale = 1 / c[3];
        Vec3 middle = Vec3.of(c[0] * scale, c[1] * scale, c[2] * scale);
        boolean rational = heaviest > lightest;
        lightest *= scale;
        for (int at = 0; at < c.length; at += 4, scale /= 2) {
            c[at] = (c[at] - middle.x() * c[at + 3]) * scale;
            c[at + 1] = (c[at + 1] - middle.y() * c[at + 3]) * scale;
            c[at + 2] = (c[at + 2] - middle.z() * c[at + 3]) * scale;
            c[at + 3] *= scale;
        }
        return Optional.of(new PowerForm(c, middle, lightest, rational));
    }

    /** Turns homogeneous Bézier points into coefficients of t^k: each is a forward difference times a binomial. */
    public static void toPowers(double[] net) {
        for (int level = 4; level < net.length; level += 4) {
            double x = net[level - 4], y = net[level - 3], z = net[level - 2], w = net[level - 1];
            for (int at = level; at < net.length; at += 4) {
                double nextX = net[at], nextY = net[at + 1], nextZ = net[at + 2], nextW = net[at + 3];
                net[at] = nextX - x;
                net[at + 1] = nextY - y;
                net[at + 2] = nextZ - z;
                net[at + 3] = nextW - w;
                x = nextX;
                y = nextY;
                z = nextZ;
                w = nextW;
            }
        }
        double[] binomials = Binomials.row(net.length / 4 - 1);
        for (int k = 1; k < binomials.length - 1; k++) {
            net[4 * k] *= binomials[k];
            net[4 * k + 1] *= binomials[k];
            net[4 * k + 2] *= binomials[k];
            net[4 * k + 3] *= binomials[k];
        }
    }

    /** Shifts the variable by one half, by repeated synthetic division. */
    private static void centre(double[] c) {
        int top = c.length - 4;
        for (int level = 0; level < top; level += 4) {
            double x = c[top], y = c[top + 1], z = c[top + 2], w = c[top + 3];
            for (int at = top - 4; at >= level; at -= 4) {
                x = c[at] + x / 2;
                y = c[at + 1] + y / 2;
                z = c[at + 2] + z / 2;
                w = c[at + 3] + w / 2;
                c[at] = x;
                c[at + 1] = y;
                c[at + 2] = z;
                c[at + 3] = w;
            }
        }
    }

    private static boolean losesDigits(double[] net, double[] powers, double heaviest) {
        double size = 0;
        double points = 0;
        double weights = 0;
        for (int at = 0; at < net.length; at += 4) {
            size = Math.max(size, Math.abs(net[at]) + Math.abs(net[at + 1]) + Math.abs(net[at + 2]));
            points += Math.abs(powers[at]) + Math.abs(powers[at + 1]) + Math.abs(powers[at + 2]);
            weights += Math.abs(powers[at + 3]);
        }
        return !(points <= GROWTH_ALLOWED * size && weights <= GROWTH_ALLOWED * heaviest);
    }

    /** The array itself, for reading: xw, yw, zw and w for each power in turn. */
    public double[] coefficients() {
        return coefficients;
    }

    /** The point at s = 0, relative to the piece's origin. */
    public Vec3 middle() {
        return middle;
    }

    /** A weight that the piece's never falls below. */
    public double lightest() {
        return lightest;
    }

    public boolean isRational() {
        return rational;
    }
}
