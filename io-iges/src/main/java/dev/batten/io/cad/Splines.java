package dev.batten.io.cad;

import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.nurbs.NurbsCurve;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes B-spline curves from a file's numbers, mending the faults that leave the shape beyond doubt. */
public final class Splines {
    /** Copies of one knot that were computed separately differ by less than this share of the knots' size. */
    private static final double KNOT_NOISE = 1e-14;

    private final Limits limits;
    private final Notes notes;

    public Splines(Limits limits, Notes notes) {
        this.limits = limits;
        this.notes = notes;
    }

    /** Refuses a degree or a count of control points that is wrong or too large, before anything is allocated. */
    public void checkSize(int degree, long points) {
        limits.check(Limit.DEGREE, degree);
        limits.check(Limit.CONTROL_POINTS, points);
        if (degree < 1 || points <= degree) {
            throw new IllegalArgumentException("the degree is " + degree + " and there are " + points
                    + " control points, but the degree must be positive and below their number");
        }
    }

    /** Returns the curve. The arrays must have the lengths that the degree and the count of weights call for. */
    public NurbsCurve curve(int degree, double[] knots, double[] xyz, double[] weights, Object place) {
        levelNoise(knots, place);
        for (int i = 0; i < weights.length; i++) {
            if (knots[i] == knots[i + degree + 1]) {
                return withoutIdlePoints(degree, knots, xyz, weights, place);
            }
        }
        return NurbsCurve.fromCoordinates(KnotVector.of(degree, knots), xyz, weights);
    }

    private void levelNoise(double[] knots, Object place) {
        double noise = KNOT_NOISE * Math.max(Math.abs(knots[0]), Math.abs(knots[knots.length - 1]));
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1] && knots[i] >= knots[i - 1] - noise) {
                knots[i] = knots[i - 1];
                notes.count("knot", "raised to the one before, from a rounding error below it", place);
            }
        }
    }

    /** A control point whose knots are all equal counts nowhere, and goes with one of those knots. */
    private NurbsCurve withoutIdlePoints(int degree, double[] knots, double[] xyz, double[] weights, Object place) {
        notes.count("curve", "rid of knots that stood more than degree + 1 times", place);
        int[] kept = IntStream.range(0, knots.length)
                .filter(i -> i >= weights.length
                        || IntStream.rangeClosed(i, i + degree + 1).anyMatch(j -> knots[j] != knots[i]))
                .toArray();
        double[] keptWeights = new double[kept.length - degree - 1];
        double[] keptXyz = new double[3 * keptWeights.length];
        Arrays.setAll(keptWeights, i -> weights[kept[i]]);
        Arrays.setAll(keptXyz, i -> xyz[3 * kept[i / 3] + i % 3]);
        double[] keptKnots = Arrays.stream(kept).mapToDouble(i -> knots[i]).toArray();
        return NurbsCurve.fromCoordinates(KnotVector.of(degree, keptKnots), keptXyz, keptWeights);
    }
}
