package dev.batten.io.iges;

import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Look;
import dev.batten.io.cad.Notes;
import dev.batten.spi.Colour;
import dev.batten.spi.FormatException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names, groups, colours and levels. No shape depends on them, so a fault in one is noted and not refused. */
final class Looks {
    private final IgesFile file;
    private final Structure structure;
    private final Notes notes;

    /** What each colour, property and group says, since thousands of curves may point to one. */
    private final Map<Entity, Look> shared = new HashMap<>();

    Looks(IgesFile file, Structure structure, Notes notes) {
        this.file = file;
        this.structure = structure;
        this.notes = notes;
    }

    /** Gives a figure its entity's look. The entity's own parameters must have been read from the fields. */
    Figure dress(Figure figure, Entity entity, Fields rest) {
        String name = name(entity, rest);
        Look style = new Look("", "", colour(entity), level(entity));
        Look look = structure.groupOf(entity).map(this::shared).orElse(Look.NONE);
        if (entity.isCurve()) {
            look = look.or(Look.named(name.isEmpty() ? entity.label() : name));
        }
        if (entity.isSingleCurve()) {
            return figure.offering(look.or(style));
        }
        Figure named = figure.offering(look.or(Look.inGroup(name)));
        return entity.rulesItsParts() ? named.imposing(style) : named.offering(style);
    }

    /** After an entity's own parameters come two lists: its associativities, and its properties. */
    private String name(Entity entity, Fields rest) {
        try {
            for (int left = rest.skip(rest.count(1)).count(1); left > 0; left--) {
                int pointer = rest.integer();
                Entity property = pointer == 0 ? entity : file.target(entity, pointer);
                if (property.type == Type.PROPERTY && property.form == Type.NAME_FORM) {
                    return shared(property).name();
                }
            }
        } catch (FormatException broken) {
            notes.count("broken list", "of properties skipped", entity);
        }
        return "";
    }

    private @Nullable Colour colour(Entity entity) {
        int number = entity.colour();
        if (number < 0) {
            return definition(entity, -number, Type.COLOUR).colour();
        }
        return number > 0 && number <= Codes.COLOURS.size() ? Codes.COLOURS.get(number - 1) : null;
    }

    private int level(Entity entity) {
        int number = entity.level();
        return number < 0 ? definition(entity, -number, Type.PROPERTY).level() : number;
    }

    private Look definition(Entity entity, int pointer, int type) {
        Optional<Entity> definition = file.find(pointer).filter(target -> target.type == type);
        if (definition.isEmpty()) {
            notes.count("pointer", "to a missing colour or list of levels ignored", entity);
        }
        return definition.map(this::shared).orElse(Look.NONE);
    }

    private Look shared(Entity entity) {
        Look look = shared.get(entity);
        if (look == null) {
            try {
                look = read(entity);
            } catch (FormatException broken) {
                notes.count("broken definition", "of a name, colour or level skipped", entity);
                look = Look.NONE;
            }
            shared.put(entity, look);
        }
        return look;
    }

    private Look read(Entity entity) throws FormatException {
        if (entity.isGroup()) {
            String name = name(entity, new Links(file, entity).fields);
            String label = entity.label().isEmpty() ? "group" : entity.label();
            return Look.inGroup(name.isEmpty() ? label + " D" + entity.number : name);
        }
        Fields fields = file.fields(entity);
        if (entity.type == Type.COLOUR) {
            return new Look("", "", Look.colour(fields.real() / 100, fields.real() / 100, fields.real() / 100), 0);
        } else if (entity.form != Type.LEVELS_FORM) {
            return Look.named(fields.skip(1).string());
        } else if (fields.count(1) > 1) {
            notes.count("list", "of levels cut to the first", entity);
        }
        return new Look("", "", null, Math.max(0, fields.integer()));
    }
}
