package dev.batten.io.cad;

import dev.batten.core.Curve;
import dev.batten.spi.Colour;
import dev.batten.spi.Item;
import org.jspecify.annotations.Nullable;

/** What a file says about a curve or something that holds curves. An empty, null or zero part says nothing. */
public record Look(String name, String group, @Nullable Colour colour, int level) {
    public static final Look NONE = new Look("", "", null, 0);

    public static Look named(String name) {
        return new Look(name, "", null, 0);
    }

    public static Look inGroup(String group) {
        return new Look("", group, null, 0);
    }

    /** Returns the colour whose parts are given as shares from 0 to 1. */
    public static Colour colour(double red, double green, double blue) {
        return Colour.of(part(red), part(green), part(blue));
    }

    private static int part(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    boolean saysNothing() {
        return name.isEmpty() && group.isEmpty() && colour == null && level == 0;
    }

    /** Returns this look, with what it leaves open taken from the other. */
    public Look or(Look other) {
        return other.saysNothing()
                ? this
                : new Look(
                        name.isEmpty() ? other.name : name,
                        group.isEmpty() ? other.group : group,
                        colour == null ? other.colour : colour,
                        level == 0 ? other.level : level);
    }

    Item on(Curve curve) {
        Item item = Item.of(curve).withName(name).withGroup(group).withLevel(level);
        return colour == null ? item : item.withColour(colour);
    }
}
