package dev.batten.spi;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The unit of a drawing's coordinates. */
public enum LengthUnit {
    /** {@code um} */
    MICROMETRE("um", 10_000),
    /** {@code mm} */
    MILLIMETRE("mm", 10_000_000),
    /** {@code cm} */
    CENTIMETRE("cm", 100_000_000),
    /** {@code m} */
    METRE("m", 10_000_000_000L),
    /** {@code km} */
    KILOMETRE("km", 10_000_000_000_000L),
    /** {@code in} */
    INCH("in", 254_000_000),
    /** {@code ft} */
    FOOT("ft", 3_048_000_000L),
    /** {@code mi} */
    MILE("mi", 16_093_440_000_000L),
    /** {@code mil}, a thousandth of an inch. */
    MIL("mil", 254_000),
    /** {@code uin} */
    MICROINCH("uin", 254);

    private final String symbol;

    /** Every unit is a whole number of ångströms, so a ratio of two is rounded only once. */
    private final long angstroms;

    LengthUnit(String symbol, long angstroms) {
        this.symbol = symbol;
        this.angstroms = angstroms;
    }

    /**
     * Returns the unit with this symbol, in any letter case.
     *
     * @throws IllegalArgumentException if there is none; the message lists the symbols
     */
    public static LengthUnit fromSymbol(String symbol) {
        for (LengthUnit unit : values()) {
            if (unit.symbol.equals(symbol.toLowerCase(Locale.ROOT))) {
                return unit;
            }
        }
        throw new IllegalArgumentException("the unit \"" + symbol + "\" is unknown; use one of "
                + Arrays.stream(values()).map(LengthUnit::symbol).collect(Collectors.joining(" ")));
    }

    /** Returns the short name that the command and the JSON document use. */
    public String symbol() {
        return symbol;
    }

    /** Returns how many of the other unit make one of this: 25.4 for an inch in millimetres. */
    public double in(LengthUnit other) {
        return (double) angstroms / other.angstroms;
    }
}
