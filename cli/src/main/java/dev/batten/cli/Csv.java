package dev.batten.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** The cells of CSV output. */
final class Csv {
    /** What a spreadsheet may take for a formula, a number, a truth value or a date such as "Mar 1". */
    private static final Pattern NOT_TEXT = Pattern.compile(
            "[^\\p{L}]|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/., ]*\\d",
            Pattern.CASE_INSENSITIVE);

    /** A spreadsheet that splits at semicolons or tabs would start a cell here, in spite of the quotes. */
    private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t\\r\\n])(?=[\\s\"]*[-=+@])");

    private Csv() {}

    /** Returns text in quotes, after an apostrophe if a spreadsheet would otherwise make something else of it. */
    static String text(String text) {
        String marked = (NOT_TEXT.matcher(text).lookingAt() ? "'" : "")
                + INNER_FORMULA.matcher(text).replaceAll("$1'");
        return text.isEmpty() ? "" : "\"" + marked.replace("\"", "\"\"") + "\"";
    }

    /** Returns the fewest digits that read back as the same double, which Java 17's own method does not. */
    static String number(double value) {
        return NumberOutput.toString(value + 0.0, /* useFastWriter= */ true); // The addition turns -0 into 0.
    }
}
