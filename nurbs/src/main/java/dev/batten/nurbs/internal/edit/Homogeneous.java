package dev.batten.nurbs.internal.edit;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Spline;
import java.util.function.UnaryOperator;

/**
 * A rational spline as two polynomial ones, on which linear edits may pass through weights that no curve could have.
 *
 * @param numerator the points less the origin, times their weights
 * @param denominator the weights, as x coordinates
 */
record Homogeneous(Vec3 origin, Spline numerator, Spline denominator) {
    /** The origin is the first control point, which therefore keeps its bits. */
    static Homogeneous of(Spline spline) {
        double[] numerator = new double[3 * spline.count()];
        double[] denominator = new double[3 * spline.count()];
        for (int i = 0; i < spline.count(); i++) {
            spline.point(i).minus(spline.point(0)).times(spline.weight(i)).copyTo(numerator, i);
            denominator[3 * i] = spline.weight(i);
        }
        return new Homogeneous(
                spline.point(0),
                Spline.polynomial(spline.knots(), numerator),
                Spline.polynomial(spline.knots(), denominator));
    }

    Homogeneous map(UnaryOperator<Spline> linearEdit) {
        return new Homogeneous(origin, linearEdit.apply(numerator), linearEdit.apply(denominator));
    }

    double weight(int index) {
        return denominator.xyz()[3 * index];
    }

    /** The weights may be negative; the caller looks. */
    Spline toSpline() {
        double[] xyz = new double[numerator.xyz().length];
        double[] weights = new double[numerator.count()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight(i);
            origin.plus(numerator.point(i).times(weights[i] == 0 ? 0 : 1 / weights[i]))
                    .copyTo(xyz, i);
        }
        return new Spline(numerator.knots(), xyz, weights);
    }
}
