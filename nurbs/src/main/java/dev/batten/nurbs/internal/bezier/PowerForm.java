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
        double[] c = piece.net.clone();
        toPowers(c);
        if (heaviest > EVEN_WEIGHTS * lightest || losesDigits(piece.net, c, heaviest)) {
            return Optional.empty();
        }
        centre(c);
        double scale = 1 / c[3];
        Vec3 middle = Vec3.of(c[0] * scale, c[1] * scale, c[2] * scale);
        lightest *= scale;
        boolean rational = heaviest * scale > lightest;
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
            for (int at = net.length - 4; at >= level; at -= 4) {
                add(net, at, -1, at - 4);
            }
        }
        double[] binomials = Binomials.row(net.length / 4 - 1);
        for (int i = 4; i < net.length - 4; i++) {
            net[i] *= binomials[i >> 2];
        }
    }

    /** Shifts the variable by one half, by repeated synthetic division. */
    private static void centre(double[] c) {
        for (int level = 0; level < c.length - 4; level += 4) {
            for (int at = c.length - 8; at >= level; at -= 4) {
                add(c, at, 0.5, at + 4);
            }
        }
    }

    private static void add(double[] c, int target, double factor, int source) {
        c[target] += factor * c[source];
        c[target + 1] += factor * c[source + 1];
        c[target + 2] += factor * c[source + 2];
        c[target + 3] += factor * c[source + 3];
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

    /** The weight's coefficients: just one, if it is constant. */
    public double[] denominator() {
        return rational ? component(3) : new double[] {1};
    }

    /** The derivative by s, times the squared weight. */
    public double[][] hodograph() {
        double[][] hodograph = new double[3][];
        double[] w = denominator();
        for (int c = 0; c < 3; c++) {
            hodograph[c] = rational ? Polynomials.quotientSlope(component(c), w) : slope(c);
        }
        return hodograph;
    }

    private double[] component(int c) {
        double[] component = new double[coefficients.length / 4];
        for (int k = 0; k < component.length; k++) {
            component[k] = coefficients[4 * k + c];
        }
        return component;
    }

    private double[] slope(int c) {
        double[] slope = new double[coefficients.length / 4 - 1];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = (k + 1) * coefficients[4 * k + 4 + c];
        }
        return slope;
    }
}
