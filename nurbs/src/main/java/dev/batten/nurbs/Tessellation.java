package dev.batten.nurbs;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.tessellation.Vertices;
import java.util.Arrays;
import java.util.List;

/**
 * A polyline with its vertices on a curve, from the curve's start to its end. Every point of either is within the
 * tolerance of the other, except that a chord bridges any gap in the curve.
 */
public final class Tessellation {
    private final int size;
    private final double[] parameters;
    private final double[] xyz;

    /** Takes over the arrays, which may have spare room at their ends. */
    Tessellation(Vertices vertices) {
        size = vertices.size();
        parameters = vertices.parameters();
        xyz = vertices.xyz();
    }

    /** Returns the number of vertices, at least two. */
    public int size() {
        return size;
    }

    /** Returns the vertices, as a list that cannot be changed. */
    public List<Vec3> vertices() {
        return new PointList(xyz).subList(0, size);
    }

    /** Returns a copy of the vertices as x0 y0 z0 x1 y1 z1 and so on. */
    public double[] coordinates() {
        return Arrays.copyOf(xyz, 3 * size);
    }

    /** Returns a copy of the curve's parameter at each vertex. They never fall. */
    public double[] parameters() {
        return Arrays.copyOf(parameters, size);
    }

    @Override
    public String toString() {
        return "Tessellation[" + size() + " vertices]";
    }
}
