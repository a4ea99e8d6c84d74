package dev.batten.io.plain.table;

import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.internal.Rounding;
import dev.batten.io.plain.table.Remarks.Kind;
import dev.batten.io.plain.text.Excerpt;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the lines of a table into points, text and broken rows. Text may stand before a block and after it. Between
 * two points of one block it can only be a broken row.
 */
final class RowReader {
    private static final Pattern PLACEHOLDER = Pattern.compile("[-.]+");

    /** What is left of a number that was lost or mistyped, as against a word. */
    private static final Pattern FAILED_NUMBER =
            Pattern.compile("(?i)|[-+]?(?:nan|inf|infinity|∞)|n/?a|null|none|[#?*].*|[-+.,]*\\d.*|\\S+ [-+.,\\d]+");

    private static final Pattern SIDE_TITLE = Pattern.compile("(?i)\\W*(?:upper|lower)\\b\\D*");
    private static final Pattern BRACKETED = Pattern.compile("\\( *[\\d.,]+ *\\)");

    /** MSES sets the elements of an airfoil apart with a row of two of these. */
    private static final double ELEMENT_BREAK = 999;

    private final Dialect dialect;
    private final Limits limits;
    private final Remarks remarks;
    private final Rows rows = new Rows();
    private final double[] point = new double[3];
    private Columns columns;
    private BitSet numeric = new BitSet();
    private int width;

    /** What has come since the last point: blank lines, the first text after them, and the first text of all. */
    private int gap;

    private @Nullable Line title;
    private @Nullable Line firstText;

    RowReader(Dialect dialect, Columns columns, Limits limits, Remarks remarks) {
        this.dialect = dialect;
        this.columns = columns;
        this.limits = limits;
        this.remarks = remarks;
    }

