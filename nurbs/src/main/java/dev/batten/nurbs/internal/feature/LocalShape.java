package dev.batten.nurbs.internal.feature;

import dev.batten.core.Side;
import dev.batten.core.Vec3;
import java.util.Optional;

/**
 * The tangent, normal, curvature and torsion at a point, as limits from one side.
 *
 * <p>In its own frame a curve starts as (a s^m, b s^n, c s^l), with m &lt; n &lt; l. An ordinary point has 1, 2, 3. For
 * any orders, the curvature goes as s^(n - 2m) and the torsion as s^(l - n - m), so each limit is zero, finite or
 * infinite as that exponent is positive, zero or negative.
 */
public record LocalShape(Vec3 tangent, Vec3 normal, double curvature, double torsion) {
    /** The answer for a curve that never moves. */
    static final LocalShape POINT = new LocalShape(Vec3.X, Vec3.Y, 0, 0);

    /** The shape, unless the curve stands still on that side. */
    static Optional<LocalShape> of(Jet jet, Side side) {
        return jet.firstTerm(0, side).map(first -> of(jet, side, first));
    }

    private static LocalShape of(Jet jet, Side side, Jet.Term first) {
        Vec3 away = first.coefficient().normalized();
        Vec3 tangent = side == Side.AFTER ? away : Vec3.ZERO.minus(away);
        Optional<Jet.Term> bend = jet.firstTerm(first.order(), side, away);
        if (bend.isEmpty()) {
            return new LocalShape(tangent, tangent.perpendicular(), 0, 0);
        }
        int m = first.order();
        int n = bend.get().order();
        double a = first.coefficient().length();
        double b = bend.get().coefficient().length();
        Vec3 normal = away.cross(bend.get().coefficient().cross(away)).normalized();
        double torsion = jet.firstTerm(n, side, away, normal)
                .map(twist -> {
                    int l = twist.order();
                    double c = twist.coefficient().dot(away.cross(normal));
                    return limit(l - n - m, c / a / b * l * (l - m) * (l - n) / (m * n * (n - m)));
                })
                .orElse(0.0);
        return new LocalShape(tangent, normal, limit(n - 2 * m, 2 * b / a / a), torsion);
    }

    /** The angle between the two tangents. */
    double turnTo(LocalShape next) {
        return Math.atan2(tangent.cross(next.tangent).length(), tangent.dot(next.tangent));
    }

    private static double limit(int exponent, double value) {
        return exponent > 0 ? 0 : exponent == 0 ? value : Math.copySign(Double.POSITIVE_INFINITY, value);
    }
}
