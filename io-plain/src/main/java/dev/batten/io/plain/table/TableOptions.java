package dev.batten.io.plain.table;

import dev.batten.io.plain.text.Excerpt;
import dev.batten.io.plain.text.TextInput;
import dev.batten.spi.FormatException;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the caller has settled, so that it need not be told from the file.
 *
 * @param separators those still possible
 * @param decimals likewise
 * @param columns those of x, y and perhaps z, counted from 0; empty if not given
 * @param skipped whether a line is to be left out
 */
record TableOptions(
        List<Separator> separators,
        List<Decimal> decimals,
        List<Integer> columns,
        Blocks.Rule blocks,
        IntPredicate skipped,
        LengthUnit unit,
        boolean unitGiven) {

    static final List<Parameter> PARAMETERS = List.of(
            text(
                    "columns",
                    "the columns of x, y and perhaps z, counted from 1, such as 2,3; otherwise as the header says"),
            text("separator", "tab, semicolon, comma or space; otherwise whichever fits the rows"),
            text("decimal", "point or comma, the other then grouping thousands; otherwise whichever fits the rows"),
            text("blocks", "join or separate; otherwise blocks are separate curves, unless an airfoil's two sides"),
            text("skip", "lines to leave out, such as 1-3,17"),
            text("units", "the unit that the table's numbers are in; otherwise mm"),
            TextInput.ENCODING);

    private static Parameter text(String name, String description) {
        return Parameter.optional(name, Parameter.Kind.TEXT, description);
    }

    static TableOptions of(Values values) throws FormatException {
        return new TableOptions(
                choices(values, "separator", Separator.values()),
                choices(values, "decimal", Decimal.values()),
                values.has("columns") ? columns(values.text("columns")) : List.of(),
                choices(values, "blocks", Blocks.Rule.values()).get(0),
                values.has("skip") ? lines(values.text("skip")) : line -> false,
                values.has("units") ? unit(values.text("units")) : LengthUnit.MILLIMETRE,
                values.has("units"));
    }

    /** The word by which an option names a choice. */
    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static <E extends Enum<E>> List<E> choices(Values values, String key, E[] all) throws FormatException {
        if (!values.has(key)) {
            return List.of(all);
        }
        for (E choice : all) {
            if (word(choice).equalsIgnoreCase(values.text(key))) {
                return List.of(choice);
            }
        }
        String words = Stream.of(all).map(TableOptions::word).collect(Collectors.joining(", "));
        throw wrong(key, values.text(key), "one of " + words);
    }

    private static List<Integer> columns(String text) throws FormatException {
        if (text.matches("[1-9]\\d{0,3}(, ?[1-9]\\d{0,3}){1,2}")) {
            List<Integer> columns = Arrays.stream(text.split(", ?"))
                    .map(n -> Integer.parseInt(n) - 1)
                    .toList();
            if (columns.stream().distinct().count() == columns.size()) {
                return columns;
            }
        }
        throw wrong("columns", text, "two or three different numbers from 1 up, such as 2,3");
    }

    private static IntPredicate lines(String text) throws FormatException {
        List<int[]> ranges = new ArrayList<>();
        for (String range : text.split(", ?", -1)) {
            int[] ends = range.matches("\\d{1,9}(-\\d{1,9})?")
                    ? Arrays.stream(range.split("-"))
                            .mapToInt(Integer::parseInt)
                            .toArray()
                    : new int[] {0};
            if (ends[0] < 1 || ends[0] > ends[ends.length - 1]) {
                throw wrong("skip", text, "line numbers or ranges of them, such as 1-3,17");
            }
            ranges.add(ends);
        }
        return line -> ranges.stream().anyMatch(ends -> line >= ends[0] && line <= ends[ends.length - 1]);
    }

    private static LengthUnit unit(String symbol) throws FormatException {
        try {
            return LengthUnit.fromSymbol(symbol);
        } catch (IllegalArgumentException e) {
            throw new FormatException("option units", e);
        }
    }

    private static FormatException wrong(String key, String value, String expected) {
        return new FormatException("option " + key, "it is " + Excerpt.of(value) + ", but must be " + expected);
    }
}
