package dev.batten.nurbs;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Curves to test on: named ones, and random ones aimed at the awkward cases. */
final class Curves {
    /** The cubic (3t (1 - t)² + t³, 3t (1 - t)), whose speed is zero at t = 1/2. */
    static final NurbsCurve CUSP = bezier(0, 0, 1, 1, 0, 1, 1, 0);

    /** Its speed is 3 |s| sqrt(s² + 1) with s = 1 - 2t. */
    static final double CUSP_LENGTH = 2 * Math.sqrt(2) - 1;

    /** The curve (t, t², t³). */
    static final NurbsCurve TWISTED = ControlPolygon.of(
                    List.of(Vec3.ZERO, Vec3.of(1 / 3.0, 0), Vec3.of(2 / 3.0, 1 / 3.0), Vec3.of(1, 1, 1)))
            .bezier();

    private Curves() {}

    static List<Vec3> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> Vec3.of(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static NurbsCurve bezier(double... xy) {
        return ControlPolygon.of(points(xy)).bezier();
    }

    /** A curve that offers nothing but its points, as a plugin's may. */
    static Curve formula(double start, double end, DoubleFunction<Vec3> formula, double... breaks) {
        return new Curve() {
            @Override
            public Interval domain() {
                return Interval.of(start, end);
            }

            @Override
            public Vec3 pointAt(double u) {
                return formula.apply(Require.inDomain(u, start, end));
            }

            @Override
            public double[] breakpoints() {
                return DoubleStream.concat(DoubleStream.of(start, end), Arrays.stream(breaks))
                        .sorted()
                        .distinct()
                        .toArray();
            }
        };
    }

    static Curve disguised(Curve curve) {
        return formula(curve.domain().start(), curve.domain().end(), curve::pointAt, curve.breakpoints());
    }

    static Vec3 point(Random random) {
        return Vec3.of(random.nextDouble(-10, 10), random.nextDouble(-10, 10), random.nextDouble(-10, 10));
    }

    /** Up to degree 7 and within 10 of the origin; often unclamped, rational, flat, or with repeated knots and points. */
    static NurbsCurve awkward(Random random) {
        int degree = random.nextInt(1, 8);
        int count = degree + random.nextInt(1, 7);
        boolean flat = random.nextBoolean();
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vec3 point = point(random);
            points.add(
                    i > 0 && random.nextInt(6) == 0 ? points.get(i - 1) : flat ? Vec3.of(point.x(), point.y()) : point);
        }
        double spread = random.nextInt(3) * random.nextDouble();
        double[] weights =
                random.doubles(count, -1, 1).map(x -> Math.pow(10, spread * x)).toArray();
        if (degree > 1 && random.nextInt(6) == 0) {
            weights[random.nextInt(count)] = 0;
        }
        try {
            return NurbsCurve.of(knots(random, degree, count), points, weights);
        } catch (IllegalArgumentException noDomainOrDenominator) {
            return awkward(random);
        }
    }

    static KnotVector knots(Random random, int degree, int count) {
        boolean clampStart = random.nextBoolean();
        boolean clampEnd = random.nextBoolean();
        double[] knots = new double[count + degree + 1];
        knots[0] = random.nextDouble(-5, 5);
        for (int i = 1; i < knots.length; i++) {
            boolean clamped = (clampStart && i <= degree) || (clampEnd && i > count);
            boolean mayRepeat = i != degree + 1 && i != count && i >= degree && knots[i - degree] < knots[i - 1];
            boolean repeat = clamped || (mayRepeat && random.nextInt(5) == 0);
            knots[i] = knots[i - 1] + (repeat ? 0 : Math.pow(10, random.nextDouble(-1.5, 0.5)));
        }
        return KnotVector.of(degree, knots);
    }

    /** A long cubic that wanders without end. */
    static NurbsCurve meander(int count) {
        return ControlPolygon.of(IntStream.range(0, count)
                        .mapToObj(i -> Vec3.of(i, Math.sin(i), Math.cos(0.37 * i)))
                        .toList())
                .clamped(3);
    }

    /** The same shape, with knots that all but meet each other and the end. */
    static NurbsCurve withSlivers(NurbsCurve curve) {
        double u = curve.domain().at(0.4);
        return curve.withKnotsInserted(
                u, Math.nextUp(u), u + 1e-12, Math.nextDown(curve.domain().end()));
    }
}
