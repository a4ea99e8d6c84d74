package dev.batten.intersect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.KnotVector;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Measure;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** At a coarse tolerance the definition can be applied as it stands: count the regions on a grid of parameters. */
class FloodFillTest {
    private static final double TOLERANCE = 4;

    /** The grid's step along each curve. No pair of points is further than this from the gap at a node. */
    private static final double STEP = 0.15;

    @Test
    void resultsAreAsManyAsTheRegions() {
        int judged = 0;
        for (int seed = 0; seed < 60; seed++) {
            judged += agreesUnlessBorderline(seed) ? 1 : 0;
        }
        assertThat(judged).isGreaterThan(40);
    }

    /** Returns false, without judging, if a region appears or joins another too near the tolerance for the grid. */
    static boolean agreesUnlessBorderline(int seed) {
        Random random = new Random(7919L * seed);
        NurbsCurve a = tangle(random, 2 + random.nextInt(4), 3, seed % 2 * 15);
        NurbsCurve b = tangle(random, 1 + random.nextInt(4), 3, seed % 2 * 15);
        List<Vec3> onA = evenly(a);
        List<Vec3> onB = evenly(b);
        int regions = regions(onA, onB, TOLERANCE - STEP);
        if (regions != regions(onA, onB, TOLERANCE) || regions != regions(onA, onB, TOLERANCE + STEP)) {
            return false;
        }
        assertThat(Intersector.within(Tolerance.of(TOLERANCE)).between(a, b))
                .as("seed %d", seed)
                .hasSize(regions);
        return true;
    }

    static NurbsCurve tangle(Random random, int degree, double weightFactor, double height) {
        int count = degree + 1 + random.nextInt(3);
        List<Vec3> points = Stream.generate(
                        () -> Vec3.of(60 * random.nextDouble(), 60 * random.nextDouble(), height * random.nextDouble()))
                .limit(count)
                .toList();
        double[] weights =
                random.doubles(count, -1, 1).map(x -> Math.pow(weightFactor, x)).toArray();
        return NurbsCurve.of(KnotVector.clampedUniform(degree, count), points, weights);
    }

    private static List<Vec3> evenly(NurbsCurve curve) {
        Measure measure = Measure.of(curve, Tolerance.of(1e-3));
        return Arrays.stream(measure.divideInto((int) (measure.length() / STEP) + 1))
                .mapToObj(curve::pointAt)
                .toList();
    }

    private static int regions(List<Vec3> onA, List<Vec3> onB, double distance) {
        int width = onB.size() + 1; // A spare column keeps the rows apart.
        boolean[] near = new boolean[(onA.size() + 2) * width + 2];
        for (int i = 0; i < onA.size(); i++) {
            for (int j = 0; j < onB.size(); j++) {
                near[(i + 1) * width + j + 1] = onA.get(i).distanceTo(onB.get(j)) <= distance;
            }
        }
        int regions = 0;
        for (int node = 0; node < near.length; node++) {
            if (near[node]) {
                regions++;
                erase(near, node, width);
            }
        }
        return regions;
    }

    private static void erase(boolean[] near, int start, int width) {
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        near[start] = false;
        while (!open.isEmpty()) {
            int node = open.pop();
            for (int k = 0; k < 9; k++) {
                int neighbour = node + (k / 3 - 1) * width + k % 3 - 1;
                if (near[neighbour]) {
                    near[neighbour] = false;
                    open.push(neighbour);
                }
            }
        }
    }
}
