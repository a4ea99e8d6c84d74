package dev.batten.io.cad;

import dev.batten.core.KnotVector;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.NurbsCurve;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Brings the weights of a clamped curve into the range that receivers take, without changing its shape. */
final class Weights {
    /** Open CASCADE drops an IGES curve that has a smaller weight. */
    private static final double SMALLEST = 1e-9;

    private Weights() {}

    static NurbsCurve portable(NurbsCurve curve, Consumer<String> changes) {
        if (least(curve) >= SMALLEST) {
            return curve;
        }
        NurbsCurve result = curve;
        while (least(result) == 0) {
            Interrupts.check();
            changes.accept("given more knots in place of zero weights, with the same shape");
            result = result.withKnotsInserted(knotsAgainstZeros(result));
        }
        if (least(result) < SMALLEST) {
            result = centred(result);
            changes.accept(
                    least(result) < SMALLEST
                            ? "left with a weight below " + SMALLEST + ", for which some receivers drop a curve"
                            : "given larger weights in the same ratios, as receivers drop those below " + SMALLEST);
        }
        return result;
    }

    private static double least(NurbsCurve curve) {
        double least = Double.POSITIVE_INFINITY;
        for (double weight : curve.weights()) {
            least = weight < least ? weight : least;
        }
        return least;
    }

    /** A knot among a control point's own blends it with both neighbours, so each round shortens a run of zeros. */
    private static double[] knotsAgainstZeros(NurbsCurve curve) {
        double[] weights = curve.weights();
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] == 0)
                .mapToDouble(i -> middleOfWidestSpan(curve.knots(), i))
                .distinct()
                .toArray();
    }

    private static double middleOfWidestSpan(KnotVector knots, int point) {
        int widest = point + 1;
        for (int i = point + 2; i < point + knots.degree(); i++) {
            if (knots.get(i + 1) - knots.get(i) > knots.get(widest + 1) - knots.get(widest)) {
                widest = i;
            }
        }
        return (knots.get(widest) + knots.get(widest + 1)) / 2;
    }

    /** Scales by a power of two, which rounds nothing, so that the extremes lie equally far from 1. */
    private static NurbsCurve centred(NurbsCurve curve) {
        double[] weights = curve.weights();
        double greatest = Arrays.stream(weights).max().orElseThrow();
        int shift = -(Math.getExponent(least(curve)) + Math.getExponent(greatest)) / 2;
        Arrays.setAll(weights, i -> Math.scalb(weights[i], shift));
        return NurbsCurve.fromCoordinates(curve.knots(), curve.coordinates(), weights);
    }
}
