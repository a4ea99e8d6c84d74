package dev.batten.io.plain.table;

import java.util.Collections;
import java.util.List;

/**
 * Where the coordinates stand in a row.
 *
 * @param axes the columns of x, y and z, counted from 0, with {@link #ABSENT} for a coordinate that is 0 throughout
 * @param fewest how many cells a row must have; with fewer, the rest may have slid into other columns
 * @param most the first cell in which a number is one too many, as when a decimal comma has split a cell in two
 * @param headerLine the number of the line that names them, or 0
 */
record Columns(List<Integer> axes, int fewest, int most, int headerLine) {
    static final int ABSENT = -1;

    Columns withAxes(List<Integer> others) {
        return new Columns(List.copyOf(others), Math.max(fewest, Collections.max(others) + 1), most, headerLine);
    }

    /** Whether the rows are bare pairs, as in an airfoil table. */
    boolean arePairs() {
        return most == 2;
    }
}
