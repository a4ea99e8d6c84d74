package dev.batten.nurbs.internal.feature;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.eval.Evaluator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The derivatives of a curve at a point, each with the size below which it cannot be told from zero. */
final class Jet {
    /** The roundings that a computed point or vector may carry, with room to spare. */
    private static final double ROUNDING = 32 * Rounding.UNIT;

    /** Estimated derivatives are known to the sixth. */
    private static final int ESTIMATED_ORDER = 6;

    /** How much each order of estimation magnifies errors, for a piece of unit width. Found by trial, with room. */
    private static final double ESTIMATION_LOSS = 300;

    private final List<Vec3> derivatives;
    private final double[] noise;

    private Jet(List<Vec3> derivatives, double[] noise) {
        this.derivatives = derivatives;
        this.noise = noise;
    }

    /** A span of degree p is spanned by its first p derivatives. Each divides differences by a window of knots. */
    static Jet ofSpline(Spline spline, Evaluator evaluator, int span, double u) {
        List<Vec3> derivatives = evaluator.spanDerivativesAt(span, u);
        KnotVector knots = spline.knots();
        int degree = spline.degree();
        double[] noise = new double[derivatives.size()];
        for (int i = span - degree; i <= span; i++) {
            if (spline.weight(i) > 0) {
                noise[0] = Math.max(noise[0], ROUNDING * spline.point(i).length());
            }
        }
        for (int k = 1; k < noise.length; k++) {
            int reach = degree - k + 1;
            double window = Double.POSITIVE_INFINITY;
            for (int i = span - reach + 1; i <= span; i++) {
                window = Math.min(window, knots.get(i + reach) - knots.get(i));
            }
            noise[k] = noise[k - 1] * 2 * reach * ((knots.get(span + 1) - knots.get(span)) / window);
        }
        return new Jet(derivatives, noise);
    }

    /** For a curve with formulas for its derivatives and no point of zero speed. */
    static Jet ofFormulas(Curve curve, double u, Side side) {
        List<Vec3> derivatives = curve.derivativesAt(u, 3, side);
        return new Jet(derivatives, new double[derivatives.size()]);
    }

    /** For a curve whose derivatives may be estimates from the points of a smooth piece. */
    static Jet ofEstimates(Sampler curve, double u, Side side, Interval piece) {
        List<Vec3> derivatives = curve.derivativesAt(u, ESTIMATED_ORDER, side);
        double[] noise = new double[derivatives.size()];
        // The point itself may happen to be the origin, so others of the piece set the scale of rounding too.
        noise[0] = ROUNDING
                * DoubleStream.of(u, piece.at(0.2), piece.at(0.5))
                        .map(at -> curve.pointAt(at).length())
                        .sum();
        for (int k = 1; k < noise.length; k++) {
            noise[k] = noise[k - 1] * ESTIMATION_LOSS / piece.length();
        }
        return new Jet(derivatives, noise);
    }

    /**
     * The lowest derivative above an order that leaves the space of some perpendicular unit vectors. Its part outside
     * that space is returned as a Taylor coefficient, for a parameter that runs away from the point on the given side.
     */
    Optional<Term> firstTerm(int above, Side side, Vec3... spanned) {
        double factor = 1;
        for (int k = 1; k < noise.length; k++) {
            factor /= side == Side.AFTER ? k : -k;
            Vec3 rest = derivatives.get(k);
            for (Vec3 unit : spanned) {
                rest = rest.minus(unit.times(unit.dot(rest)));
            }
            if (k > above
                    && rest.length() > noise[k] + ROUNDING * derivatives.get(k).length()) {
                return Optional.of(new Term(
                        k,
                        rest.normalized().times(Math.signum(factor)),
                        rest.length() * Math.abs(factor),
                        noise[k] / rest.length()));
            }
        }
        return Optional.empty();
    }

    /** A Taylor coefficient as its unit direction and its size, with the share of that which may be noise. */
    record Term(int order, Vec3 direction, double size, double doubt) {}
}
