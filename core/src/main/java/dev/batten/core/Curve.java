package dev.batten.core;

import dev.batten.core.internal.Require;
import java.util.List;

/**
 * A bounded curve in space. An implementation needs only {@link #domain} and {@link #pointAt}. It must be immutable,
 * and smooth between its {@link #breakpoints}.
 */
public interface Curve {
    /** Returns the parameters at which the curve is defined, an interval of positive length. */
    Interval domain();

    /**
     * Returns the point at a parameter.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain
     */
    Vec3 pointAt(double u);

    /**
     * Returns the point, then each derivative up to {@code order}. At a breakpoint they are those of the piece after it.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain, or the order is negative or cannot be had
     */
    default List<Vec3> derivativesAt(double u, int order) {
        return derivativesAt(u, order, Side.AFTER);
    }

    /**
     * Returns the point, then each derivative up to {@code order}, from one side. This is the method to override for
     * exact derivatives; unless it is, they are estimated from points, up to the sixth.
     *
     * @throws IllegalArgumentException if {@code u} is outside the domain, or the order is negative or cannot be had
     */
    default List<Vec3> derivativesAt(double u, int order, Side side) {
        return FiniteDifferences.derivatives(this, u, order, side);
    }

    /** Returns the ends of the domain and every parameter between at which the curve may not be smooth, rising. */
    default double[] breakpoints() {
        return new double[] {domain().start(), domain().end()};
    }

    /**
     * Fills {@code xyz} with x0 y0 z0 x1 y1 z1 and so on, for parameters in any order.
     *
     * @throws IllegalArgumentException if a parameter is outside the domain or {@code xyz} is too short
     */
    default void pointsAt(double[] parameters, double[] xyz) {
        Require.roomForPoints(xyz, parameters.length);
        for (int i = 0; i < parameters.length; i++) {
            pointAt(parameters[i]).copyTo(xyz, i);
        }
    }

    /**
     * Returns the curve's image under an affine map. A type that can describe its own image should override this, so
     * that it stays that type when a drawing changes its unit; such an image may have another domain.
     */
    default Curve transformed(Transform transform) {
        return new TransformedCurve(this, transform);
    }
}
