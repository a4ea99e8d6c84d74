package dev.batten.io.iges;

import dev.batten.io.cad.Notes;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A file's entities, each with its own parameter lines, which are parsed only when asked for. */
final class IgesFile {
    final Global global;
    final List<Entity> entities = new ArrayList<>();

    private final Lines parameters;
    private final Notes notes;

    IgesFile(byte[] bytes, FormatContext context, Notes notes) throws FormatException {
        Sections sections = Sections.of(bytes, notes);
        this.global = Global.read(sections.global, context, notes);
        this.parameters = sections.parameters;
        this.notes = notes;
        readDirectory(sections.directory);
        if (!locateByDirectory()) {
            locateByOwnLines();
        }
    }

    private void readDirectory(Lines directory) throws FormatException {
        for (int line = 0; line < directory.count(); line++) {
            int number = directory.sequenceNumber(line);
            if (number != line + 1 && number != 0) {
                throw lostLine(directory, line, line + 1);
            } else if (line % 2 == 1) {
                entities.add(new Entity(directory, line));
            } else if (line + 1 == directory.count()) {
                throw new FormatException(directory.place(line), "the last directory entry lacks its second line");
            }
        }
    }

    /** Uses the directory's pointers if they rise and each leads to a record of its entity's type. */
    private boolean locateByDirectory() {
        int end = parameters.count();
        for (int i = entities.size() - 1; i >= 0; i--) {
            Entity entity = entities.get(i);
            int pointer = entity.parameterPointer();
            if (entity.type != Type.NULL) {
                if (pointer < 1 || pointer > end || parameters.leadingNumber(pointer - 1) != entity.type) {
                    return false;
                }
                entity.firstLine = pointer - 1;
                entity.endLine = end;
                end = entity.firstLine;
            }
        }
        return true;
    }

    /** Uses the entity number with which each parameter line ends. Either way no two entities share a line. */
    private void locateByOwnLines() throws FormatException {
        entities.forEach(entity -> entity.endLine = 0);
        for (int line = 0; line < parameters.count(); line++) {
            Entity entity = find(parameters.lastField(line)).orElse(null);
            if (entity != null && (entity.endLine == 0 || entity.endLine == line)) {
                entity.firstLine = entity.endLine == 0 ? line : entity.firstLine;
                entity.endLine = line + 1;
            }
        }
        for (Entity entity : entities) {
            if (entity.type == Type.NULL) {
                continue;
            }
            if (entity.endLine == 0 || parameters.leadingNumber(entity.firstLine) != entity.type) {
                throw new FormatException(
                        entity.toString(),
                        "its parameters are neither at P" + entity.parameterPointer() + " nor anywhere else");
            } else if (entity.parameterPointer() != parameters.sequenceNumber(entity.firstLine)) {
                notes.count("wrong pointer", "from the directory to the parameters mended", entity);
            }
        }
    }

    /** Returns an entity's parameters, after its type. */
    Fields fields(Entity entity) throws FormatException {
        int previous = parameters.sequenceNumber(entity.firstLine);
        for (int line = entity.firstLine + 1; line < entity.endLine && previous > 0; line++) {
            if (parameters.sequenceNumber(line) != ++previous && parameters.lastField(line) == entity.number) {
                throw lostLine(parameters, line, previous);
            }
        }
        byte[] data = parameters.join(entity.firstLine, entity.endLine, Columns.FIELD);
        return new Fields(data, global.delimiters(), 0, entity, notes).skip(1);
    }

    private static FormatException lostLine(Lines lines, int line, int expected) {
        return new FormatException(
                lines.place(line), "this line should have number " + expected + "; one is lost, doubled or misplaced");
    }

    Optional<Entity> find(int pointer) {
        return pointer > 0 && pointer % 2 == 1 && pointer / 2 < entities.size()
                ? Optional.of(entities.get(pointer / 2))
                : Optional.empty();
    }

    /** Returns the entity that another points to. */
    Entity target(Entity source, int pointer) throws FormatException {
        return find(pointer)
                .orElseThrow(() -> new FormatException(
                        source.toString(),
                        "dangling reference: it points to D" + pointer + ", where no entity starts"));
    }

    /** Returns the entity that another points to, which must have a certain type. */
    Entity target(Entity source, int pointer, int type) throws FormatException {
        Entity target = target(source, pointer);
        if (target.type != type) {
            throw new FormatException(source.toString(), "it points to " + target + ", but needs an entity " + type);
        }
        return target;
    }
}
