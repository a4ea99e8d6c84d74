package dev.batten.spi;

import dev.batten.core.Curve;
import dev.batten.core.Transform;
import java.util.List;
import java.util.Objects;

/** Curves in one unit of length: what a file holds. */
public final class Drawing {
    private final LengthUnit unit;
    private final List<Item> items;
    private final List<Curve> curves;
    private final List<String> notes;

    private Drawing(LengthUnit unit, List<Item> items, List<String> notes) {
        this.unit = Objects.requireNonNull(unit, "unit");
        this.items = List.copyOf(items);
        this.curves = this.items.stream().map(Item::curve).toList();
        this.notes = List.copyOf(notes);
    }

    /** Returns the drawing of these curves, without names or colours. */
    public static Drawing of(LengthUnit unit, List<? extends Curve> curves) {
        return fromItems(unit, curves.stream().map(Item::of).toList());
    }

    /** Returns the drawing of these items. */
    public static Drawing fromItems(LengthUnit unit, List<Item> items) {
        return new Drawing(unit, items, List.of());
    }

    /** Returns the unit of every coordinate. */
    public LengthUnit unit() {
        return unit;
    }

    /** Returns the curves with their names, groups, colours and levels. */
    public List<Item> items() {
        return items;
    }

    /** Returns the curves alone, in the order of the items. */
    public List<Curve> curves() {
        return curves;
    }

    /** Returns what was skipped or repaired when the drawing was read, a sentence each. Notes are not written out. */
    public List<String> notes() {
        return notes;
    }

    /** Returns this drawing with other notes. */
    public Drawing withNotes(List<String> notes) {
        return new Drawing(unit, items, notes);
    }

    /**
     * Returns the same shapes at the same real size, with their coordinates in another unit.
     *
     * @throws IllegalArgumentException if that takes a coordinate beyond what a curve can have
     */
    public Drawing convertedTo(LengthUnit target) {
        if (target == unit) {
            return this;
        }
        Transform scaling = Transform.scaling(unit.in(target));
        List<Item> scaled = items.stream()
                .map(item -> item.withCurve(item.curve().transformed(scaling)))
                .toList();
        return new Drawing(target, scaled, notes);
    }

    @Override
    public String toString() {
        return "Drawing[" + items.size() + " curves in " + unit.symbol() + "]";
    }
}
