package dev.batten.intersect.internal;

import dev.batten.core.Vec3;
import java.util.Comparator;

/** A result in the parameters of the NURBS forms. Unless it is an overlap, it ends where it starts. */
public record Hit(Kind kind, double u, double v, double endU, double endV, Vec3 point) {
    /** The angle between tangents below which a contact is a tangency, as the definition fixes it. */
    static final double TANGENT_ANGLE = 1e-6;

    static final Comparator<Hit> ORDER =
            (one, other) -> one.u != other.u ? Double.compare(one.u, other.u) : Double.compare(one.v, other.v);

    /** In the order of their claim on a region. */
    public enum Kind {
        OVERLAP,
        TANGENCY,
        CROSSING
    }

    static Hit at(Kind kind, double u, double v, Vec3 point) {
        return new Hit(kind, u, v, u, v, point);
    }
}