    Rows read(Lines lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isBlank()) {
                gap++;
            } else if (line.number() != columns.headerLine()) {
                take(line, dialect.cells(line));
            }
        }
        if (title != null) {
            remarks.add(Kind.TEXT, title.number());
        }
        return rows;
    }

    private void take(Line line, List<String> cells) throws FormatException {
        if (line.number() > columns.headerLine() && readPoint(cells)) {
            addPoint(line, cells);
        } else if (rows.size() > 0 && takeHeader(line)) {
            gap += line.isComment() ? 0 : 1;
        } else if (line.isComment()) {
            remarks.add(Kind.COMMENT, line.number());
        } else if (hasPlaceholder(cells)) {
            remarks.add(Kind.PLACEHOLDER, line.number());
        } else if (rows.size() == 0 && dialect.numeric(cells).cardinality() == cells.size() && isPreamble(cells)) {
            remarks.add(cells.size() == 1 ? Kind.COUNTS : Kind.LIMITS, line.number());
        } else if (line.number() > columns.headerLine() && looksLikeRow(cells)) {
            throw broken(line);
        } else {
            takeText(line);
        }
    }

    private boolean readPoint(List<String> cells) {
        if (cells.size() < columns.fewest() || hasSurplus(cells)) {
            return false;
        }
        for (int axis = 0; axis < 3; axis++) {
            int column = columns.axes().get(axis);
            point[axis] = column == Columns.ABSENT ? 0 : dialect.number(cells.get(column));
            if (!(Math.abs(point[axis]) <= Rounding.LARGEST)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSurplus(List<String> cells) {
        return cells.size() > columns.most() && dialect.isNumber(cells.get(columns.most()));
    }

    private void addPoint(Line line, List<String> cells) throws FormatException {
        if (rows.size() > 0 && gap == 0 && firstText != null) {
            throw broken(firstText);
        }
        if (isElementBreak()) {
            gap++;
            return;
        }
        if (rows.size() == 0 || gap > 0) {
            rows.starts.add(new Rows.Start(rows.size(), gap, title == null ? "" : nameIn(title)));
        }
        if (rows.size() == 0) {
            numeric = dialect.numeric(cells);
            width = cells.size();
        }
        if (line.raw().lastIndexOf('(') >= 0
                && BRACKETED.matcher(line.raw()).results().anyMatch(found -> cells.contains(inside(found.group())))) {
            remarks.add(Kind.BRACKETS, line.number());
        }
        try {
            limits.check(Limit.CONTROL_POINTS, rows.size() + 1L);
        } catch (LimitException e) {
            throw new FormatException("line " + line.number(), e);
        }
        rows.add(point, line.number());
        gap = 0;
        title = null;
        firstText = null;
    }

    private static String inside(String brackets) {
        return brackets.substring(1, brackets.length() - 1).strip();
    }

    /** An airfoil's chord is about 1, so next to its points this cannot be one. */
    private boolean isElementBreak() {
        return point[0] == ELEMENT_BREAK
                && point[1] == ELEMENT_BREAK
                && columns.arePairs()
                && rows.size() > 0
                && rows.point(rows.size() - 1).length() < 2;
    }

    private String nameIn(Line line) {
        List<String> cells = dialect.separator().split(line.raw());
        return Excerpt.oneLine(cells.size() == 1 ? cells.get(0) : line.raw().replaceFirst("(?<![,;\\s])[,;\\s]++$", ""))
                .strip();
    }

    /** A later block may have a header of its own, with another order. */
    private boolean takeHeader(Line line) throws FormatException {
        if (columns.headerLine() == 0 || (line.isComment() && gap == 0)) {
            return false;
        }
        Header header = Header.of(line, dialect.separator(), width);
        Optional<List<Integer>> axes = header.names().size() == width ? header.axes(numeric, width) : Optional.empty();
        axes.ifPresent(named -> columns = columns.withAxes(named));
        return axes.isPresent();
    }

    /** Whether dots or dashes stand for a coordinate, or for the whole row, and nothing else is wrong. */
    private boolean hasPlaceholder(List<String> cells) {
        boolean any = false;
        for (int column : columns.axes()) {
            if (column != Columns.ABSENT && column < cells.size()) {
                boolean placeholder = PLACEHOLDER.matcher(cells.get(column)).matches();
                if (!placeholder && !dialect.isNumber(cells.get(column))) {
                    return false;
                }
                any |= placeholder;
            }
        }
        return any && !hasSurplus(cells);
    }

    /** A count of the points, or the four or five limits that MSES puts above an airfoil. */
    private boolean isPreamble(List<String> numbers) {
        return numbers.size() == 1
                ? dialect.number(numbers.get(0)) % 1 == 0
                : numbers.size() >= 4 && columns.arePairs();
    }

    /** Tells a broken first or last row from a title or note, such as "NACA 2412" or "Thickness 0.12". */
    private boolean looksLikeRow(List<String> cells) {
        int numbers = 0;
        int words = 0;
        int lost = 0;
        for (int column : columns.axes()) {
            if (column != Columns.ABSENT && column < cells.size()) {
                String cell = cells.get(column);
                if (dialect.isNumber(cell)) {
                    numbers++;
                } else if (FAILED_NUMBER.matcher(cell).matches()) {
                    lost++;
                } else {
                    words++;
                }
            }
        }
        boolean underHeader = rows.size() == 0 && columns.headerLine() > 0;
        boolean prose = cells.size() > columns.most() && !hasSurplus(cells);
        if (numbers == 0) {
            return words == 0 && lost >= 2 && cells.size() == columns.most();
        }
        return underHeader || (!prose && (words == 0 || (numbers == 2 && dialect.separator() != Separator.SPACE)));
    }

    private void takeText(Line line) {
        gap += SIDE_TITLE.matcher(line.text()).matches() ? 1 : 0;
        firstText = firstText == null ? line : firstText;
        boolean opensBlock =
                rows.size() == 0 ? columns.headerLine() == 0 || line.number() < columns.headerLine() : gap > 0;
        if (title == null
                && opensBlock
                && !line.raw().startsWith("sep=")
                && line.raw().chars().anyMatch(Character::isLetterOrDigit)) {
            title = line;
        } else {
            remarks.add(Kind.TEXT, line.number());
        }
    }

    private FormatException broken(Line line) {
        List<String> cells = dialect.cells(line);
        String cure = "; mend the row, or leave it out with the option skip=" + line.number();
        for (int axis = 0; axis < 3; axis++) {
            int column = columns.axes().get(axis);
            String cell = column == Columns.ABSENT ? "0" : column < cells.size() ? cells.get(column) : "";
            if (!(Math.abs(dialect.number(cell)) <= Rounding.LARGEST)) {
                return line.refusal("xyz".charAt(axis)
                        + (cell.isEmpty() ? " is missing" : " is " + Excerpt.of(cell) + ruleBrokenBy(cell))
                        + cure);
            }
        }
        return line.refusal("the row has " + cells.size() + " cells, but the others have "
                + (hasSurplus(cells) ? columns.most() : columns.fewest()) + cure
                + ", or choose with the option columns");
    }

    private String ruleBrokenBy(String cell) {
        if (dialect.isNumber(cell)) {
            return ", but must be at most " + Rounding.LARGEST + " in size";
        }
        boolean otherMark = cell.indexOf(dialect.decimal().thousands) >= 0
                && FAILED_NUMBER.matcher(cell).matches();
        return ", which is not a number"
                + (otherMark
                        ? " with a decimal " + TableOptions.word(dialect.decimal()) + " (see the option decimal)"
                        : "");
    }
}
