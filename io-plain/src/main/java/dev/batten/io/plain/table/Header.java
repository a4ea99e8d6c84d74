package dev.batten.io.plain.table;

import dev.batten.io.plain.text.Excerpt;
import dev.batten.spi.FormatException;
import dev.batten.spi.LengthUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line that names the columns. */
record Header(Line line, List<String> names) {
    private static final String AXES = "xyz";

    /** A surveyor's words for x, y and z. */
    private static final List<String> BEARINGS = List.of("easting", "northing", "elevation");

    /** Their short forms, which could mean much else, and so count only where x and y have no better name. */
    private static final List<Pattern> SHORT_BEARINGS = Stream.of(
                    "e|east|lon|long|lng|longitude", "n|north|lat|latitude", "h|height|elev|alt|altitude")
            .map(words -> Pattern.compile("(?:" + words + ")(?![\\p{L}\\d])"))
            .toList();

    private static final String UNIT = "(?:[ _/(\\[]+(um|mm|cm|m|km|in|ft|mi|mil|uin)[)\\]]?)";

    /** The letter alone, or with no more than a unit or "over chord". */
    private static final Pattern BARE_AXIS = Pattern.compile("[xyz](?:/c|" + UNIT + ")?");

    /** The letter as a word of a longer name, such as "Position X" or "x_upper", or run together as in "xpos". */
    private static final Pattern AXIS =
            Pattern.compile("(?<!\\p{L})(?:pos|coord|pt|point)?([xyz])(?:c|pos|coord\\p{L}*|val\\p{L}*)?(?!\\p{L})");

    private static final Pattern COUNTER =
            Pattern.compile("|#|(?:i|id|idx|index|n|no|nr|num|number|pt|point|node)\\.?");

    /** Splits the line as the rows are split, or else in any way that gives it as many cells as they have. */
    static Header of(Line line, Separator separator, int width) {
        String text =
                line.raw().replaceFirst("^\\s*(?:#+(?![,;\\t])|//|[%!])", "").toLowerCase(Locale.ROOT);
        List<String> names = split(text, separator);
        if (names.size() == width) { // Only then, or a title such as "North East wall" would pass for a header.
            return new Header(line, withBearingsAsAxes(names));
        }
        for (Separator other : Separator.values()) {
            names = names.size() != width && split(text, other).size() == width ? split(text, other) : names;
        }
        return new Header(line, names.size() == 1 ? split(text, Separator.SPACE) : names);
    }

    /** Surveyors put north first, so reading by position would mirror the curve. */
    private static List<String> withBearingsAsAxes(List<String> names) {
        List<String> renamed = new ArrayList<>(names);
        for (int axis = 0; axis < AXES.length(); axis++) {
            int column = onlyMatch(SHORT_BEARINGS.get(axis), names);
            boolean taken = names.stream().map(Header::axisOf).toList().contains(axis);
            if (column != Columns.ABSENT && !taken) {
                renamed.set(
                        column,
                        SHORT_BEARINGS
                                .get(axis)
                                .matcher(names.get(column))
                                .replaceFirst(AXES.substring(axis, axis + 1)));
            } else if (axis < 2) {
                return names;
            }
        }
        return renamed;
    }

    private static int onlyMatch(Pattern start, List<String> names) {
        int[] columns = IntStream.range(0, names.size())
                .filter(column -> start.matcher(names.get(column)).lookingAt())
                .toArray();
        return columns.length == 1 ? columns[0] : Columns.ABSENT;
    }

    private static List<String> split(String text, Separator separator) {
        // A unit in brackets belongs to the name before it.
        return separator.split(separator == Separator.SPACE ? text.replaceAll("(?<=\\S) ++(?=[(\\[])", "") : text);
    }

    /** The columns of x, y and z, if this names at least two and can be matched to rows with these numbers. */
    Optional<List<Integer>> axes(BitSet numeric, int width) throws FormatException {
        List<Integer> named = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (axisOf(names.get(column)) != Columns.ABSENT) {
                named.add(column);
            }
        }
        if (named.stream().map(column -> axisOf(names.get(column))).distinct().count() < 2) {
            return Optional.empty();
        }
        List<Integer> axes = new ArrayList<>(List.of(columnOf(0, named), columnOf(1, named), columnOf(2, named)));
        boolean bare = named.stream().allMatch(column -> isBare(names.get(column)));
        boolean together = named.get(named.size() - 1) - named.get(0) < named.size();
        if (names.size() != width && together && named.size() == numeric.cardinality()) { // As in "# columns: y x".
            int[] columns = numeric.stream().toArray();
            axes.replaceAll(column -> column == Columns.ABSENT ? column : columns[named.indexOf(column)]);
        } else if (names.size() < numeric.length() && bare && !line.isComment()) {
            throw line.refusal("the header names " + names.size() + " columns, but the rows have " + numeric.length()
                    + "; if no number is split by its comma, choose with an option such as columns=2,3");
        } else if (names.size() < numeric.length()
                || (names.size() > width
                        && !(bare && together)
                        && !named.stream().allMatch(numeric::get))) {
            return Optional.empty();
        }
        return Optional.of(axes);
    }

    /** Among several names with the letter, such as "x" and "normal x", the only bare one is meant. */
    private int columnOf(int axis, List<Integer> named) throws FormatException {
        List<Integer> all = named.stream()
                .filter(column -> axisOf(names.get(column)) == axis)
                .toList();
        List<Integer> bare =
                all.stream().filter(column -> isBare(names.get(column))).toList();
        if (all.size() > 1 && bare.size() != 1) {
            throw line.refusal("both " + Excerpt.of(names.get(all.get(0))) + " and " + Excerpt.of(names.get(all.get(1)))
                    + " may be " + AXES.charAt(axis) + "; choose with an option such as columns=1,2");
        }
        return all.isEmpty() ? Columns.ABSENT : (bare.isEmpty() ? all : bare).get(0);
    }

    private static int axisOf(String name) {
        Matcher letter = AXIS.matcher(name);
        if (letter.find()) {
            return AXES.indexOf(letter.group(1));
        }
        return BEARINGS.indexOf(name.split("\\P{L}", 2)[0]);
    }

    private static boolean isBare(String name) {
        return BARE_AXIS.matcher(name).matches();
    }

    /** Whether it calls a column the number of the row. */
    boolean namesCounter(int column) {
        return column < names.size() && COUNTER.matcher(names.get(column)).matches();
    }

    /** The unit in the name of a coordinate, if there is one. */
    Optional<LengthUnit> unit() {
        for (String name : names) {
            Matcher bare = BARE_AXIS.matcher(name);
            if (bare.matches() && bare.group(1) != null) {
                return Optional.of(LengthUnit.fromSymbol(bare.group(1)));
            }
        }
        return Optional.empty();
    }
}
