package dev.batten.io.plain.table;

import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the columns of the coordinates: by the options, else by the header, else by what the columns hold. */
final class ColumnFinder {
    /** Fewer rows count up by chance too often. */
    private static final int FEWEST_COUNTED = 3;

    /** A header may be followed by a row of units, a rule and a few comments, but is not far from its rows. */
    private static final int HEADER_REACH = 12;

    private final Dialect dialect;
    private final FormatContext context;
    private final BitSet numeric;
    private final List<List<String>> rows = new ArrayList<>();
    private final Line firstRow;

    /** The lines above the first row that may name its columns, the nearest first. */
    private final List<Header> headers = new ArrayList<>();

    private ColumnFinder(List<Line> sample, Dialect dialect, FormatContext context) {
        this.dialect = dialect;
        this.context = context;
        numeric = Dialects.commonest(sample, dialect).numeric();
        int first = 0;
        for (int i = 0; i < sample.size(); i++) {
            List<String> cells = dialect.cells(sample.get(i));
            if (dialect.numeric(cells).equals(numeric)) {
                first = rows.isEmpty() ? i : first;
                rows.add(cells);
            }
        }
        firstRow = sample.get(first);
        for (int i = first - 1; i >= 0 && headers.size() < HEADER_REACH; i--) {
            Line line = sample.get(i);
            if (!line.isBlank() && dialect.numeric(dialect.cells(line)).cardinality() < 2) {
                headers.add(Header.of(line, dialect.separator(), width()));
            }
        }
    }

    static Columns find(List<Line> sample, Dialect dialect, TableOptions options, FormatContext context)
            throws FormatException {
        ColumnFinder finder = new ColumnFinder(sample, dialect, context);
        if (!options.columns().isEmpty()) {
            List<Integer> axes = padded(options.columns());
            return new Columns(axes, Collections.max(axes) + 1, Integer.MAX_VALUE, 0);
        }
        for (Header header : finder.headers) {
            Optional<List<Integer>> axes = header.axes(finder.numeric, finder.width());
            if (axes.isPresent()) {
                header.unit()
                        .filter(unit -> unit != options.unit() && !options.unitGiven())
                        .ifPresent(unit -> context.note("the header speaks of " + unit.symbol() + ", but a table is in "
                                + options.unit().symbol() + " unless told: give the option units=" + unit.symbol()));
                return finder.columns(
                        axes.get(), header.names().size(), header.line().number());
            }
        }
        return finder.columns(padded(finder.byContent()), 0, 0);
    }

    private int width() {
        return rows.get(0).size();
    }

    private static List<Integer> padded(List<Integer> axes) {
        return List.of(axes.get(0), axes.get(1), axes.size() == 3 ? axes.get(2) : Columns.ABSENT);
    }

    private Columns columns(List<Integer> axes, int names, int headerLine) {
        List<Integer> unused = numeric.stream()
                .filter(column -> !axes.contains(column))
                .boxed()
                .toList();
        if (!unused.isEmpty()) {
            context.note("took the points from columns " + listed(axes) + " and left out "
                    + (unused.size() == 1 ? "column " : "columns ") + listed(unused));
        }
        int fewest = Math.max(Collections.max(axes) + 1, dialect.separator() == Separator.SPACE ? numeric.length() : 0);
        return new Columns(List.copyOf(axes), fewest, Math.max(names, numeric.length()), headerLine);
    }

    private List<Integer> byContent() throws FormatException {
        List<Integer> all = numeric.stream().boxed().toList();
        if (all.size() == 2) {
            return all;
        }
        int first = all.get(0);
        List<Integer> rest = all.subList(1, all.size());
        boolean named =
                headers.stream().anyMatch(header -> header.names().size() == width() && header.namesCounter(first));
        if (rest.size() <= 3 && (named || (rest.size() == 3 && countsRows(first)))) {
            return rest;
        }
        if (all.size() > 3) {
            List<Integer> likely = countsRows(first) ? rest : all;
            throw firstRow.refusal("there are " + all.size() + " columns of numbers and no header that names x and y;"
                    + " choose with an option such as columns=" + listed(likely.subList(0, 2)) + " or columns="
                    + listed(likely.subList(0, 3)));
        }
        // With the last column constant, the other reading would be a straight line: the first is then x.
        double start = dialect.number(rows.get(0).get(first));
        if (risesByOnes(first) && (start == 0 || start == 1) && !isConstant(all.get(2))) {
            if (isWhole(first) && !(start == 0 && isWhole(all.get(1)) && isWhole(all.get(2)))) {
                throw firstRow.refusal(
                        "column " + (first + 1) + " may number the rows or be x; settle it with the option"
                                + " columns=" + listed(rest) + " or columns=" + listed(all));
            }
            context.note("took column " + (first + 1) + " as x; if it numbers the rows, give the option columns="
                    + listed(rest));
        }
        return all;
    }

    private boolean countsRows(int column) {
        return isWhole(column) && risesByOnes(column);
    }

    /** It may start again for each block, and miss a skipped row or two. */
    private boolean risesByOnes(int column) {
        if (rows.size() < FEWEST_COUNTED) {
            return false;
        }
        double start = dialect.number(rows.get(0).get(column));
        int steps = 0;
        for (int i = 1; i < rows.size(); i++) {
            double value = dialect.number(rows.get(i).get(column));
            double step = value - dialect.number(rows.get(i - 1).get(column));
            if (step < 1 && value != start) {
                return false;
            }
            steps += step == 1 ? 1 : 0;
        }
        return 2 * steps > rows.size();
    }

    private boolean isWhole(int column) {
        return rows.stream().allMatch(row -> row.get(column).chars().allMatch(c -> c == '-' || Character.isDigit(c)));
    }

    private boolean isConstant(int column) {
        return rows.stream()
                        .mapToDouble(row -> dialect.number(row.get(column)) + 0.0)
                        .distinct()
                        .count()
                == 1;
    }

    private static String listed(List<Integer> columns) {
        return columns.stream()
                .filter(column -> column != Columns.ABSENT)
                .map(column -> String.valueOf(column + 1))
                .collect(Collectors.joining(","));
    }
}
