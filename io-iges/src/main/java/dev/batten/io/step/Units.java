package dev.batten.io.step;

import dev.batten.core.Limits;
import dev.batten.core.internal.Require;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.spi.FormatException;
import dev.batten.spi.LengthUnit;
import java.util.List;
import java.util.Optional;

/** The units of each representation, which belong to its context and not to the file. */
final class Units {
    /** What turns a representation's lengths into the drawing's, and its angles into radians. */
    record Scale(double length, double angle) {}

    /** A unit as a multiple of the metre, the radian or another SI unit. */
    private record Size(String base, double factor) {}

    /** A factor within this share of a known unit's is that one, printed with seven digits or so. */
    private static final double ROUNDED = 1e-6;

    /** The degree is printed with as few as four digits, and no other angle is near it. */
    private static final double ROUNDED_DEGREE = 1e-3;

    private static final List<String> THOUSANDS = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "", "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA");
    private static final List<String> TENS = List.of("CENTI", "DECI", "", "DECA", "HECTO");

    private final Notes notes;
    private final Resolver<Instance, Size> sizes;
    private final Resolver<Instance, Scale> scales;
    private final LengthUnit drawingUnit;

    /** The drawing takes the unit of the leading representation, so that its numbers keep their bits. */
    Units(Optional<Instance> leading, Limits limits, Notes notes) throws FormatException {
        this.notes = notes;
        this.sizes = new Resolver<>(limits);
        this.scales = new Resolver<>(limits);
        Optional<Double> metres = leading.isPresent() ? factor(contextOf(leading.get()), "METRE") : Optional.empty();
        this.drawingUnit = metres.flatMap(Units::known).orElse(LengthUnit.MILLIMETRE);
    }

    LengthUnit drawingUnit() {
        return drawingUnit;
    }

    Scale of(Instance representation) throws FormatException {
        Instance context = contextOf(representation);
        return scales.resolve(context, () -> new Scale(length(context), angle(context)));
    }

    private static Instance contextOf(Instance representation) throws FormatException {
        return representation.attributes("REPRESENTATION", 0).skip(2).instance();
    }

    private double length(Instance context) throws FormatException {
        Optional<Double> metres = factor(context, "METRE");
        if (metres.isEmpty()) {
            notes.count("context", "with no unit of length taken to be in " + drawingUnit.symbol(), context);
            return 1;
        }
        Optional<LengthUnit> unit = known(metres.get());
        if (unit.isEmpty()) {
            notes.count("context", "with an unusual unit of length converted to " + drawingUnit.symbol(), context);
        }
        return unit.map(known -> known.in(drawingUnit)).orElse(metres.get() * LengthUnit.METRE.in(drawingUnit));
    }

    private double angle(Instance context) throws FormatException {
        double radians = factor(context, "RADIAN").orElse(1.0);
        return Math.abs(Math.toDegrees(radians) - 1) < ROUNDED_DEGREE ? Math.toRadians(1) : radians;
    }

    private static Optional<LengthUnit> known(double metres) {
        for (LengthUnit unit : LengthUnit.values()) {
            if (Math.abs(metres / unit.in(LengthUnit.METRE) - 1) < ROUNDED) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** Returns the size of the context's unit of length or angle. A unit's name is not believed, only its factor. */
    private Optional<Double> factor(Instance context, String base) throws FormatException {
        String assigned = "GLOBAL_UNIT_ASSIGNED_CONTEXT";
        String part = base.equals("METRE") ? "LENGTH_UNIT" : "PLANE_ANGLE_UNIT";
        for (Instance unit :
                context.has(assigned) ? context.attributes(assigned, 2).instances() : List.<Instance>of()) {
            boolean simple = !unit.isComplex() && (unit.has("SI_UNIT") || unit.has("CONVERSION_BASED_UNIT"));
            if ((simple || unit.has(part)) && size(unit).base.equals(base)) {
                return Optional.of(size(unit).factor);
            } else if (unit.has(part)) {
                throw unit.refusal("it is a " + part + ", but no multiple of the " + base);
            }
        }
        return Optional.empty();
    }

    private Size size(Instance unit) throws FormatException {
        return sizes.resolve(unit, () -> {
            if (unit.has("SI_UNIT")) {
                Attributes si = unit.attributes("SI_UNIT", 1);
                double factor = prefix(si.enumeration(), unit);
                return new Size(si.enumeration().replace("METER", "METRE"), factor);
            } else if (!unit.has("CONVERSION_BASED_UNIT")) {
                throw unit.refusal("the file does not say how large this unit is");
            }
            Instance conversion =
                    unit.attributes("CONVERSION_BASED_UNIT", 1).skip(1).instance();
            Attributes measure = conversion.attributes("MEASURE_WITH_UNIT", 0);
            double factor = measure.real();
            Size other = size(measure.instance());
            return new Size(other.base, Require.positive("the unit's size", factor * other.factor));
        });
    }

    private static double prefix(String word, Instance unit) throws FormatException {
        if (TENS.contains(word)) {
            return StrictMath.pow(10, TENS.indexOf(word) - TENS.indexOf(""));
        } else if (THOUSANDS.contains(word)) {
            return StrictMath.pow(1000, THOUSANDS.indexOf(word) - THOUSANDS.indexOf(""));
        }
        throw unit.refusal(word + " is not a prefix of the SI");
    }
}
