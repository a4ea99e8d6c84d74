package dev.batten.nurbs.internal.feature;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Polynomials;
import dev.batten.nurbs.internal.bezier.Roots;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * The velocity along a piece and its derivative, with bounds on what errors in the control points could make of them.
 * The velocity is times the squared weight, which makes it a polynomial and changes no direction.
 */
final class Motion {
    private final double[][] velocity;
    private final double[][] change;
    private final double[] velocityNoise;
    private final double[] changeNoise;

    /** Each control point may be off by the noise. */
    Motion(Bezier piece, double noise) {
        velocity = piece.hodograph();
        change = Polynomials.scaledDerivative(velocity);
        // The formulas for those two, with each difference turned into a sum.
        double[] weights = piece.denominator();
        velocityNoise = new double[velocity[0].length];
        for (int j = 1; j < weights.length; j++) {
            for (int i = 0; i < j; i++) {
                velocityNoise[i + j - 1] += 2 * noise * (j - i) * weights[i] * weights[j];
            }
        }
        int degree = velocityNoise.length - 1;
        changeNoise = new double[degree];
        Arrays.setAll(changeNoise, i -> (i + 1) * velocityNoise[i + 1] + (degree - i) * velocityNoise[i]);
    }

    /** The velocity, unless it is lost in the noise. */
    Optional<Vec3> heading(double t) {
        Vec3 value = Polynomials.scaledValue(velocity, t);
        return value.length() > Polynomials.scaledValue(velocityNoise, t) ? Optional.of(value) : Optional.empty();
    }

    /** The unit binormal, unless the bend is lost in the noise. */
    Optional<Vec3> binormal(double t) {
        Vec3 first = Polynomials.scaledValue(velocity, t);
        Vec3 second = Polynomials.scaledValue(change, t);
        double firstNoise = Polynomials.scaledValue(velocityNoise, t);
        double secondNoise = Polynomials.scaledValue(changeNoise, t);
        Vec3 product = first.cross(second);
        return product.length() > (first.length() + firstNoise) * secondNoise + second.length() * firstNoise
                ? Optional.of(product.normalized())
                : Optional.empty();
    }

    /** Reports the extremes of the velocity's length, among which are its zeros. */
    void slowPoints(DoubleConsumer found) {
        Roots.find(Polynomials.dot(velocity, change), found);
    }

    /** Reports the roots of the bend's largest coordinate, among which are the points where the binormal flips. */
    void flatPoints(DoubleConsumer found) {
        List<double[]> bend = Arrays.asList(Polynomials.cross(velocity, change));
        Roots.find(Collections.max(bend, Comparator.comparingDouble(Motion::size)), found);
    }

    private static double size(double[] coefficients) {
        return Arrays.stream(coefficients).map(Math::abs).sum();
    }
}
