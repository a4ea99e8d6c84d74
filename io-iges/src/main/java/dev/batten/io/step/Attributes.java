package dev.batten.io.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.core.Vec3;
import dev.batten.io.cad.Source;
import dev.batten.io.step.Tape.Sort;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the values of a record or a list in turn, and refuses one of the wrong sort in the name of its instance. */
final class Attributes {
    private final Instance owner;
    private final Tape tape;
    private final int end;
    private int at;

    Attributes(Instance owner, int container) {
        this.owner = owner;
        this.tape = owner.file().tape;
        this.end = tape.extent(container);
        this.at = Tape.step(container);
    }

    boolean hasNext() {
        return at < end;
    }

    boolean nextIs(Sort sort) {
        return hasNext() && tape.sort(at) == sort;
    }

    int remaining() {
        int count = 0;
        for (int value = at; value < end; value = tape.after(value)) {
            count++;
        }
        return count;
    }

    Attributes skip(int count) throws FormatException {
        for (int i = 0; i < count; i++) {
            at = tape.after(next());
        }
        return this;
    }

    Attributes list() throws FormatException {
        return new Attributes(owner, take(Sort.LIST));
    }

    Instance instance() throws FormatException {
        return owner.target(tape.extent(take(Sort.REFERENCE)));
    }

    Instance instance(Kind kind) throws FormatException {
        Instance target = instance();
        if (target.kind() != kind) {
            throw owner.refusal("it refers to " + target + ", but needs a " + kind + " there");
        }
        return target;
    }

    /** Passes over the next value if it is omitted, and tells whether it was. */
    boolean skipsNothing() {
        boolean omitted = !hasNext() || nextIs(Sort.NOTHING);
        at = omitted ? Tape.step(at) : at;
        return omitted;
    }

    /** Returns the references in a list, passing over what else it holds. */
    List<Instance> instances() throws FormatException {
        List<Instance> instances = new ArrayList<>();
        for (Attributes list = list(); list.hasNext(); ) {
            if (list.nextIs(Sort.REFERENCE)) {
                instances.add(list.instance());
            } else {
                list.skip(1);
            }
        }
        return instances;
    }

    /** Returns a number, which may be wrapped in its type, as in PARAMETER_VALUE(1.). */
    double real() throws FormatException {
        if (nextIs(Sort.RECORD)) {
            return new Attributes(owner, take(Sort.RECORD)).real();
        }
        int value = take(Sort.NUMBER);
        double real = tape.number(value);
        if (Double.isNaN(real)) {
            throw owner.refusal(
                    Source.quote(tape.bytes, tape.start(value), tape.extent(value)) + " is not a finite number");
        }
        return real;
    }

    /** Follows a reference to a point or a direction, and returns its one to three coordinates. */
    Vec3 vector(Kind kind) throws FormatException {
        Part21 file = owner.file();
        int index = nextIs(Sort.REFERENCE) ? file.indexOf(tape.extent(at)) : -1;
        Vec3 plain = index >= 0 && file.kind(index) == kind ? tape.plainVector(file.value(index)) : null;
        if (plain != null) {
            at = Tape.step(at);
            return plain;
        }
        Instance target = instance(kind);
        Attributes list = target.attributes().list();
        Vec3 vector = Vec3.of(list.real(), list.hasNext() ? list.real() : 0, list.hasNext() ? list.real() : 0);
        if (list.hasNext()) {
            throw target.refusal("it has more than three coordinates, as if written with decimal commas");
        }
        return vector;
    }

    double[] reals() throws FormatException {
        Attributes list = list();
        double[] reals = new double[list.remaining()];
        for (int i = 0; i < reals.length; i++) {
            reals[i] = list.real();
        }
        return reals;
    }

    int integer() throws FormatException {
        double real = real();
        if (real != (int) real) {
            throw owner.refusal(real + " stands where a whole number below 2^31 must");
        }
        return (int) real;
    }

    /** Returns a string; the empty one for a blank or any other value, since no shape depends on a name. */
    String string() throws FormatException {
        if (!nextIs(Sort.STRING)) {
            skip(1);
            return "";
        }
        int value = take(Sort.STRING);
        return Strings.decode(tape.bytes, tape.start(value) + 1, tape.extent(value) - 1);
    }

    /** Returns an enumeration's word in capitals; the empty string if it is omitted. */
    String enumeration() throws FormatException {
        if (skipsNothing()) {
            return "";
        }
        int start = tape.start(take(Sort.ENUMERATION)) + 1;
        int length = Characters.skip(tape.bytes, start, Characters.WORD) - start;
        return new String(tape.bytes, start, length, ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    private int next() throws FormatException {
        if (!hasNext()) {
            throw owner.refusal("it has too few values");
        }
        return at;
    }

    private int take(Sort sort) throws FormatException {
        int value = next();
        if (tape.sort(value) != sort) {
            throw misplaced(value, sort);
        }
        at = sort == Sort.LIST || sort == Sort.RECORD ? tape.extent(value) : Tape.step(value);
        return value;
    }

    private FormatException misplaced(int value, Sort needed) {
        String found = Source.quote(tape.bytes, tape.start(value), tape.bytes.length);
        return owner.refusal("it needs a " + needed.name().toLowerCase(Locale.ROOT) + " where it has " + found);
    }
}
