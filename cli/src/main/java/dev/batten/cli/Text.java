package dev.batten.cli;

import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The pieces of the command's output, the same in every locale. */
final class Text {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private Text() {}

    /** Names and messages come from files, and must neither break the line nor steer the terminal. */
    static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Returns "1 curve" or "2 curves". */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns "curve 1" for the first item, with its name if it has one. */
    static String label(int index, Item item) {
        return "curve " + (index + 1) + (item.name().isEmpty() ? "" : " \"" + oneLine(item.name()) + "\"");
    }

    /** Returns "2 curves in mm". */
    static String contents(Drawing drawing) {
        LengthUnit unit = drawing.unit();
        return count(drawing.curves().size(), "curve") + " in " + (unit == LengthUnit.INCH ? "inches" : unit.symbol());
    }

    static String wrote(Drawing drawing, Path file) {
        return "Wrote " + contents(drawing) + " to " + oneLine(file.toString());
    }

    /** Returns a finite number for people to read, rounded to significant digits. */
    static String rounded(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        // Beyond this range, a plain number has more zeros than the eye can count.
        return (size >= 1e-4 && size < 1e12) || size == 0
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent(rounded)).toPlainString() + "e" + exponent(rounded);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
