package dev.batten.io.plain.table;

import dev.batten.spi.FormatContext;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** What was done to which lines, gathered into one note for each kind. */
final class Remarks {
    enum Kind {
        ASKED("skipped ", ", as asked"),
        COMMENT("skipped ", ": comment"),
        TEXT("skipped ", ": text, not a point"),
        COUNTS("skipped ", ": counts of points, not a point"),
        LIMITS("skipped ", ": limits of a domain, not a point"),
        PLACEHOLDER("skipped ", ": dots or dashes in place of a value"),
        REPEAT("dropped ", ": the same point as the one before"),
        BRACKETS("read ", " without the brackets; they do not make a number negative"),
        LONE_POINT("joined ", " to the points around, since one point between blank lines is no curve");

        private final String before;
        private final String after;

        Kind(String before, String after) {
            this.before = before;
            this.after = after;
        }
    }

    /** Nobody reads more runs of lines than this; the lines of any more are counted. */
    private static final int MOST_RUNS = 200;

    private final Map<Kind, BitSet> lines = new EnumMap<>(Kind.class);

    void add(Kind kind, int line) {
        lines.computeIfAbsent(kind, unused -> new BitSet()).set(line);
    }

    void tell(FormatContext context) {
        lines.forEach((kind, set) -> context.note(kind.before + listed(set) + kind.after));
    }

    /** Such as "lines 2, 7-9". */
    private static String listed(BitSet lines) {
        StringJoiner runs = new StringJoiner(", ", lines.cardinality() == 1 ? "line " : "lines ", "");
        int first = lines.nextSetBit(0);
        for (int count = 0; first >= 0 && count < MOST_RUNS; count++) {
            int last = lines.nextClearBit(first) - 1;
            runs.add(last > first ? first + "-" + last : String.valueOf(first));
            first = lines.nextSetBit(last + 1);
        }
        return first < 0
                ? runs.toString()
                : runs + " and " + lines.get(first, lines.length()).cardinality() + " more";
    }
}
