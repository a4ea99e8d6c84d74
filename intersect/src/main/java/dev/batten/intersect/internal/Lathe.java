package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Binomials;
import dev.batten.nurbs.internal.bezier.Polynomials;

/**
 * Bounds the distance between two pieces by turning them about an axis. Turning keeps each point's radius and height, and
 * no two points are nearer than those differ. Any axis gives a true bound; that of a circle gives the exact distance to
 * whatever shares the axis, where flat bounds would need the circle cut into a million parts.
 */
record Lathe(Vec3 centre, Vec3 axis) {
    /** The roundings of a point's distance from the centre that a degree may cost: in a projection, a product and a sum. */
    private static final int ROUNDINGS_PER_DEGREE = 16;

    /** A circle shows while its pieces are large, so those that bulge less, as a share of their length, are not tried. */
    private static final double LEAST_BULGE = 0x1p-10;

    /** Whether two pieces lie further apart than the distance, seen from the axis of the one that bulges more. */
    static boolean separates(Piece a, Piece b, double distance) {
        Piece bent = a.bulge > b.bulge ? a : b;
        if (!(bent.bulge > LEAST_BULGE * bent.length && a.isEven() && b.isEven())) {
            return false;
        }
        Lathe lathe = through(bent.start, bent.pointAt(0.5), bent.end());
        return lathe.profile(a).distanceTo(lathe.profile(b)) > distance;
    }

    /** The axis of the circle through three points. If they lie in a row it is NaN, which separates nothing. */
    private static Lathe through(Vec3 start, Vec3 middle, Vec3 end) {
        double size = start.distanceTo(end) + start.distanceTo(middle); // Keeps fifth powers in range.
        Vec3 a = start.minus(middle).times(1 / size);
        Vec3 b = end.minus(middle).times(1 / size);
        Vec3 normal = a.cross(b);
        Vec3 inwards = b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal);
        return new Lathe(
                middle.plus(inwards.times(size / (2 * normal.dot(normal)))), normal.times(1 / normal.length()));
    }

    /** A rectangle that holds the radius and the height of every point of a piece. */
    private record Profile(double inner, double outer, double bottom, double top) {
        double distanceTo(Profile other) {
            return Math.hypot(
                    Math.max(0, Math.max(inner - other.outer, other.inner - outer)),
                    Math.max(0, Math.max(bottom - other.top, other.bottom - top)));
        }
    }

    /** The squared radius is a rational Bézier function of twice the degree, which its coefficients bound. */
    private Profile profile(Piece piece) {
        double[] binomials = Binomials.row(piece.degree());
        double[] weights = new double[binomials.length];
        double[][] spokes = new double[3][binomials.length];
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < binomials.length; i++) {
            if (piece.hasControl(i)) {
                Vec3 offset = piece.control(i).minus(centre);
                double height = offset.dot(axis);
                bottom = Math.min(bottom, height);
                top = Math.max(top, height);
                weights[i] = binomials[i] * piece.net[4 * i + 3];
                Vec3 spoke = offset.minus(axis.times(height)).times(weights[i]);
                spokes[0][i] = spoke.x();
                spokes[1][i] = spoke.y();
                spokes[2][i] = spoke.z();
            }
        }
        double[] squares = Polynomials.dot(spokes, spokes);
        double[] squaredWeights = new double[squares.length];
        Polynomials.addProduct(squaredWeights, 1, weights, weights);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < squares.length; i++) {
            if (squaredWeights[i] > 0) {
                least = Math.min(least, squares[i] / squaredWeights[i]);
                most = Math.max(most, squares[i] / squaredWeights[i]);
            }
        }
        double share = ROUNDINGS_PER_DEGREE * piece.degree() * Rounding.UNIT;
        double noise = share * (piece.start.distanceTo(centre) + piece.size());
        return new Profile(
                Math.sqrt(Math.max(0, least - share * most)) - noise,
                Math.sqrt(most) + noise,
                bottom - noise,
                top + noise);
    }
}
