package dev.batten.io.iges;

import dev.batten.spi.Colour;
import dev.batten.spi.LengthUnit;
import java.util.List;

/** The standard's numbers for units and colours. */
final class Codes {
    record Unit(int flag, String name, LengthUnit unit) {}

    /** The first name of each unit is the one to write. */
    static final List<Unit> UNITS = List.of(
            new Unit(1, "INCH", LengthUnit.INCH),
            new Unit(1, "IN", LengthUnit.INCH),
            new Unit(2, "MM", LengthUnit.MILLIMETRE),
            new Unit(4, "FT", LengthUnit.FOOT),
            new Unit(5, "MI", LengthUnit.MILE),
            new Unit(6, "M", LengthUnit.METRE),
            new Unit(7, "KM", LengthUnit.KILOMETRE),
            new Unit(8, "MIL", LengthUnit.MIL),
            new Unit(9, "UM", LengthUnit.MICROMETRE),
            new Unit(10, "CM", LengthUnit.CENTIMETRE),
            new Unit(11, "UIN", LengthUnit.MICROINCH));

    /** The colours numbered from 1. */
    static final List<Colour> COLOURS = List.of(
            Colour.of(0, 0, 0),
            Colour.of(255, 0, 0),
            Colour.of(0, 255, 0),
            Colour.of(0, 0, 255),
            Colour.of(255, 255, 0),
            Colour.of(255, 0, 255),
            Colour.of(0, 255, 255),
            Colour.of(255, 255, 255));

    private Codes() {}
}
