package dev.batten.plot.internal;

import dev.batten.core.Box;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.Polyline;
import java.util.List;

/**
 * A parallel view of space.
 *
 * @param right the unit vector that points to the right in the picture
 * @param up the unit vector that points up
 * @param axes the names of those two, if they are coordinate axes; otherwise empty
 */
public record Projection(String name, Vec3 right, Vec3 up, List<String> axes) {
    public static final Projection TOP = new Projection("top", Vec3.X, Vec3.Y, List.of("x", "y"));
    public static final Projection FRONT = new Projection("front", Vec3.X, Vec3.Z, List.of("x", "z"));
    public static final Projection SIDE = new Projection("side", Vec3.Y, Vec3.Z, List.of("y", "z"));
    public static final Projection ISOMETRIC = along("isometric", Vec3.of(1, -1, 1));

    /** Points count as lying in a plane within this share of their size: a tenth of a pixel in any picture. */
    private static final double FLATNESS = 1e-4;

    /** Returns the view straight at the plane of some points, or the isometric one if they have none. */
    public static Projection facing(List<Vec3> points) {
        if (points.isEmpty()) {
            return TOP;
        }
        Box box = Box.around(points);
        double flat = FLATNESS * Samples.size(box);
        Vec3 size = box.max().minus(box.min());
        if (Math.min(size.z(), Math.min(size.y(), size.x())) <= flat) {
            return size.z() <= flat ? TOP : size.y() <= flat ? FRONT : SIDE;
        }
        return Trace.measured(Polyline.of(points), flat, Measure::plane)
                .map(plane -> along("own plane", towardsViewer(plane.normal())))
                .orElse(ISOMETRIC);
    }

    /** Of a plane's two sides, this is the one that the isometric view sees. */
    private static Vec3 towardsViewer(Vec3 normal) {
        return normal.dot(ISOMETRIC.right.cross(ISOMETRIC.up)) < 0 ? normal.times(-1) : normal;
    }

    private static Projection along(String name, Vec3 toViewer) {
        Vec3 level = Vec3.Z.cross(toViewer);
        Vec3 right = level.length() > 0 ? level.normalized() : Vec3.X;
        return new Projection(name, right, toViewer.cross(right).normalized(), List.of());
    }

    /** Returns the map that takes a point to (right, up, 0). */
    public Transform flattening() {
        return Transform.of(
                Vec3.of(right.x(), up.x()), Vec3.of(right.y(), up.y()), Vec3.of(right.z(), up.z()), Vec3.ZERO);
    }
}
