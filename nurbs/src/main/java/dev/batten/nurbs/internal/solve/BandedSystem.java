package dev.batten.nurbs.internal.solve;

/**
 * A square linear system for points, whose rows each touch a few neighbouring unknowns. Rows are eliminated as they
 * come, with the larger of each pair as the pivot, so time and memory are linear if they come from left to right.
 */
public final class BandedSystem {
    private final int size;
    private final int width;

    /** Row i of the triangular factor: its entries from column i on. A zero first marks a row still to come. */
    private final double[] band;

    private final double[] sides;

    public BandedSystem(int size, int width) {
        this.size = size;
        this.width = width;
        band = new double[Math.multiplyExact(size, width)];
        sides = new double[3 * size];
    }

    /** Adds the equation with these factors on the unknowns from {@code first} on. The array is used up. */
    public void add(int first, double[] row, double x, double y, double z) {
        for (int column = first; column < size; column++) {
            int at = column * width;
            double keptX = sides[3 * column];
            double keptY = sides[3 * column + 1];
            double keptZ = sides[3 * column + 2];
            if (Math.abs(row[0]) > Math.abs(band[at])) {
                for (int k = 0; k < width; k++) {
                    double kept = band[at + k];
                    band[at + k] = row[k];
                    row[k] = kept;
                }
                sides[3 * column] = x;
                sides[3 * column + 1] = y;
                sides[3 * column + 2] = z;
                if (row[0] == 0) {
                    return;
                }
                x = keptX;
                y = keptY;
                z = keptZ;
            }
            double factor = row[0] == 0 ? 0 : row[0] / band[at];
            for (int k = 1; k < width; k++) {
                row[k - 1] = row[k] - factor * band[at + k];
            }
            row[width - 1] = 0;
            x -= factor * sides[3 * column];
            y -= factor * sides[3 * column + 1];
            z -= factor * sides[3 * column + 2];
        }
    }

    /** Returns the unknowns as x0 y0 z0 x1 and so on, once. If the system is singular, some are not finite. */
    public double[] solve() {
        for (int i = size - 1; i >= 0; i--) {
            double x = sides[3 * i];
            double y = sides[3 * i + 1];
            double z = sides[3 * i + 2];
            for (int k = Math.min(width, size - i) - 1; k > 0; k--) {
                double entry = band[i * width + k];
                x -= entry * sides[3 * (i + k)];
                y -= entry * sides[3 * (i + k) + 1];
                z -= entry * sides[3 * (i + k) + 2];
            }
            double inverse = 1 / band[i * width];
            sides[3 * i] = x * inverse;
            sides[3 * i + 1] = y * inverse;
            sides[3 * i + 2] = z * inverse;
        }
        return sides;
    }
}
