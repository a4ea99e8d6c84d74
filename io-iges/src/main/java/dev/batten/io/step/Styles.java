package dev.batten.io.step;

import dev.batten.io.cad.Look;
import dev.batten.io.cad.Notes;
import dev.batten.io.step.Tape.Sort;
import dev.batten.spi.Colour;
import dev.batten.spi.FormatException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The groups, colours and layers of a file's items. No shape depends on them, so a fault is noted and not refused. */
final class Styles {
    private static final Map<String, Colour> NAMED_COLOURS = Map.of(
            "black", Colour.of(0, 0, 0),
            "red", Colour.of(255, 0, 0),
            "green", Colour.of(0, 255, 0),
            "blue", Colour.of(0, 0, 255),
            "yellow", Colour.of(255, 255, 0),
            "magenta", Colour.of(255, 0, 255),
            "cyan", Colour.of(0, 255, 255),
            "white", Colour.of(255, 255, 255));

    /** What is said first stands, so the stronger kinds lead. */
    private static final List<Kind> ASSIGNMENTS = List.of(
            Kind.GROUP_ASSIGNMENT, Kind.PRESENTATION_LAYER_ASSIGNMENT, Kind.OVER_RIDING_STYLED_ITEM, Kind.STYLED_ITEM);

    private final Map<Instance, Look> looks = new HashMap<>();

    Styles(Part21 file, Notes notes) {
        for (Kind kind : ASSIGNMENTS) {
            for (Instance assignment : file.all(kind)) {
                try {
                    read(assignment);
                } catch (FormatException broken) {
                    notes.count("broken assignment", "of a colour, layer or group skipped", assignment);
                }
            }
        }
        file.all(Kind.INVISIBILITY).forEach(hidden -> notes.count("list", "of items to hide ignored", hidden));
    }

    Look of(Instance item) {
        return looks.getOrDefault(item, Look.NONE);
    }

    private void read(Instance assignment) throws FormatException {
        switch (assignment.kind()) {
            case GROUP_ASSIGNMENT -> {
                String name = assignment
                        .attributes()
                        .instance()
                        .attributes("GROUP", 0)
                        .string();
                assign(
                        Look.inGroup(name),
                        assignment.attributes("APPLIED_GROUP_ASSIGNMENT", 1).instances());
            }
            case PRESENTATION_LAYER_ASSIGNMENT -> {
                Attributes attributes = assignment.attributes();
                assign(layer(attributes.string()), attributes.skip(1).instances());
            }
            default -> {
                Attributes attributes = assignment.attributes("STYLED_ITEM", 1);
                assign(new Look("", "", curveColour(attributes.instances()), 0), List.of(attributes.instance()));
            }
        }
    }

    /** A layer with a number for a name is a level; any other is as good as a group. */
    private static Look layer(String name) {
        boolean numbered = name.trim().matches("\\d{1,10}") && Long.parseLong(name.trim()) <= Integer.MAX_VALUE;
        return numbered ? new Look("", "", null, Integer.parseInt(name.trim())) : Look.inGroup(name);
    }

    /** A layer may list an item's style in place of the item. */
    private void assign(Look look, List<Instance> items) throws FormatException {
        for (Instance item : items) {
            boolean style = item.kind() == Kind.STYLED_ITEM || item.kind() == Kind.OVER_RIDING_STYLED_ITEM;
            looks.merge(style ? item.attributes("STYLED_ITEM", 1).skip(1).instance() : item, look, Look::or);
        }
    }

    private static @Nullable Colour curveColour(List<Instance> assignments) throws FormatException {
        for (Instance assignment : assignments) {
            for (Instance style :
                    assignment.attributes("PRESENTATION_STYLE_ASSIGNMENT", 0).instances()) {
                if (style.kind() == Kind.CURVE_STYLE) {
                    Attributes last = style.attributes().skip(3);
                    return last.nextIs(Sort.REFERENCE) ? colour(last.instance()) : null;
                }
            }
        }
        return null;
    }

    private static @Nullable Colour colour(Instance colour) throws FormatException {
        if (colour.kind() == Kind.COLOUR_RGB) {
            Attributes parts = colour.attributes();
            return Look.colour(parts.real(), parts.real(), parts.real());
        }
        return NAMED_COLOURS.get(
                colour.attributes("PRE_DEFINED_ITEM", 0).string().toLowerCase(Locale.ROOT));
    }
}
