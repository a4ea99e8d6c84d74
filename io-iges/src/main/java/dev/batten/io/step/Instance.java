package dev.batten.io.step;

import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entity instance. A simple one lists all its attributes in one record; a complex one has a record for each type. */
record Instance(Part21 file, int index) {
    Kind kind() {
        return file.kind(index);
    }

    /** Tells whether a keyword is the instance's own, or that of one of its parts. */
    boolean has(String keyword) {
        return recordOf(keyword) >= 0;
    }

    /** Returns the attributes that its kind declares. */
    Attributes attributes() throws FormatException {
        return attributes(kind().name(), kind().inherited);
    }

    /** Returns the attributes that a type declares, and that follow so many inherited ones in a simple instance. */
    Attributes attributes(String type, int inherited) throws FormatException {
        if (!isComplex()) {
            return new Attributes(this, file.value(index)).skip(inherited);
        }
        int record = recordOf(type);
        if (record < 0) {
            throw refusal("it must be a " + type + " here");
        }
        return new Attributes(this, record);
    }

    /** Returns the name of a representation item, which some writers leave out or blank. */
    String name() throws FormatException {
        return isComplex() && !has("REPRESENTATION_ITEM")
                ? ""
                : attributes("REPRESENTATION_ITEM", 0).string();
    }

    /** Returns the instances that it refers to, in any attribute. */
    List<Instance> references() throws FormatException {
        List<Instance> targets = new ArrayList<>();
        int end = file.tape.extent(file.value(index));
        for (int value = file.value(index); value < end; value = Tape.step(value)) {
            if (file.tape.isReference(value)) {
                targets.add(target(file.tape.extent(value)));
            }
        }
        return targets;
    }

    Instance target(int number) throws FormatException {
        int target = file.indexOf(number);
        if (target < 0) {
            throw refusal("dangling reference: it refers to #" + number + ", which the file does not define");
        }
        return new Instance(file, target);
    }

    boolean isComplex() {
        return file.tape.sort(file.value(index)) == Tape.Sort.LIST;
    }

    /** Returns the keyword; for a complex instance, that of the part that gives it its kind. */
    String keyword() {
        int record = firstRecord();
        while (file.keywords.at(file.tape.start(record)).kind != kind()) {
            record = file.tape.after(record);
        }
        return file.keywords.at(file.tape.start(record)).name;
    }

    FormatException refusal(String problem) {
        return new FormatException(toString(), problem);
    }

    private int firstRecord() {
        return isComplex() ? Tape.step(file.value(index)) : file.value(index);
    }

    private int recordOf(String keyword) {
        int end = file.tape.extent(file.value(index));
        for (int record = firstRecord(); record < end; record = file.tape.extent(record)) {
            if (file.tape.spells(record, keyword)) {
                return record;
            }
        }
        return -1;
    }

    /** Instances are keys by the ten thousand, and an index spreads them better and sooner than a record's own hash. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that && index == that.index && file == that.file;
    }

    @Override
    public String toString() {
        return "entity #" + file.number(index) + " " + keyword();
    }
}
