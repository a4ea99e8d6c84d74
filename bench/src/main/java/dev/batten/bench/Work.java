package dev.batten.bench;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A job's input, the same for every kernel: curves, and numbers whose meaning the job gives. */
final class Work {
    private final List<NurbsCurve> curves;
    private final double[] numbers;

    Work(List<NurbsCurve> curves, double... numbers) {
        this.curves = curves;
        this.numbers = numbers;
    }

    List<NurbsCurve> curves() {
        return curves;
    }

    double[] numbers() {
        return numbers;
    }

    List<Vec3> points() {
        return IntStream.range(0, numbers.length / 3)
                .mapToObj(i -> Vec3.fromArray(numbers, i))
                .toList();
    }

    /** The curve built anew, with nothing cached: where a job covers many curves, building them is part of it. */
    static NurbsCurve fresh(NurbsCurve curve) {
        return NurbsCurve.of(
                KnotVector.of(curve.degree(), curve.knots().toArray()), curve.controlPoints(), curve.weights());
    }

    /** A rational curve that wanders through space, about ten units a control point, on uneven knots. */
    static NurbsCurve walk(Random random, int count, int degree) {
        List<Vec3> points = new ArrayList<>();
        Vec3 place = Vec3.ZERO;
        double heading = 0;
        double climb = 0;
        for (int i = 0; i < count; i++) {
            heading += 0.5 * random.nextGaussian();
            climb += 0.5 * random.nextGaussian();
            place = place.plus(Vec3.of(Math.cos(heading), Math.sin(heading), 0.3 * Math.sin(climb))
                    .times(10));
            points.add(place);
        }
        return NurbsCurve.of(
                unevenKnots(random, count, degree),
                points,
                random.doubles(count, 0.7, 1.4).toArray());
    }

    private static KnotVector unevenKnots(Random random, int count, int degree) {
        double[] knots = new double[count + degree + 1];
        for (int i = degree + 1; i < knots.length; i++) {
            knots[i] = knots[i - 1] + (i <= count ? 0.5 + random.nextDouble() : 0);
        }
        return KnotVector.of(
                degree, Arrays.stream(knots).map(knot -> knot / knots[count]).toArray());
    }

    /** Short curves of degrees 2, 3 and 5, every other one rational. */
    static List<NurbsCurve> mixed(Random random, int count) {
        int[] degrees = {2, 3, 3, 5};
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    NurbsCurve curve = walk(random, 12, degrees[random.nextInt(degrees.length)]);
                    return i % 2 == 0 ? curve : NurbsCurve.of(curve.knots(), curve.controlPoints());
                })
                .toList();
    }

    /** Two long curves that keep crossing. */
    static Work braid(Random random, int count) {
        return new Work(List.of(strand(random, count), strand(random, count)), 1e-7);
    }

    private static NurbsCurve strand(Random random, int count) {
        List<Vec3> points = IntStream.range(0, count)
                .mapToObj(i -> Vec3.of(10.0 * i, random.nextDouble(-10, 10)))
                .toList();
        return NurbsCurve.of(unevenKnots(random, count, 3), points);
    }

    /** A curve, and points scattered around it. */
    static Work near(Random random, NurbsCurve curve, int count) {
        double[] xyz = new double[3 * count];
        curve.pointsAt(random.doubles(count).toArray(), xyz);
        return new Work(
                List.of(curve),
                Arrays.stream(xyz).map(x -> x + 20 * random.nextGaussian()).toArray());
    }

    /** The curves and tolerances of some cases. */
    static Work of(List<Puzzle> puzzles) {
        return new Work(
                puzzles.stream().flatMap(puzzle -> puzzle.curves().stream()).toList(),
                puzzles.stream().mapToDouble(Puzzle::tolerance).toArray());
    }
}
