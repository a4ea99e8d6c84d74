package dev.batten.io.plain.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.BitSet;
import java.util.List;

/**
 * How a table writes its cells and numbers.
 *
 * @param grouping the characters that may stand between thousands
 */
record Dialect(Separator separator, Decimal decimal, String grouping) {
    List<String> cells(Line line) {
        return separator.split(line.text());
    }

    /** Which of the cells hold numbers. */
    BitSet numeric(List<String> cells) {
        BitSet numeric = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            numeric.set(i, isNumber(cells.get(i)));
        }
        return numeric;
    }

    boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** The cell's value, or NaN if it is no number. Fortran's exponent letter D counts as E. */
    double number(String cell) {
        int start = afterSign(cell, 0);
        int whole = afterDigits(cell, start);
        int end = afterGroups(cell, start, whole);
        boolean plain = end == whole;
        int digits = end - start;
        if (end < cell.length() && cell.charAt(end) == decimal.mark) {
            int fraction = afterDigits(cell, end + 1) - end - 1;
            if (fraction == 0 && decimal == Decimal.COMMA) {
                return Double.NaN; // "1, 2" is a list.
            }
            digits += fraction;
            end += fraction + 1;
            plain &= decimal == Decimal.POINT;
        }
        if (end < cell.length() && "eEdD".indexOf(cell.charAt(end)) >= 0) {
            plain &= Character.toUpperCase(cell.charAt(end)) == 'E';
            int exponent = afterSign(cell, end + 1);
            end = afterDigits(cell, exponent) > exponent ? afterDigits(cell, exponent) : end;
        }
        return digits == 0 || end < cell.length()
                ? Double.NaN
                : NumberInput.parseDouble(plain ? cell : plain(cell), true);
    }

    /** Passes groups of three digits, if from one to three come before them. */
    private int afterGroups(String cell, int start, int whole) {
        int end = whole;
        if (whole > start && whole - start <= 3 && cell.charAt(start) != '0') {
            while (end < cell.length()
                    && grouping.indexOf(cell.charAt(end)) >= 0
                    && afterDigits(cell, end + 1) == end + 4) {
                end += 4;
            }
        }
        return end;
    }

    private String plain(String cell) {
        StringBuilder plain = new StringBuilder(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (grouping.indexOf(c) < 0) {
                plain.append(c == decimal.mark ? '.' : c == 'd' || c == 'D' ? 'e' : c);
            }
        }
        return plain.toString();
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int at) {
        int end = at;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
