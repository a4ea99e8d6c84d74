package dev.batten.nurbs.internal;

/** Rows of Pascal's triangle. They are exact up to row 56, and good to a few roundings beyond. */
public final class Binomials {
    /** Enough for the product of three polynomials of degree 25. */
    private static final double[][] ROWS = new double[76][];

    static {
        ROWS[0] = new double[] {1};
        for (int n = 1; n < ROWS.length; n++) {
            ROWS[n] = next(ROWS[n - 1]);
        }
    }

    private Binomials() {}

    /** The n + 1 coefficients, for reading: the array may be shared. */
    public static double[] row(int n) {
        double[] row = ROWS[Math.min(n, ROWS.length - 1)];
        while (row.length <= n) {
            row = next(row);
        }
        return row;
    }

    private static double[] next(double[] row) {
        double[] next = new double[row.length + 1];
        for (int i = 0; i < row.length; i++) {
            next[i] += row[i];
            next[i + 1] = row[i];
        }
        return next;
    }
}
