package dev.batten.nurbs.internal.bezier;

import dev.batten.core.Vec3;

/**
 * Arithmetic on scaled polynomials: the coefficients of the terms t^i (1 - t)^(n - i), which are Bézier coefficients times
 * binomials. They multiply as the coefficients of powers do, and are as well conditioned as Bézier's.
 */
public final class Polynomials {
    private Polynomials() {}

    /** Adds a multiple of the product of two polynomials to a sum that has room for it. */
    public static void addProduct(double[] sum, double factor, double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            double term = factor * a[i];
            for (int j = 0; j < b.length; j++) {
                sum[i + j] += term * b[j];
            }
        }
    }

    /** The scalar product of two vectors of polynomials. */
    public static double[] dot(double[][] a, double[][] b) {
        double[] sum = new double[a[0].length + b[0].length - 1];
        for (int c = 0; c < 3; c++) {
            addProduct(sum, 1, a[c], b[c]);
        }
        return sum;
    }

    /** The vector product of two vectors of polynomials. */
    public static double[][] cross(double[][] a, double[][] b) {
        double[][] result = new double[3][a[0].length + b[0].length - 1];
        for (int c = 0; c < 3; c++) {
            addProduct(result[c], 1, a[(c + 1) % 3], b[(c + 2) % 3]);
            addProduct(result[c], -1, a[(c + 2) % 3], b[(c + 1) % 3]);
        }
        return result;
    }

    /** The numerator a'w - aw' of the derivative of a / w, for polynomials of one degree, at least 1. */
    static double[] quotientSlope(double[] a, double[] w) {
        double[] slope = new double[2 * a.length - 3];
        for (int j = 1; j < a.length; j++) {
            for (int i = 0; i < j; i++) {
                slope[i + j - 1] += (j - i) * (a[j] * w[i] - a[i] * w[j]);
            }
        }
        return slope;
    }

    /** The derivatives of a vector of scaled polynomials. */
    public static double[][] scaledDerivative(double[][] vector) {
        int degree = vector[0].length - 1;
        double[][] derivative = new double[3][Math.max(1, degree)];
        for (int c = 0; c < 3; c++) {
            for (int i = 0; i < degree; i++) {
                derivative[c][i] = (i + 1) * vector[c][i + 1] - (degree - i) * vector[c][i];
            }
        }
        return derivative;
    }

    /** The value of a scaled polynomial. */
    public static double scaledValue(double[] scaled, double t) {
        double value = 0;
        double power = 1;
        for (double coefficient : scaled) {
            value = value * (1 - t) + power * coefficient;
            power *= t;
        }
        return value;
    }

    /** The value of a vector of scaled polynomials. */
    public static Vec3 scaledValue(double[][] vector, double t) {
        return Vec3.of(scaledValue(vector[0], t), scaledValue(vector[1], t), scaledValue(vector[2], t));
    }
}
