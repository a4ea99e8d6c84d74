package dev.batten.nurbs;

import dev.batten.core.Curve;

/**
 * A curve whose shape a NURBS curve has exactly. Results for it are bounded to be within their tolerance, where other
 * curves get a careful estimate.
 */
public interface ExactCurve extends Curve {
    /** Returns the same shape, running the same way. */
    NurbsCurve toNurbs();

    /**
     * Returns the parameter of this curve at the point where {@link #toNurbs} has the given one. The map must rise and
     * take ends to ends. Unless overridden it is the identity.
     */
    default double parameterFromNurbs(double nurbsParameter) {
        return nurbsParameter;
    }
}
