package dev.batten.nurbs;

import dev.batten.core.Vec3;

/** The Frenet frame at a point of a curve: three perpendicular unit vectors, right-handed. */
public final class Frame {
    private final Vec3 point;
    private final Vec3 tangent;
    private final Vec3 normal;

    Frame(Vec3 point, Vec3 tangent, Vec3 normal) {
        this.point = point;
        this.tangent = tangent;
        this.normal = normal;
    }

    /** Returns the point of the curve. */
    public Vec3 point() {
        return point;
    }

    /** Returns the direction in which the curve runs. */
    public Vec3 tangent() {
        return tangent;
    }

    /** Returns the direction towards which it bends; on a straight piece, the tangent's {@link Vec3#perpendicular}. */
    public Vec3 normal() {
        return normal;
    }

    /** Returns the vector product of the tangent and the normal. */
    public Vec3 binormal() {
        return tangent.cross(normal);
    }

    @Override
    public String toString() {
        return "Frame[at " + point + ", tangent " + tangent + ", normal " + normal + "]";
    }
}
