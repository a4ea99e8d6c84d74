package dev.batten.io.plain.table;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The points of a table in the order of its lines, and where each block of them starts. */
final class Rows {
    /**
     * Where a block starts.
     *
     * @param gap the blank lines before it
     * @param title the line of text before it, or empty
     */
    record Start(int row, int gap, String title) {}

    final List<Start> starts = new ArrayList<>();

    private double[] xyz = new double[3 * 64];
    private int[] lines = new int[64];
    private int size;

    void add(double[] point, int line) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, size + size / 2);
            xyz = Arrays.copyOf(xyz, Math.multiplyExact(3, lines.length));
        }
        System.arraycopy(point, 0, xyz, 3 * size, 3);
        lines[size++] = line;
    }

    int size() {
        return size;
    }

    Vec3 point(int row) {
        return Vec3.fromArray(xyz, row);
    }

    int line(int row) {
        return lines[row];
    }
}
