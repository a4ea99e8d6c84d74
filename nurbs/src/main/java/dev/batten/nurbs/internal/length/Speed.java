package dev.batten.nurbs.internal.length;

import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.bezier.Polynomials;
import dev.batten.nurbs.internal.bezier.PowerForm;
import java.util.OptionalDouble;

/**
 * The speed along a piece, as the root of one polynomial over the square of another, and its integral with a bound.
 *
 * <p>Where neither polynomial has a root in a complex disc, the speed is analytic there. If it is at most M on the
 * ellipse in that disc with foci ±1 and half axes that sum to ρ, then Gauss's rule with n nodes is off by at most
 * 64 M ρ^(2 - 2n) / (15 (ρ² - 1)). So the number of nodes is known before any is evaluated.
 */
final class Speed {
    /** The radii that are tried, each about halving what the one before gains a node. The last needs some 30 nodes. */
    private static final Disc[] DISCS = {new Disc(4), new Disc(2.2), new Disc(1.5), new Disc(1.2), new Disc(1.08)};

    /** The weight must keep this share of its middle value on the disc, or M, which has its square, grows too large. */
    private static final double WEIGHT_KEPT = 0.1;

    private record Disc(double radius, double errorFactor, double pairsPerBit) {
        Disc(double radius) {
            this(radius, radius + Math.sqrt(radius * radius - 1));
        }

        private Disc(double radius, double rho) {
            this(radius, 64.0 / 15 * rho * rho / (rho * rho - 1), StrictMath.log(2) / (4 * StrictMath.log(rho)));
        }
    }

    private final double[] squared;
    private final double[] weight;

    Speed(PowerForm form) {
        double[][] hodograph = form.hodograph();
        squared = Polynomials.dot(hodograph, hodograph);
        weight = form.denominator();
    }

    /** The integral within an error, or nothing if roots lie too near for that. */
    OptionalDouble integral(double error) {
        for (Disc disc : DISCS) {
            double variation = variation(squared, disc.radius);
            double leastWeight = weight[0] - variation(weight, disc.radius);
            if (variation < squared[0] && leastWeight > WEIGHT_KEPT) {
                double largest = Math.sqrt(squared[0] + variation) / (leastWeight * leastWeight);
                int bits = Math.getExponent(
                                disc.errorFactor * largest / Math.max(error, Rounding.UNIT * Math.sqrt(squared[0])))
                        + 1;
                int pairs = Math.max(1, (int) Math.ceil(bits * disc.pairsPerBit));
                return pairs <= GaussRule.MOST_PAIRS
                        ? OptionalDouble.of(integral(GaussRule.withPairs(pairs)))
                        : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** A bound on how far a polynomial strays from its value at 0, on a disc. */
    private static double variation(double[] coefficients, double radius) {
        double sum = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            sum = (sum + Math.abs(coefficients[k])) * radius;
        }
        return sum;
    }

    /** The even and odd terms are summed apart, which gives the values at s and -s for the price of one. */
    private double integral(GaussRule rule) {
        double sum = 0;
        for (int i = 0; i < rule.nodes.length; i++) {
            double s = rule.nodes[i];
            double even = everyOther(squared, 0, s * s);
            double odd = everyOther(squared, 1, s * s) * s;
            double evenWeight = everyOther(weight, 0, s * s);
            double oddWeight = everyOther(weight, 1, s * s) * s;
            double after = (evenWeight + oddWeight) * (evenWeight + oddWeight);
            double before = (evenWeight - oddWeight) * (evenWeight - oddWeight);
            sum += rule.weights[i]
                    * (Math.sqrt(even + odd) * before + Math.sqrt(even - odd) * after)
                    / (before * after);
        }
        return sum;
    }

    private static double everyOther(double[] coefficients, int first, double square) {
        double sum = 0;
        double power = 1;
        for (int k = first; k < coefficients.length; k += 2, power *= square) {
            sum += coefficients[k] * power;
        }
        return sum;
    }
}
