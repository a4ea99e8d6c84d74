package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.PointList;
import java.util.List;

/** Steps in proportion to a power of the distance between neighbours. */
record PowerParameterization(double exponent) implements Parameterization {
    PowerParameterization {
        if (!(exponent >= 0 && Double.isFinite(exponent))) {
            throw new IllegalArgumentException("the exponent is " + exponent + ", but must be finite and at least 0");
        }
    }

    @Override
    public double[] parametersOf(List<Vec3> points) {
        double[] u = new double[Require.atLeast("the number of points", points.size(), 2)];
        double[] xyz = PointList.view(points);
        double longest = Double.MIN_VALUE;
        for (int i = 1; i < u.length; i++) {
            double distance = Vec3.fromArray(xyz, i).distanceTo(Vec3.fromArray(xyz, i - 1));
            if (!(distance <= longest)) {
                requireFinite(points, i - 1);
                requireFinite(points, i);
                longest = distance;
            }
            u[i] = distance;
        }
        double total = 0;
        for (int i = 1; i < u.length; i++) {
            total += step(u[i] / longest); // Relative, so that no power overflows.
            u[i] = total;
        }
        for (int i = 1; i < u.length; i++) {
            u[i] /= total;
            if (!(u[i] > u[i - 1])) {
                throw new IllegalArgumentException("point " + i + " " + points.get(i)
                        + " is too near the one before it to get a parameter of its own with exponent " + exponent);
            }
        }
        return u;
    }

    private static void requireFinite(List<Vec3> points, int index) {
        if (!points.get(index).isFinite()) {
            throw new IllegalArgumentException("point " + index + " is " + points.get(index) + ", but must be finite");
        }
    }

    private double step(double distance) {
        return exponent == 1 ? distance : exponent == 0.5 ? Math.sqrt(distance) : Math.pow(distance, exponent);
    }
}
