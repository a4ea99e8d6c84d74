package dev.batten.core.internal;

/** Derivatives of a quotient, by Leibniz's rule for numerator = quotient times denominator. */
public final class Quotients {
    private Quotients() {}

    /** Row k holds the k-th derivatives of some numerators, and is replaced by those of their quotients, if finite. */
    public static void divide(double[][] rows, double[] denominator) {
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            double binomial = 1;
            for (int i = 1; i <= k; i++) {
                binomial = binomial * (k - i + 1) / i;
                for (int j = 0; j < row.length && denominator[i] != 0; j++) {
                    row[j] -= binomial * denominator[i] * rows[k - i][j];
                }
            }
            for (int j = 0; j < row.length; j++) {
                row[j] /= denominator[0];
                if (!Double.isFinite(row[j])) {
                    throw new IllegalArgumentException("the derivative of order " + k + " is too large for a double");
                }
            }
        }
    }
}
