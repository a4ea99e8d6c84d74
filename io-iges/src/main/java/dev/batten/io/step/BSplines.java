package dev.batten.io.step;

import dev.batten.core.KnotVector;
import dev.batten.core.internal.Require;
import dev.batten.io.cad.Splines;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.FormatException;
import java.util.Arrays;

/** Reads every form of B-spline curve: with knots, Bézier, uniform or quasi-uniform, rational or not. */
final class BSplines {
    private static final String WITH_KNOTS = "B_SPLINE_CURVE_WITH_KNOTS";
    private static final String RATIONAL = "RATIONAL_B_SPLINE_CURVE";

    /** The name, and the five attributes that all forms share. */
    private static final int SHARED_ATTRIBUTES = 6;

    private BSplines() {}

    static NurbsCurve read(Instance curve, Splines splines) throws FormatException {
        Attributes attributes = curve.attributes();
        int degree = attributes.integer();
        Attributes points = attributes.list();
        int count = points.remaining();
        splines.checkSize(degree, count);
        return splines.curve(
                degree, knots(curve, degree, count), Placements.points(points), weights(curve, count), curve);
    }

    private static double[] knots(Instance curve, int degree, int count) throws FormatException {
        if (curve.has(WITH_KNOTS)) {
            return listedKnots(curve, count + degree + 1);
        } else if (curve.has("QUASI_UNIFORM_CURVE")) {
            return KnotVector.clampedUniform(degree, count).toArray();
        } else if (curve.has("UNIFORM_CURVE")) {
            return KnotVector.periodicUniform(degree, count).toArray();
        } else if (!curve.has("BEZIER_CURVE") && count != degree + 1) {
            throw curve.refusal("it does not say what its knots are");
        } else if ((count - 1) % degree != 0) {
            throw curve.refusal(count + " control points make no whole number of Bezier pieces of degree " + degree);
        }
        double[] knots = new double[count + degree + 1];
        Arrays.setAll(knots, i -> Math.floorDiv(Math.min(Math.max(0, i - 1), count - 1), degree));
        return knots;
    }

    private static double[] listedKnots(Instance curve, int needed) throws FormatException {
        Attributes attributes = curve.attributes(WITH_KNOTS, SHARED_ATTRIBUTES);
        Attributes multiplicities = attributes.list();
        double[] distinct = attributes.reals();
        if (multiplicities.remaining() != distinct.length) {
            throw curve.refusal(
                    "it has " + multiplicities.remaining() + " multiplicities for " + distinct.length + " knots");
        }
        double[] knots = new double[needed];
        long total = 0;
        for (double knot : distinct) {
            int multiplicity = Require.atLeast("a knot's multiplicity", multiplicities.integer(), 0);
            if (total + multiplicity <= needed) {
                Arrays.fill(knots, (int) total, (int) total + multiplicity, knot);
            }
            total += multiplicity;
        }
        if (total != needed) {
            throw curve.refusal(
                    "its multiplicities count " + total + " knots, but its degree and points need " + needed);
        }
        return knots;
    }

    private static double[] weights(Instance curve, int count) throws FormatException {
        if (!curve.has(RATIONAL)) {
            double[] ones = new double[count];
            Arrays.fill(ones, 1);
            return ones;
        }
        double[] weights = curve.attributes(RATIONAL, SHARED_ATTRIBUTES).reals();
        if (weights.length != count) {
            throw curve.refusal("it has " + weights.length + " weights for " + count + " control points");
        }
        return weights;
    }
}
