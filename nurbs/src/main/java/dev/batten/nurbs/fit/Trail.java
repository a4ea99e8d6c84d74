package dev.batten.nurbs.fit;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import java.util.Arrays;

/** The polygon through some points, each met at its parameter. */
final class Trail {
    final double[] u;
    private final double[] xyz;

    Trail(double[] u, double[] xyz) {
        this.u = u;
        this.xyz = xyz;
    }

    int size() {
        return u.length;
    }

    double start() {
        return u[0];
    }

    double end() {
        return u[u.length - 1];
    }

    Vec3 point(int index) {
        return Vec3.fromArray(xyz, index);
    }

    /** The leg from point i to the next that holds a parameter, or else the nearest. */
    int legAt(double parameter) {
        int found = Arrays.binarySearch(u, parameter);
        return Math.max(0, Math.min(size() - 2, found < 0 ? -found - 2 : found));
    }

    /** Beyond an end, the point at that end. */
    Vec3 at(double parameter) {
        int leg = legAt(parameter);
        if (parameter <= u[leg] || parameter >= u[leg + 1]) {
            return point(parameter <= u[leg] ? leg : leg + 1);
        }
        return point(leg).towards(point(leg + 1), (parameter - u[leg]) / (u[leg + 1] - u[leg]));
    }

    Trail stretchedOver(Interval domain) {
        return new Trail(
                Arrays.stream(u)
                        .map(old -> domain.at((old - start()) / (end() - start())))
                        .toArray(),
                xyz);
    }

    /** The parameter after a share of the points, from 0 to 1. */
    double quantile(double share) {
        double index = share * (size() - 1);
        int leg = (int) index;
        return leg == size() - 1 ? end() : u[leg] + (index - leg) * (u[leg + 1] - u[leg]);
    }
}
