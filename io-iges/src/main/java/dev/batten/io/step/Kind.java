package dev.batten.io.step;

import java.util.HashMap;
import java.util.Map;

/**
 * What the reader takes an instance for. A kind bears the name of the entity that declares its attributes, where there
 * is one. An instance of several kinds has the one listed last.
 */
enum Kind {
    OTHER(0),
    CARTESIAN_POINT(1),
    DIRECTION(1),
    VECTOR(1),
    VERTEX_POINT(1),
    AXIS2_PLACEMENT_2D(1),
    AXIS2_PLACEMENT_3D(1),
    CARTESIAN_TRANSFORMATION_OPERATOR_3D(0),
    SURFACE(1, "PLANE SURFACE_OF_REVOLUTION SURFACE_OF_LINEAR_EXTRUSION B_SPLINE_SURFACE_WITH_KNOTS SURFACE_REPLICA"),

    /** Whatever only leads to curves, edges or more containers. */
    CONTAINER(1, """
            GEOMETRIC_SET GEOMETRIC_CURVE_SET MANIFOLD_SOLID_BREP BREP_WITH_VOIDS FACETED_BREP
            SHELL_BASED_SURFACE_MODEL FACE_BASED_SURFACE_MODEL SHELL_BASED_WIREFRAME_MODEL EDGE_BASED_WIREFRAME_MODEL
            OPEN_SHELL CLOSED_SHELL ORIENTED_OPEN_SHELL ORIENTED_CLOSED_SHELL WIRE_SHELL VERTEX_SHELL
            CONNECTED_FACE_SET CONNECTED_EDGE_SET FACE FACE_SURFACE ADVANCED_FACE ORIENTED_FACE
            FACE_BOUND FACE_OUTER_BOUND EDGE_LOOP VERTEX_LOOP PATH OPEN_PATH ORIENTED_PATH ORIENTED_EDGE SEAM_EDGE
            """),
    CURVE_BOUNDED_SURFACE(1),
    POLY_LOOP(1),
    EDGE_CURVE(3),
    MAPPED_ITEM(1),
    REPRESENTATION_MAP(0),

    LINE(1),
    CIRCLE(2),
    ELLIPSE(2),
    PARABOLA(2),
    HYPERBOLA(2),
    POLYLINE(1),
    B_SPLINE_CURVE(1, "B_SPLINE_CURVE_WITH_KNOTS BEZIER_CURVE UNIFORM_CURVE QUASI_UNIFORM_CURVE"),
    TRIMMED_CURVE(1),
    COMPOSITE_CURVE(1, "COMPOSITE_CURVE_ON_SURFACE BOUNDARY_CURVE OUTER_BOUNDARY_CURVE"),
    SURFACE_CURVE(1, "SEAM_CURVE INTERSECTION_CURVE BOUNDED_SURFACE_CURVE"),
    CURVE_REPLICA(1),
    OFFSET_CURVE_3D(1, "OFFSET_CURVE_2D"),
    PCURVE(1, "BOUNDED_PCURVE"),

    COMPOSITE_CURVE_SEGMENT(0, "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT"),
    SHAPE_REPRESENTATION(0),
    DEFINITIONAL_REPRESENTATION(0),
    DRAUGHTING_MODEL(0),
    PRODUCT_DEFINITION(2, "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"),
    PROPERTY_DEFINITION(0, "PRODUCT_DEFINITION_SHAPE"),
    SHAPE_ASPECT(0),
    SHAPE_DEFINITION_REPRESENTATION(0),
    NEXT_ASSEMBLY_USAGE_OCCURRENCE(0),
    CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(0),
    SHAPE_REPRESENTATION_RELATIONSHIP(0),
    REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(4),
    ITEM_DEFINED_TRANSFORMATION(2),
    DOCUMENT_FILE(0),

    COLOUR_RGB(1),
    CURVE_STYLE(0),
    STYLED_ITEM(1),
    OVER_RIDING_STYLED_ITEM(1),
    PRESENTATION_LAYER_ASSIGNMENT(0),
    GROUP_ASSIGNMENT(0, "APPLIED_GROUP_ASSIGNMENT"),
    INVISIBILITY(0),
    ANNOTATION(0, "TEXT_LITERAL TEXT_LITERAL_WITH_EXTENT COMPOSITE_TEXT DEFINED_SYMBOL");

    private static final Map<String, Kind> BY_KEYWORD = new HashMap<>();

    static {
        for (Kind kind : values()) {
            for (String keyword :
                    (kind.name() + "\n" + kind.subtypes).replace('\n', ' ').split(" ", -1)) {
                BY_KEYWORD.put(keyword, kind);
            }
        }
    }

    /** How many attributes of supertypes stand before its own, in an instance that is not complex. */
    final int inherited;

    private final String subtypes;

    Kind(int inherited) {
        this(inherited, "");
    }

    Kind(int inherited, String subtypes) {
        this.inherited = inherited;
        this.subtypes = subtypes;
    }

    static Kind of(String keyword) {
        Kind kind = BY_KEYWORD.get(keyword);
        if (kind != null) {
            return kind;
        } else if (keyword.endsWith("_SHAPE_REPRESENTATION")) {
            return SHAPE_REPRESENTATION;
        } else if (keyword.endsWith("_SURFACE")) {
            return SURFACE;
        }
        boolean annotation = keyword.endsWith("_CALLOUT")
                || (keyword.contains("ANNOTATION_") && (keyword.endsWith("_OCCURRENCE") || keyword.endsWith("_PLANE")));
        return annotation ? ANNOTATION : OTHER;
    }

    boolean isCurve() {
        return compareTo(LINE) >= 0 && compareTo(PCURVE) <= 0;
    }
}
