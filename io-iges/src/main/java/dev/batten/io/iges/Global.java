package dev.batten.io.iges;

import dev.batten.io.cad.Notes;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.LengthUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What the global section says about the rest of the file.
 *
 * @param scale the model's size over the real size
 * @param resolution the distance below which points coincide, in the model
 */
record Global(Fields.Delimiters delimiters, LengthUnit unit, double scale, double resolution) {
    private static final String PLACE = "the global section";

    /** The field of the unit's flag, from 0. The scale stands before it and the unit's name after it. */
    private static final int FLAG = 13;

    private static final int FLAG_TO_RESOLUTION = 5;

    /** The flag that leaves the unit to the name. */
    private static final int SEE_NAME = 3;

    /** Single precision, on a part of ordinary size. */
    private static final double UNSTATED_RESOLUTION = 1e-5;

    static Global read(Lines lines, FormatContext context, Notes notes) throws FormatException {
        byte[] data = lines.join(0, lines.count(), 0);
        Fields.Delimiters delimiters = delimiters(data);
        byte[] ended = Arrays.copyOf(data, data.length + 1);
        ended[data.length] = delimiters.record(); // Some writers forget it.
        Fields fields = new Fields(ended, delimiters, 1, PLACE, notes);
        List<Object> values = new ArrayList<>();
        while (values.size() < 2 * FLAG + FLAG_TO_RESOLUTION) {
            values.add(fields.any());
        }
        int flag = flagField(values, context);
        double scale = positiveOr(values.get(flag - 1), 1);
        if (scale != 1) {
            context.note("coordinates divided by the model's scale, " + scale + ", to give the real size");
        }
        LengthUnit unit = unit(values.get(flag), values.get(flag + 1).toString(), context);
        return new Global(
                delimiters, unit, scale, positiveOr(values.get(flag + FLAG_TO_RESOLUTION), UNSTATED_RESOLUTION));
    }

    /** The first two fields give the delimiters that they are themselves read with. */
    private static Fields.Delimiters delimiters(byte[] data) {
        int first = declared(data, 0);
        byte field = first < 0 ? (byte) ',' : data[first];
        int end = first + 1;
        while (end < data.length && data[end] != field) {
            end++;
        }
        int second = declared(data, end + 1);
        return new Fields.Delimiters(field, second < 0 ? (byte) ';' : data[second]);
    }

    /** Returns where the character of a one-character string stands, or -1 if the field is something else. */
    private static int declared(byte[] data, int field) {
        int at = field;
        while (at < data.length && data[at] == ' ') {
            at++;
        }
        return at + 2 < data.length && data[at] == '1' && data[at + 1] == 'H' ? at + 2 : -1;
    }

    /** A wrong string or a forgotten field shifts all that follow, so a flag beside its own name is believed first. */
    private static int flagField(List<Object> values, FormatContext context) throws FormatException {
        for (int i = 1; i < 2 * FLAG && named(values.get(FLAG + 1).toString()).isEmpty(); i++) {
            if (flagged(values.get(i)).isPresent()
                    && flagged(values.get(i)).equals(named(values.get(i + 1).toString()))) {
                context.note("the global section has fields too few or too many; the unit was found by its name");
                return i;
            }
        }
        Object scale = values.get(FLAG - 1);
        if (!(scale instanceof Double || scale.equals("")) || values.get(FLAG + 1) instanceof Double) {
            throw new FormatException(PLACE, "fields 13 to 15 must be the scale, the unit's flag and the unit's name");
        }
        return FLAG;
    }

    private static LengthUnit unit(Object flag, String name, FormatContext context) throws FormatException {
        Optional<LengthUnit> flagged = flagged(flag);
        Optional<LengthUnit> named = named(name);
        boolean unflagged = flag.equals("") || flag.equals(0.0);
        if (flagged.isPresent()) {
            if (named.isPresent() && !named.equals(flagged)) {
                context.note("the unit's flag says " + flagged.get().symbol() + " and its name "
                        + named.get().symbol() + "; the flag was followed, as the standard asks");
            }
            return flagged.get();
        } else if (named.isPresent() && (unflagged || flag.equals((double) SEE_NAME))) {
            return named.get();
        } else if (unflagged && name.isBlank()) {
            context.note("the file states no unit, so it is in inches, as the standard asks");
            return LengthUnit.INCH;
        }
        throw new FormatException(
                PLACE,
                "the unit is unknown: its flag is " + Names.escape(flag.toString()) + " and its name \""
                        + Names.escape(name) + "\"");
    }

    private static Optional<LengthUnit> flagged(Object flag) {
        return Codes.UNITS.stream()
                .filter(code -> flag.equals((double) code.flag()))
                .map(Codes.Unit::unit)
                .findFirst();
    }

    /** Takes the standard's names, and also words such as "Millimeters". */
    private static Optional<LengthUnit> named(String text) {
        String name = text.trim().toUpperCase(Locale.ROOT);
        String word = name.replace("METER", "METRE").replace("FEET", "FOOT").replaceFirst("(?<=CH)ES$|S$", "");
        return Codes.UNITS.stream()
                .filter(code -> code.name().equals(name) || code.unit().name().equals(word))
                .map(Codes.Unit::unit)
                .findFirst();
    }

    private static double positiveOr(Object value, double standard) {
        return value instanceof Double number && number > 0 ? number : standard;
    }
}
