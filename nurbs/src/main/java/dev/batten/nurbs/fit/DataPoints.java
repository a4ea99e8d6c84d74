package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.core.internal.Rounding;
import dev.batten.nurbs.internal.PointList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points that a caller wants fitted, checked and flat. */
final class DataPoints {
    /** Ends this near, as a share of the largest coordinate, differ by rounding alone, as sin 0 and sin 2π do. */
    private static final double SAME_END = 1e-13;

    final double[] xyz;

    /** The largest coordinate in size. */
    final double magnitude;

    private DataPoints(double[] xyz, double magnitude) {
        this.xyz = xyz;
        this.magnitude = magnitude;
    }

    static DataPoints of(List<Vec3> points) {
        double[] xyz = PointList.flatten(points);
        double magnitude = 0;
        for (int i = 0; i < xyz.length; i++) {
            double size = Math.abs(xyz[i]);
            if (!(size <= magnitude)) {
                if (!(size <= Rounding.LARGEST)) {
                    throw new IllegalArgumentException("point " + i / 3 + " is " + Vec3.fromArray(xyz, i / 3)
                            + ", but coordinates must be finite numbers, at most " + Rounding.LARGEST + " in size");
                }
                magnitude = size;
            }
        }
        Require.atLeast("the number of points", points.size(), 2);
        return new DataPoints(xyz, magnitude);
    }

    int size() {
        return xyz.length / 3;
    }

    Vec3 get(int index) {
        return Vec3.fromArray(xyz, index);
    }

    /** These points with the first as the last too, in place of a last that only repeats it. */
    DataPoints closed() {
        boolean repeated = get(0).distanceTo(get(size() - 1)) <= SAME_END * magnitude;
        int count = Require.atLeast("the number of points on a closed curve", repeated ? size() - 1 : size(), 3);
        double[] round = Arrays.copyOf(xyz, 3 * count + 3);
        get(0).copyTo(round, count);
        return new DataPoints(round, magnitude);
    }

    /** A new array of the parameters, checked, since a parameterization may be anyone's code. */
    double[] parameters(Parameterization parameterization) {
        double @Nullable [] given = parameterization.parametersOf(new PointList(xyz));
        if (given == null || given.length != size()) {
            throw new IllegalArgumentException("there are " + (given == null ? 0 : given.length)
                    + " parameters, but there must be one for each of the " + size() + " points");
        }
        double[] u = given.clone();
        for (int i = 0; i < u.length; i++) {
            if (!(Math.abs(u[i]) <= Rounding.LARGEST && (i == 0 || u[i] > u[i - 1]))) {
                throw new IllegalArgumentException("parameter " + i + " is " + u[i]
                        + ", but parameters must be finite and must rise"
                        + (i == 0 ? "" : ", and the one before is " + u[i - 1]));
            }
        }
        return u;
    }
}
