package dev.batten.io.step;

import dev.batten.io.cad.Ints;
import dev.batten.io.cad.Source;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The instances of an exchange file, indexed from 0 in the file's order, and found by their numbers. */
final class Part21 {
    final Tape tape;
    final Keywords keywords;

    private final Ints numbers;
    private final Ints values;
    private final List<Kind> kinds;
    private final Map<Kind, Ints> byKind = new EnumMap<>(Kind.class);

    /** Each instance's number in the high half and its index in the low, rising. */
    private final long[] byNumber;

    Part21(Tape tape, Keywords keywords, Ints numbers, Ints values, List<Kind> kinds) throws FormatException {
        this.tape = tape;
        this.keywords = keywords;
        this.numbers = numbers;
        this.values = values;
        this.kinds = kinds;
        byNumber = new long[kinds.size()];
        for (int i = 0; i < byNumber.length; i++) {
            byNumber[i] = ((long) numbers.get(i) << Integer.SIZE) + i;
            byKind.computeIfAbsent(kinds.get(i), kind -> new Ints()).add(i);
        }
        Arrays.sort(byNumber);
        for (int i = 1; i < byNumber.length; i++) {
            if (numberAt(i) == numberAt(i - 1)) {
                throw new FormatException(
                        Source.lineAt(tape.bytes, tape.start(value((int) byNumber[i]))),
                        "#" + numberAt(i) + " is defined twice");
            }
        }
    }

    int size() {
        return byNumber.length;
    }

    int number(int index) {
        return numbers.get(index);
    }

    /** Returns an instance's record on the tape or, if it is complex, its list of records. */
    int value(int index) {
        return values.get(index);
    }

    Kind kind(int index) {
        return kinds.get(index);
    }

    /** Returns the index of the instance with a number, or -1. Most files leave no number out, which saves the search. */
    int indexOf(int number) {
        int rank = size() == 0 ? -1 : number - numberAt(0);
        if (rank < 0 || rank >= size() || numberAt(rank) != number) {
            int found = Arrays.binarySearch(byNumber, (long) number << Integer.SIZE);
            rank = found < 0 ? -found - 1 : found;
        }
        return rank < size() && numberAt(rank) == number ? (int) byNumber[rank] : -1;
    }

    /** Returns the instances of a kind, in the file's order. */
    List<Instance> all(Kind kind) {
        Ints indices = byKind.getOrDefault(kind, new Ints());
        List<Instance> all = new ArrayList<>(indices.size());
        for (int i = 0; i < indices.size(); i++) {
            all.add(new Instance(this, indices.get(i)));
        }
        return all;
    }

    List<Instance> curves() {
        return byKind.keySet().stream()
                .filter(Kind::isCurve)
                .flatMap(kind -> all(kind).stream())
                .toList();
    }

    private int numberAt(int rank) {
        return (int) (byNumber[rank] >> Integer.SIZE);
    }
}
