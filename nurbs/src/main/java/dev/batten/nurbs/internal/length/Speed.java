package dev.batten.nurbs.internal.length;

import dev.batten.core.internal.Rounding;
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

    /** Both are padded to an even length, so that their terms come in pairs. */
    private final double[] squared;

    private final double[] weight;

    Speed(PowerForm form) {
        double[] c = form.coefficients();
        int degree = c.length / 4 - 1;
        int weightDegree = form.isRational() ? degree : 0;
        squared = squaredLength(hodograph(c, degree, weightDegree));
        weight = new double[weightDegree / 2 * 2 + 2];
        for (int k = 0; k <= weightDegree; k++) {
            weight[k] = c[4 * k + 3];
        }
    }

    /** The numerator a'w - aw' of the derivative, as x, y and z for each power in turn. */
    private static double[] hodograph(double[] c, int degree, int weightDegree) {
        double[] hodograph = new double[3 * (degree + Math.min(weightDegree, degree - 1))];
        for (int i = 0; i < degree && i <= weightDegree; i++) {
            double x = c[4 * i], y = c[4 * i + 1], z = c[4 * i + 2], w = c[4 * i + 3];
            double factor = 1;
            for (int j = 4 * i + 4, at = 6 * i; j < c.length; j += 4, at += 3, factor++) {
                hodograph[at] += factor * (c[j] * w - x * c[j + 3]);
                hodograph[at + 1] += factor * (c[j + 1] * w - y * c[j + 3]);
                hodograph[at + 2] += factor * (c[j + 2] * w - z * c[j + 3]);
            }
        }
        return hodograph;
    }

    private static double[] squaredLength(double[] v) {
        double[] squared = new double[v.length / 3 * 2];
        for (int i = 0, power = 0; i < v.length; i += 3, power += 2) {
            double x = v[i], y = v[i + 1], z = v[i + 2];
            squared[power] += x * x + y * y + z * z;
            for (int j = i + 3, at = power + 1; j < v.length; j += 3, at++) {
                squared[at] += 2 * (x * v[j] + y * v[j + 1] + z * v[j + 2]);
            }
        }
        return squared;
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
            double even = 0, odd = 0, evenWeight = 0, oddWeight = 0;
            double power = 1;
            for (int k = 0; k < squared.length; k += 2, power *= s * s) {
                even += squared[k] * power;
                odd += squared[k + 1] * power;
                if (k < weight.length) {
                    evenWeight += weight[k] * power;
                    oddWeight += weight[k + 1] * power;
                }
            }
            double after = (evenWeight + s * oddWeight) * (evenWeight + s * oddWeight);
            double before = (evenWeight - s * oddWeight) * (evenWeight - s * oddWeight);
            double both = Math.sqrt(even + s * odd) * before + Math.sqrt(even - s * odd) * after;
            sum += rule.weights[i] * both / (before * after);
        }
        return sum;
    }
}
