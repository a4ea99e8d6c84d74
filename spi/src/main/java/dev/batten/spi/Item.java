package dev.batten.spi;

import dev.batten.core.Curve;
import dev.batten.core.internal.Require;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A curve in a drawing, with what files say about it. */
public final class Item {
    private final Curve curve;
    private final String name;
    private final String group;
    private final @Nullable Colour colour;
    private final int level;

    private Item(Curve curve, String name, String group, @Nullable Colour colour, int level) {
        this.curve = Objects.requireNonNull(curve, "curve");
        this.name = Objects.requireNonNull(name, "name");
        this.group = Objects.requireNonNull(group, "group");
        this.colour = colour;
        this.level = level;
    }

    /** Returns the item with no name, group or colour, on level 0. */
    public static Item of(Curve curve) {
        return new Item(curve, "", "", null, 0);
    }

    /** Returns the curve. */
    public Curve curve() {
        return curve;
    }

    /** Returns the name, empty if it has none. */
    public String name() {
        return name;
    }

    /** Returns the name of the group that it belongs to, empty if there is none. */
    public String group() {
        return group;
    }

    /** Returns the colour, if it has one. */
    public Optional<Colour> colour() {
        return Optional.ofNullable(colour);
    }

    /** Returns the level, which some systems call the layer; 0 if none was given. */
    public int level() {
        return level;
    }

    /** Returns this item with another curve. */
    public Item withCurve(Curve curve) {
        return new Item(curve, name, group, colour, level);
    }

    /** Returns this item with another name. */
    public Item withName(String name) {
        return new Item(curve, name, group, colour, level);
    }

    /** Returns this item in another group. */
    public Item withGroup(String group) {
        return new Item(curve, name, group, colour, level);
    }

    /** Returns this item in another colour. */
    public Item withColour(Colour colour) {
        return new Item(curve, name, group, colour, level);
    }

    /**
     * Returns this item on another level.
     *
     * @throws IllegalArgumentException if the level is negative
     */
    public Item withLevel(int level) {
        return new Item(curve, name, group, colour, Require.atLeast("the level", level, 0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item that
                && curve.equals(that.curve)
                && name.equals(that.name)
                && group.equals(that.group)
                && Objects.equals(colour, that.colour)
                && level == that.level;
    }

    @Override
    public int hashCode() {
        return Objects.hash(curve, name, group, colour, level);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? curve.toString() : name + ": " + curve;
    }
}
