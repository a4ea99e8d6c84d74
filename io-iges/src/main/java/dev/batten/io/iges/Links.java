package dev.batten.io.iges;

import dev.batten.spi.FormatException;
import java.util.ArrayList;
import java.util.List;

/** The entities that one entity's parameters point to, and what each is to it. */
final class Links {
    enum Role {
        /** Drawn with the owner, in its place: a member of a composite curve, a face, an edge. */
        PART,
        /** Listed in a subfigure. */
        MEMBER,
        /** Listed in a group. */
        LISTED,
        /** A curve in the parameters of a surface. */
        PARAMETRIC,
        /** Used to build a surface or another curve. */
        SUPPORT,
        /** Drawn in a symbol or on a drawing sheet. */
        ANNOTATION
    }

    /** The index, from 1, picks one edge of an edge list; 0 means all. */
    record Link(Role role, Entity target, int index) {}

    final List<Link> all = new ArrayList<>();

    /** The parameters, read up to the entity's properties if it has parts or members. */
    final Fields fields;

    private final IgesFile file;
    private final Entity entity;

    Links(IgesFile file, Entity entity) throws FormatException {
        this.file = file;
        this.entity = entity;
        this.fields = file.fields(entity);
        read();
    }

    /** Tells whether an entity may point to curves, or to what holds them. */
    static boolean mayHaveAny(Entity entity) {
        return !entity.isSingleCurve()
                && switch (entity.type) {
                    case Type.NULL, Type.TRANSFORM, Type.B_SPLINE_SURFACE, Type.PROPERTY, Type.VERTEX_LIST -> false;
                    default -> true;
                };
    }

    private void read() throws FormatException {
        switch (entity.type) {
            case Type.COMPOSITE, Type.SOLID_ASSEMBLY -> list(Role.PART, 0);
            case Type.PLANE -> skip(4).one(Role.PART).skip(4);
            case Type.RULED_SURFACE, Type.REVOLVED_SURFACE -> one(Role.SUPPORT).one(Role.SUPPORT);
            case Type.EXTRUDED_SURFACE, Type.OFFSET_CURVE, Type.REVOLVED_SOLID, Type.EXTRUDED_SOLID ->
                one(Role.SUPPORT);
            case Type.OFFSET_SURFACE -> skip(4).one(Role.SUPPORT);
            case Type.BOUNDARY -> boundary();
            case Type.CURVE_ON_SURFACE ->
                skip(1).one(Role.SUPPORT).one(Role.PARAMETRIC).one(Role.PART).skip(1);
            case Type.BOUNDED_SURFACE -> skip(1).one(Role.SUPPORT).list(Role.PART, 0);
            case Type.TRIMMED_SURFACE -> trimmedSurface();
            case Type.SOLID -> one(Role.PART).skip(1).list(Role.PART, 1);
            case Type.SHELL -> list(Role.PART, 1);
            case Type.FACE -> face();
            case Type.LOOP -> loop();
            case Type.EDGE_LIST -> list(Role.PART, 4);
            case Type.SUBFIGURE, Type.NETWORK -> skip(2).list(Role.MEMBER, 0);

            case Type.INSTANCE,
                    Type.RECTANGULAR_ARRAY,
                    Type.CIRCULAR_ARRAY,
                    Type.NETWORK_INSTANCE,
                    Type.SOLID_INSTANCE -> one(Role.PART);
            case Type.FLASH -> skip(5).one(Role.ANNOTATION);
            case Type.POINT_DIMENSION -> skip(2).one(Role.ANNOTATION);
            case Type.SYMBOL -> skip(1).list(Role.ANNOTATION, 0);
            case Type.HATCHED_AREA -> one(Role.ANNOTATION).skip(6).list(Role.ANNOTATION, 0);
            case Type.DRAWING -> drawing();
            default -> {
                if (entity.isGroup()) {
                    list(Role.LISTED, 0);
                }
            }
        }
    }

    private void boundary() throws FormatException {
        skip(2).one(Role.SUPPORT);
        for (int left = fields.count(3); left > 0; left--) {
            several(1, Role.PART, 1).list(Role.PARAMETRIC, 0);
        }
    }

    private void trimmedSurface() throws FormatException {
        int holes = one(Role.SUPPORT).skip(1).fields.count(1);
        one(Role.PART).several(holes, Role.PART, 0);
    }

    private void face() throws FormatException {
        int loops = one(Role.SUPPORT).fields.count(1);
        skip(1).several(loops, Role.PART, 0);
    }

    private void loop() throws FormatException {
        for (int left = fields.count(5); left > 0; left--) {
            fields.requireMore();
            Entity list = file.target(entity, fields.skip(1).integer());
            int index = fields.integer();
            if (list.type != Type.VERTEX_LIST) {
                all.add(new Link(Role.PART, file.target(entity, list.number, Type.EDGE_LIST), index));
            }
            for (int curves = fields.skip(1).count(2); curves > 0; curves--) {
                skip(1).one(Role.PARAMETRIC);
            }
        }
    }

    /** Each view has a pointer and a position, and in form 1 an angle. */
    private void drawing() throws FormatException {
        int fieldsEach = entity.form == 1 ? 4 : 3;
        skip(fields.count(fieldsEach) * fieldsEach).list(Role.ANNOTATION, 0);
    }

    /** Reads a count and that many pointers, each followed by some other fields. */
    private void list(Role role, int others) throws FormatException {
        several(fields.count(1 + others), role, others);
    }

    private Links several(int count, Role role, int others) throws FormatException {
        for (int i = 0; i < count; i++) {
            fields.requireMore();
            one(role).skip(others);
        }
        return this;
    }

    private Links one(Role role) throws FormatException {
        int pointer = fields.integer();
        if (pointer != 0) {
            all.add(new Link(role, file.target(entity, pointer), 0));
        }
        return this;
    }

    private Links skip(int count) throws FormatException {
        fields.skip(count);
        return this;
    }
}
