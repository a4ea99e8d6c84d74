package dev.batten.io.iges;

import dev.batten.spi.FormatException;

/** One entity's directory entry. Only its type and form are read at once, so junk in an unused field does no harm. */
final class Entity {
    private static final int HIDDEN = 1;
    private static final int PARAMETRIC_USE = 5;

    /** The number by which others point to it. */
    final int number;

    final int type;
    final int form;

    private final Lines directory;

    /** Its parameter lines, from 0, the end not included. */
    int firstLine;

    int endLine;

    Entity(Lines directory, int number) throws FormatException {
        this.directory = directory;
        this.number = number;
        this.type = field(1);
        this.form = field(15);
    }

    int parameterPointer() {
        return directory.field(number - 1, 1);
    }

    int level() {
        return orZero(directory.field(number - 1, 4));
    }

    int transform() throws FormatException {
        return field(7);
    }

    int colour() {
        return orZero(directory.field(number, 2));
    }

    /** Returns the short name, with its subscript if it has one. */
    String label() {
        String label = directory.label(number);
        int subscript = label.isEmpty() ? 0 : orZero(directory.lastField(number));
        return subscript == 0 ? label : label + "(" + subscript + ")";
    }

    boolean isHidden() {
        return directory.statusPair(number - 1, 0) == HIDDEN;
    }

    boolean isFlaggedParametric() {
        return directory.statusPair(number - 1, 2) == PARAMETRIC_USE;
    }

    /** Tells whether its colour and level overrule those of its parts. */
    boolean rulesItsParts() {
        return directory.statusPair(number - 1, 3) == 0;
    }

    boolean isGroup() {
        return type == Type.ASSOCIATIVITY && (form == 1 || form == 7 || form == 14 || form == 15);
    }

    /** Tells whether it is a curve on its own. The other forms of copious data are point sets and annotation. */
    boolean isSingleCurve() {
        return switch (type) {
            case Type.ARC, Type.CONIC, Type.LINE, Type.PIECEWISE_CUBIC, Type.B_SPLINE -> true;
            case Type.COPIOUS_DATA -> (form >= 11 && form <= 13) || form == 63;
            default -> false;
        };
    }

    boolean isCurve() {
        return isSingleCurve() || type == Type.COMPOSITE;
    }

    /** Fields are numbered from 1, ten to a line. */
    private int field(int field) throws FormatException {
        int line = number - 1 + field / 10;
        int value = directory.field(line, field % 10 - 1);
        if (value == Lines.NOT_A_NUMBER) {
            throw new FormatException(directory.place(line), "field " + field + " of the directory must be an integer");
        }
        return value;
    }

    private static int orZero(int value) {
        return value == Lines.NOT_A_NUMBER ? 0 : value;
    }

    @Override
    public String toString() {
        return "entity " + type + " at D" + number;
    }
}
