package dev.batten.io.iges;

import dev.batten.io.cad.Figure;
import dev.batten.io.cad.Notes;
import dev.batten.io.cad.Resolver;
import dev.batten.io.iges.Links.Role;
import dev.batten.spi.FormatException;

/** Accounts for the entities that gave no curve. */
final class Skipped {
    /** Copious data of a lower form is a set of points, and of a higher one annotation, unless it is a curve. */
    private static final int FIRST_ANNOTATION_FORM = 20;

    private Skipped() {}

    /** Notes an entity if it was passed over, unless it only serves another that is accounted for. */
    static void note(Entity entity, Structure structure, Resolver<Entity, Figure> read, Notes notes)
            throws FormatException {
        if (entity.isCurve()) {
            if (!read.isResolved(entity)) {
                curve(entity, structure, notes);
            }
            return;
        }
        switch (entity.type) {
            case Type.SUBFIGURE, Type.NETWORK -> {
                if (!read.isResolved(entity)) {
                    notes.count("subfigure", "that nothing places skipped", entity);
                }
            }
            case Type.CURVE_ON_SURFACE -> {
                if (structure.linksOf(entity).stream().noneMatch(link -> link.role() == Role.PART)) {
                    notes.count("border", "with no curve in space skipped", entity);
                }
            }
            case Type.NULL,
                    Type.DIRECTION,
                    Type.TRANSFORM,
                    Type.BOUNDARY,
                    Type.BOUNDED_SURFACE,
                    Type.TRIMMED_SURFACE,
                    Type.SOLID_ASSEMBLY,
                    Type.SOLID,
                    Type.COLOUR,
                    Type.ASSOCIATIVITY,
                    Type.PROPERTY,
                    Type.INSTANCE,
                    Type.RECTANGULAR_ARRAY,
                    Type.CIRCULAR_ARRAY,
                    Type.NETWORK_INSTANCE,
                    Type.SOLID_INSTANCE,
                    Type.VERTEX_LIST,
                    Type.EDGE_LIST,
                    Type.LOOP,
                    Type.FACE,
                    Type.SHELL -> {}
            default -> notes.count(noun(entity), "skipped", entity);
        }
    }

    private static void curve(Entity entity, Structure structure, Notes notes) {
        if (structure.has(entity, Role.PARAMETRIC)) {
            notes.count("curve", "in the parameters of a surface skipped", entity);
        } else if (structure.has(entity, Role.ANNOTATION)) {
            notes.count("curve", "of a symbol, a hatching or a drawing sheet skipped", entity);
        } else if (structure.has(entity, Role.SUPPORT)) {
            notes.count("curve", "used only to build a surface, a solid or an offset skipped", entity);
        }
    }

    private static String noun(Entity entity) {
        int type = entity.type;
        if (type >= Type.FIRST_ANALYTIC_SURFACE && type <= Type.LAST_ANALYTIC_SURFACE) {
            return "surface";
        } else if (type >= Type.FIRST_ANNOTATION && type <= Type.HATCHED_AREA) {
            return "annotation";
        }
        return switch (type) {
            case Type.PLANE,
                    Type.SPLINE_SURFACE,
                    Type.RULED_SURFACE,
                    Type.REVOLVED_SURFACE,
                    Type.EXTRUDED_SURFACE,
                    Type.B_SPLINE_SURFACE,
                    Type.OFFSET_SURFACE -> "surface";
            case Type.POINT, Type.CONNECT_POINT -> "point";
            case Type.COPIOUS_DATA -> entity.form < FIRST_ANNOTATION_FORM ? "point set" : "annotation";
            case Type.OFFSET_CURVE -> "offset curve";
            case Type.DRAWING -> "drawing sheet";
            case Type.VIEW -> "view";
            case Type.EXTERNAL_REFERENCE -> "external reference";
            default -> "type " + type + " object";
        };
    }
}
