package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import java.util.Comparator;

/** A point that a draft should pass near, and what the fit under way knows of it. */
final class Target {
    static final Comparator<Target> ALONG_CURVE = (a, b) -> Double.compare(a.u, b.u);

    enum Foot {
        /** The curve must be near at this very parameter. */
        FIXED,
        /** The parameter follows the nearest point of the curve. */
        SLIDING
    }

    final Vec3 point;

    /** How far from it the curve may pass. */
    final double allowance;

    final Foot foot;

    double u;
    double weight = 1;

    /** The distance to the draft at u, as a share of the allowance, when last measured. */
    double error;

    Target(Vec3 point, double allowance, Foot foot, double u) {
        this.point = point;
        this.allowance = allowance;
        this.foot = foot;
        this.u = u;
    }

    Target copy() {
        Target copy = new Target(point, allowance, foot, u);
        copy.error = error;
        return copy;
    }

    static double worstError(Target[] targets) {
        double worst = 0;
        for (Target target : targets) {
            worst = Math.max(worst, target.error);
        }
        return worst;
    }
}
