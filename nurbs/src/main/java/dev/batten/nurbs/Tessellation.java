package dev.batten.nurbs;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.PointList;
import dev.batten.nurbs.internal.tessellation.Vertices;
import java.util.List;

/**
 * A polyline with its vertices on a curve, from the curve's start to its end. Every point of either is within the
 * tolerance of the other, except that a chord bridges any gap in the curve.
 */
public final class Tessellation {
    private final double[] parameters;
    private final double[] xyz;

    Tessellation(double[] parameters, double[] xyz) {
        this.parameters = parameters;
        this.xyz = xyz;
    }

    static Tessellation of(Vertices vertices) {
        return new Tessellation(vertices.parameters(), vertices.coordinates());
    }

    /** Returns the number of vertices, at least two. */
    public int size() {
        return parameters.length;
    }

    /** Returns the vertices, as a list that cannot be changed. */
    public List<Vec3> vertices() {
        return new PointList(xyz);
    }

    /** Returns a copy of the vertices as x0 y0 z0 x1 y1 z1 and so on. */
    public double[] coordinates() {
        return xyz.clone();
    }

    /** Returns a copy of the curve's parameter at each vertex. They never fall. */
    public double[] parameters() {
        return parameters.clone();
    }

    @Override
    public String toString() {
        return "Tessellation[" + size() + " vertices]";
    }
}
