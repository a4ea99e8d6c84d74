package dev.batten.intersect;

import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Plane curves whose intersections are known in closed form. */
final class Shapes {
    private Shapes() {}

    static Vec3 at(double x, double y) {
        return Vec3.of(x, y);
    }

    static NurbsCurve spline(int degree, double... xy) {
        List<Vec3> points = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at(xy[2 * i], xy[2 * i + 1]))
                .toList();
        return NurbsCurve.of(KnotVector.clampedUniform(degree, points.size()), points);
    }

    static NurbsCurve bezier(double... xy) {
        return spline(xy.length / 2 - 1, xy);
    }

    static NurbsCurve polyline(double... xy) {
        return spline(1, xy);
    }

    static NurbsCurve arc(double x, double y, double radius, double from, double to) {
        return CircularArc.of(at(x, y), Vec3.X, Vec3.Y, radius, Interval.of(from, to))
                .toNurbs();
    }

    static NurbsCurve circle(double x, double y, double radius, double seam) {
        return arc(x, y, radius, seam, seam + 2 * Math.PI);
    }

    static Vec3 onCircle(double radius, double angle) {
        return at(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    /** The curve (t^m, t^n) for t from low to high, each control point a blossom of the power. */
    static NurbsCurve powers(int m, int n, double low, double high) {
        int degree = Math.max(m, n);
        List<Vec3> points = IntStream.rangeClosed(0, degree)
                .mapToObj(i -> at(blossom(m, degree, i, low, high), blossom(n, degree, i, low, high)))
                .toList();
        return NurbsCurve.of(KnotVector.clampedUniform(degree, degree + 1), points);
    }

    private static double blossom(int power, int degree, int highs, double low, double high) {
        double[] sums = new double[power + 1];
        double[] counts = new double[power + 1];
        sums[0] = 1;
        counts[0] = 1;
        for (int i = 0; i < degree; i++) {
            for (int k = power; k > 0; k--) {
                sums[k] += sums[k - 1] * (i < highs ? high : low);
                counts[k] += counts[k - 1];
            }
        }
        return sums[power] / counts[power];
    }

    /** A curve whose x only rises, at slopes that the steps bound. Its weights lie within a factor of 1. */
    static NurbsCurve graph(Random random, int degree, int spans, double weightFactor) {
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[degree + spans];
        double x = 0;
        for (int i = 0; i < weights.length; i++) {
            x += 5 + 10 * random.nextDouble();
            points.add(at(x, 20 * random.nextDouble()));
            weights[i] = Math.pow(weightFactor, 2 * random.nextDouble() - 1);
        }
        return NurbsCurve.of(KnotVector.clampedUniform(degree, weights.length), points, weights);
    }

    /** The same shape under a Möbius map of the whole domain, which moves the knots and changes every weight. */
    static NurbsCurve reparameterized(NurbsCurve curve, double ratio) {
        double[] knots = curve.withDomain(Interval.UNIT).knots().toArray();
        double[] weights = curve.weights();
        for (int i = 0; i < weights.length; i++) {
            for (int j = 1; j <= curve.degree(); j++) {
                weights[i] /= 1 + (ratio - 1) * knots[i + j];
            }
        }
        for (int i = 0; i < knots.length; i++) {
            knots[i] = ratio * knots[i] / (1 + (ratio - 1) * knots[i]);
        }
        return NurbsCurve.of(KnotVector.of(curve.degree(), knots), curve.controlPoints(), weights);
    }

    static NurbsCurve shifted(NurbsCurve curve, double x, double y, double z) {
        return curve.transformed(Transform.translation(Vec3.of(x, y, z)));
    }

    static Vec3 start(NurbsCurve curve) {
        return curve.pointAt(curve.domain().start());
    }

    static Vec3 end(NurbsCurve curve) {
        return curve.pointAt(curve.domain().end());
    }
}
