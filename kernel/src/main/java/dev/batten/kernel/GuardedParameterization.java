package dev.batten.kernel;

import dev.batten.core.Vec3;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.ParameterizationScheme;
import java.util.List;

/** A scheme's parameterization whose answers are checked. */
record GuardedParameterization(Installed<ParameterizationScheme> scheme, Parameterization parameterization)
        implements Parameterization {
    @Override
    public double[] parametersOf(List<Vec3> points) {
        double[] u = scheme.call(() -> parameterization.parametersOf(points));
        if (u.length != points.size()) {
            throw scheme.fault("returned " + u.length + " parameters for " + points.size() + " points");
        }
        for (int i = 0; i < u.length; i++) {
            if (!Double.isFinite(u[i]) || (i > 0 && u[i] <= u[i - 1])) {
                throw scheme.fault("returned " + u[i] + " for point " + i + (i > 0 ? " after " + u[i - 1] : "")
                        + ", but parameters must be finite and rise");
            }
        }
        return u;
    }
}
