package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.NurbsCurve;
import java.util.Arrays;
import java.util.List;

/** How far points lie from a curve, each measured to the curve's closest point. */
public final class Deviation {
    private final double largest;
    private final double rms;
    private final int farthestPoint;

    private Deviation(double[] distances) {
        int farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            farthest = distances[i] > distances[farthest] ? i : farthest;
        }
        farthestPoint = farthest;
        largest = distances[farthest];
        rms = Math.sqrt(
                Arrays.stream(distances).map(distance -> distance * distance).sum() / distances.length);
    }

    /**
     * Measures the points against the curve.
     *
     * @throws IllegalArgumentException if there are no points, or one is not finite
     */
    public static Deviation of(NurbsCurve curve, List<Vec3> points) {
        double[] distances = new double[Require.atLeast("the number of points", points.size(), 1)];
        int index = 0;
        for (Vec3 point : points) {
            Interrupts.check();
            distances[index++] = curve.closestPoint(point).point().distanceTo(point);
        }
        return new Deviation(distances);
    }

    /** Returns the largest distance. */
    public double largest() {
        return largest;
    }

    /** Returns the root of the mean squared distance. */
    public double rms() {
        return rms;
    }

    /** Returns the index of the first point at the largest distance. */
    public int farthestPoint() {
        return farthestPoint;
    }

    @Override
    public String toString() {
        return "Deviation[largest " + largest + " at point " + farthestPoint + ", rms " + rms + "]";
    }
}
