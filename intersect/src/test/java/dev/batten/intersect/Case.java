package dev.batten.intersect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Interval;
import dev.batten.core.Line;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Two curves, or one if b is null, with the results that are known to be true. */
record Case(String id, NurbsCurve a, NurbsCurve b, double tolerance, List<Expected> expected) {
    /** A result by its kind ("any" is a crossing or a tangency) and its place; only an overlap ends elsewhere. */
    record Expected(String kind, Vec3 at, Vec3 to, double slack) {}

    static Case of(String id, NurbsCurve a, NurbsCurve b, Expected... expected) {
        return new Case(id, a, b, 1e-7, List.of(expected));
    }

    static Expected crossing(Vec3 at, double slack) {
        return new Expected("crossing", at, at, slack);
    }

    static Expected tangency(Vec3 at, double slack) {
        return new Expected("tangency", at, at, slack);
    }

    static Expected overlap(Vec3 from, Vec3 to) {
        return new Expected("overlap", from, to, 1e-5);
    }

    Case swapped() {
        return b == null ? this : new Case(id + " swapped", b, a, tolerance, expected);
    }

    Case reversed() {
        return new Case(id + " reversed", a.reversed(), b, tolerance, expected);
    }

    /**
     * Adds knots at random, and at all distances from each result, where they would do most harm. Around a point of zero
     * speed they keep further off, or the spans between them would be too small for doubles to give a direction.
     */
    Case refined(Random random) {
        return withCurves(" refined", curve -> {
            Interval domain = curve.domain();
            List<Double> knots = new ArrayList<>(List.of(domain.at(random.nextDouble())));
            for (Expected result : expected) {
                for (int i = 0; i < 4; i++) {
                    double u = curve.closestPoint(i < 2 ? result.at() : result.to())
                            .parameter();
                    boolean halts = curve.derivativesAt(u, 1).get(1).length() < 1e-4;
                    double offset = Math.pow(10, -1 - (halts ? 3 : 6) * random.nextDouble());
                    knots.add(u + domain.length() * (random.nextBoolean() ? offset : -offset));
                }
            }
            return curve.withKnotsInserted(knots.stream()
                    .mapToDouble(u -> u)
                    .filter(u -> u > domain.start() && u < domain.end())
                    .toArray());
        });
    }

    /** Turns the whole into a random plane, shifts it, and scales it with its tolerance. */
    Case moved(Random random, double distance, double scale) {
        Transform move = Transform.rotation(Line.of(Vec3.ZERO, direction(random)), 6 * random.nextDouble())
                .then(Transform.translation(direction(random).times(distance)))
                .then(Transform.scaling(scale));
        Case moved = withCurves(" moved", curve -> curve.transformed(move));
        List<Expected> results = expected.stream()
                .map(e ->
                        new Expected(e.kind(), move.applyToPoint(e.at()), move.applyToPoint(e.to()), e.slack() * scale))
                .toList();
        return new Case(moved.id, moved.a, moved.b, tolerance * scale, results);
    }

    private static Vec3 direction(Random random) {
        return Vec3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .normalized();
    }

    private Case withCurves(String change, UnaryOperator<NurbsCurve> edit) {
        return new Case(id + change, edit.apply(a), b == null ? null : edit.apply(b), tolerance, expected);
    }

    /** The case as it is, and in each way that must not change its answer. */
    List<Case> variants(Random random) {
        return List.of(
                this,
                swapped(),
                reversed(),
                refined(random),
                moved(random, 100, 1),
                moved(random, 1e4, Math.pow(10, random.nextInt(181) - 90)),
                refined(random).swapped().reversed().moved(random, 10, 1));
    }

    List<Intersection> solve() {
        Intersector intersector = Intersector.within(Tolerance.of(tolerance));
        return b == null ? intersector.self(a) : intersector.between(a, b);
    }

    void check() {
        List<Intersection> found = solve();
        assertThat(found).as(id).isSortedAccordingTo(Comparator.comparingDouble(result -> ends(result)[0]));
        List<Intersection> left = new ArrayList<>(found);
        for (Expected result : expected) {
            Intersection match = left.stream()
                    .filter(candidate -> matches(result, candidate))
                    .min(Comparator.comparingDouble(
                            candidate -> a.pointAt(ends(candidate)[0]).distanceTo(result.at())))
                    .orElseThrow(() -> new AssertionError(id + " lacks " + result + " in " + found));
            left.remove(match);
        }
        assertThat(left).as("extra results of " + id).isEmpty();
    }

    /** The parameters u and v where a result starts, then where it ends. */
    private static double[] ends(Intersection result) {
        if (result instanceof Intersection.Point point) {
            return new double[] {point.u(), point.v(), point.u(), point.v()};
        }
        Intersection.Overlap overlap = (Intersection.Overlap) result;
        Interval v = overlap.v();
        boolean same = overlap.sameDirection();
        return new double[] {
            overlap.u().start(), same ? v.start() : v.end(), overlap.u().end(), same ? v.end() : v.start()
        };
    }

    private boolean matches(Expected result, Intersection found) {
        String kind = found instanceof Intersection.Overlap
                ? "overlap"
                : found instanceof Intersection.Tangency ? "tangency" : "crossing";
        double[] ends = ends(found);
        double slack = result.slack();
        return (kind.equals(result.kind()) || (result.kind().equals("any") && !kind.equals("overlap")))
                && ((isAt(ends[0], ends[1], result.at(), slack) && isAt(ends[2], ends[3], result.to(), slack))
                        || (isAt(ends[0], ends[1], result.to(), slack) && isAt(ends[2], ends[3], result.at(), slack)));
    }

    private boolean isAt(double u, double v, Vec3 place, double slack) {
        Vec3 onA = a.pointAt(u);
        Vec3 onB = (b == null ? a : b).pointAt(v);
        return (b != null || u <= v + 1e-6)
                && onA.distanceTo(onB) <= 1.003 * tolerance
                && onA.distanceTo(place) <= slack
                && onB.distanceTo(place) <= slack;
    }

    @Override
    public String toString() {
        return id;
    }
}
