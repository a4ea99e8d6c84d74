package dev.batten.nurbs.internal.solve;

/** A positive definite banded system whose unknowns are points, coupled by symmetric 3 by 3 blocks. */
public final class SymmetricBand {
    private final int size;
    private final int reach;

    /** Entry (i, j) is at {@code i * stride + j + reach}. Two spare places a row take the top of a diagonal block. */
    private final double[] entries;

    private final int stride;
    private final double[] sides;

    /** For a number of points, each coupled to those up to {@code neighbours} places away. */
    public SymmetricBand(int points, int neighbours) {
        size = 3 * points;
        reach = 3 * Math.min(neighbours, points) + 2;
        stride = reach + 2;
        entries = new double[Math.multiplyExact(size, stride + 1)];
        sides = new double[size];
    }

    /** Adds a multiple of a block, given as xx xy xz yy yz zz, where {@code row >= column}. */
    public void addBlock(int row, int column, double factor, double[] block) {
        int at = 3 * row * stride + 3 * column + reach;
        entries[at] += factor * block[0];
        entries[at + 1] += factor * block[1];
        entries[at + 2] += factor * block[2];
        at += stride;
        entries[at] += factor * block[1];
        entries[at + 1] += factor * block[3];
        entries[at + 2] += factor * block[4];
        at += stride;
        entries[at] += factor * block[2];
        entries[at + 1] += factor * block[4];
        entries[at + 2] += factor * block[5];
    }

    public void addSide(int row, double x, double y, double z) {
        sides[3 * row] += x;
        sides[3 * row + 1] += y;
        sides[3 * row + 2] += z;
    }

    /**
     * Returns the unknowns as x0 y0 z0 x1 and so on, once, by Cholesky's method.
     *
     * @param damping what is added to the diagonal, which keeps an unknown near zero if little else decides it
     */
    public double[] solve(double damping) {
        for (int i = 0; i < size; i++) {
            int row = i * stride + reach;
            int first = Math.max(0, i - reach);
            // So little of the diagonal changes no sound unknown, yet outweighs the rounding that could undo a pivot.
            double floor = damping + 1e-13 * entries[row + i];
            for (int j = first; j <= i; j++) {
                int other = j * stride + reach;
                double sum = entries[row + j];
                for (int k = first; k < j; k++) {
                    sum -= entries[row + k] * entries[other + k];
                }
                entries[row + j] = j < i ? sum * entries[other + j] : 1 / Math.sqrt(Math.max(sum, 0) + floor);
            }
            for (int k = first; k < i; k++) {
                sides[i] -= entries[row + k] * sides[k];
            }
            sides[i] *= entries[row + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            int row = i * stride + reach;
            sides[i] *= entries[row + i];
            for (int k = Math.max(0, i - reach); k < i; k++) {
                sides[k] -= entries[row + k] * sides[i];
            }
        }
        return sides;
    }
}
