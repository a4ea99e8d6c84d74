package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Binomials;

/**
 * Bounds on the distance from each point of a piece to another that runs beside it, from start to end.
 *
 * <p>The difference a(s) - b(m(s)) is itself a rational Bézier curve, where the Möbius map m pairs the two middles. Its
 * control points bound it, and the shape that the pieces share has cancelled. What remains along b can be slid away,
 * at a cost that b's cone bounds. The bounds close in with the fourth power of the pieces' length.
 */
record GapBounds(double lower, double upper) {
    /** The map's powers stay within 2 to this power, far from overflow. Any map gives true bounds. */
    private static final int WIDEST_MAP = 64;

    /** @param middle the parameter on b that is paired with the middle of a */
    static GapBounds of(Piece a, Piece b, double middle) {
        double[] net = difference(a, b, middle);
        Vec3 axis = b.hasCone() ? b.axis() : Vec3.ZERO;
        double slope = b.hasCone() ? b.slope : 0;
        double slack = b.hasCone() ? b.neglected : b.size();
        int last = net.length / 4 - 1;
        Vec3 ends = control(net, 0).plus(control(net, last));
        Vec3 sideways = ends.minus(axis.times(ends.dot(axis)));
        sideways = sideways.times(1 / (sideways.length() + Double.MIN_NORMAL));

        double nearest = Double.POSITIVE_INFINITY;
        double furthest = 0;
        for (int k = 0; k <= last; k++) {
            if (net[4 * k + 3] > 0) {
                Vec3 point = control(net, k);
                double along = point.dot(axis);
                Vec3 aside = point.minus(axis.times(along));
                double drift = Math.abs(along) * slope;
                double least = aside.dot(sideways) - drift;
                double most = Math.sqrt(aside.dot(aside)) + drift;
                nearest = least < nearest ? least : nearest;
                furthest = most > furthest ? most : furthest;
            }
        }
        // Where a overhangs an end of b, the overhang cannot be slid away.
        double overhang = Math.max(
                Math.abs(control(net, 0).dot(axis)), Math.abs(control(net, last).dot(axis)));
        return new GapBounds(
                nearest / Math.sqrt(1 + slope * slope) - slack,
                Math.sqrt(furthest * furthest + overhang * overhang) + b.neglected);
    }

    private static Vec3 control(double[] net, int k) {
        return Vec3.of(net[4 * k], net[4 * k + 1], net[4 * k + 2]).times(1 / net[4 * k + 3]);
    }

    /** Homogeneous control points, each left multiplied by its binomial, which cancels against its weight's. */
    private static double[] difference(Piece a, Piece b, double middle) {
        double widest = Math.scalb(1.0, Math.min(4, WIDEST_MAP / b.degree()));
        double ratio = Math.max(1 / widest, Math.min(widest, middle / (1 - middle)));
        double[] binomialsA = Binomials.row(a.degree());
        double[] binomialsB = Binomials.row(b.degree());
        double[] net = new double[a.net.length + b.net.length - 4];
        double power = 1;
        for (int j = 0; j < b.net.length; j += 4, power *= ratio) {
            double factor = power * binomialsB[j / 4];
            double x = factor * b.net[j], y = factor * b.net[j + 1], z = factor * b.net[j + 2];
            double w = factor * b.net[j + 3];
            for (int i = 0; i < a.net.length; i += 4) {
                double binomial = binomialsA[i / 4];
                double weight = a.net[i + 3];
                net[i + j] += binomial * (a.net[i] * w - x * weight);
                net[i + j + 1] += binomial * (a.net[i + 1] * w - y * weight);
                net[i + j + 2] += binomial * (a.net[i + 2] * w - z * weight);
                net[i + j + 3] += binomial * weight * w;
            }
        }
        return net;
    }
}
