package dev.batten.io.plain.table;

import dev.batten.io.plain.text.Excerpt;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells a table's dialect by trying each on its first lines. If two do equally well and disagree, neither is taken. */
final class Dialects {
    private Dialects() {}

    /**
     * The commonest pattern of numbers among the rows.
     *
     * @param score two for each row with that pattern, or one if it also has digits that make no number
     */
    record Pattern(BitSet numeric, int score) {}

    static Dialect detect(List<Line> sample, TableOptions options) throws FormatException {
        List<Dialect> best = new ArrayList<>();
        int bestScore = 1;
        for (Dialect dialect : candidates(sample, options)) {
            int score = commonest(sample, dialect).score();
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score == bestScore) {
                best.add(dialect);
            }
        }
        if (best.isEmpty()) {
            throw new FormatException(
                    sample.size() < 2
                            ? "line 1"
                            : "lines 1-" + sample.get(sample.size() - 1).number(),
                    (sample.isEmpty() ? "the file is empty" : "there are no points")
                            + "; a point is a row of two or three numbers, split by commas, semicolons, tabs or spaces");
        }
        Dialect first = best.get(0);
        for (Dialect rival : best.subList(1, best.size())) {
            requireAgreement(sample, first, rival);
        }
        if (first.decimal() == Decimal.COMMA
                && first.separator() != Separator.SEMICOLON
                && options.decimals().size() > 1) {
            requireNoThousands(sample, first);
        }
        return first;
    }

    private static List<Dialect> candidates(List<Line> sample, TableOptions options) {
        List<Dialect> candidates = new ArrayList<>();
        for (Separator separator : options.separators()) {
            for (Decimal decimal : options.decimals()) {
                boolean given = options.decimals().size() == 1;
                if ((separator == Separator.SPACE || holds(sample, separator.mark))
                        && (given || decimal == Decimal.POINT || holds(sample, decimal.mark))) {
                    String sure = separator == Separator.COMMA ? "'" : "' ";
                    Dialect grouped = new Dialect(separator, decimal, sure + decimal.thousands);
                    candidates.add(
                            given || showsGrouping(sample, grouped) ? grouped : new Dialect(separator, decimal, sure));
                }
            }
        }
        return candidates;
    }

    private static boolean holds(List<Line> sample, char mark) {
        for (Line line : sample) {
            if (line.text().indexOf(mark) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Only a number with both marks, such as 1.234,5, shows that 1.400 is over a thousand. */
    private static boolean showsGrouping(List<Line> sample, Dialect grouped) {
        for (Line line : sample) {
            if (line.text().contains(".") && line.text().contains(",")) {
                for (String cell : grouped.cells(line)) {
                    if (cell.contains(".") && cell.contains(",") && grouped.isNumber(cell)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    static Pattern commonest(List<Line> sample, Dialect dialect) {
        Map<BitSet, Integer> scores = new LinkedHashMap<>();
        for (Line line : sample) {
            List<String> cells = dialect.cells(line);
            BitSet numeric = dialect.numeric(cells);
            if (numeric.cardinality() >= 2) {
                scores.put(numeric, scores.getOrDefault(numeric, 0) + (hasStrayDigits(cells, numeric) ? 1 : 2));
            }
        }
        Pattern best = new Pattern(new BitSet(), 0);
        for (Map.Entry<BitSet, Integer> entry : scores.entrySet()) {
            best = entry.getValue() > best.score() ? new Pattern(entry.getKey(), entry.getValue()) : best;
        }
        return best;
    }

    private static boolean hasStrayDigits(List<String> cells, BitSet numeric) {
        for (int i = numeric.nextClearBit(0); i < cells.size(); i = numeric.nextClearBit(i + 1)) {
            if (cells.get(i).chars().anyMatch(Character::isDigit)) {
                return true;
            }
        }
        return false;
    }

    private static void requireAgreement(List<Line> sample, Dialect one, Dialect other) throws FormatException {
        for (Line line : sample) {
            List<Double> first = numbers(line, one);
            List<Double> second = numbers(line, other);
            if (first.size() >= 2 && second.size() >= 2 && !first.equals(second)) {
                throw line.refusal(Excerpt.of(line.raw()) + " can be read two ways; settle it with the options "
                        + asOptions(one) + ", or " + asOptions(other));
            }
        }
    }

    private static List<Double> numbers(Line line, Dialect dialect) {
        List<Double> numbers = new ArrayList<>();
        for (String cell : dialect.cells(line)) {
            if (dialect.isNumber(cell)) {
                numbers.add(dialect.number(cell));
            }
        }
        return numbers;
    }

    private static String asOptions(Dialect dialect) {
        return "separator=" + TableOptions.word(dialect.separator()) + " and decimal="
                + TableOptions.word(dialect.decimal());
    }

    /** Semicolons vouch for decimal commas. Without them, some comma must stand where none between thousands could. */
    private static void requireNoThousands(List<Line> sample, Dialect dialect) throws FormatException {
        Dialect thousands = new Dialect(dialect.separator(), Decimal.POINT, ",");
        FormatException doubt = null;
        for (Line line : sample) {
            for (String cell : dialect.cells(line)) {
                if (cell.contains(",") && dialect.isNumber(cell)) {
                    if (!thousands.isNumber(cell)) {
                        return;
                    }
                    doubt = doubt != null
                            ? doubt
                            : line.refusal(
                                    "the comma in " + Excerpt.of(cell)
                                            + " may start a fraction or group thousands; settle it with the option decimal=comma or decimal=point");
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
    }
}
