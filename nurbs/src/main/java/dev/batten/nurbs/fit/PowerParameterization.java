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
        double longest = 0;
        for (int i = 0; i < u.length; i++) {
            if (!Vec3.fromArray(xyz, i).isFinite()) {
                throw new IllegalArgumentException("point " + i + " is " + points.get(i) + ", but must be finite");
            }
            u[i] = Vec3.fromArray(xyz, i).distanceTo(Vec3.fromArray(xyz, Math.max(0, i - 1)));
            longest = u[i] > longest ? u[i] : longest;
        }
        for (int i = 1; i < u.length; i++) {
            u[i] = u[i - 1] + step(u[i] == 0 ? 0 : u[i] / longest); // Relative, so that no power overflows.
        }
        double total = u[u.length - 1];
        for (int i = 1; i < u.length; i++) {
            u[i] /= total;
            if (!(u[i] > u[i - 1])) {
                throw new IllegalArgumentException("point " + i + " " + points.get(i)
                        + " is too near the one before it to get a parameter of its own with exponent " + exponent);
            }
        }
        return u;
    }

    private double step(double distance) {
        return exponent == 1 ? distance : exponent == 0.5 ? Math.sqrt(distance) : Math.pow(distance, exponent);
    }
}
