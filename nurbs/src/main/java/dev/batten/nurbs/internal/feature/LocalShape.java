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
 *
 * @param tangentDoubt the angle by which noise may have turned the tangent
 */
public record LocalShape(Vec3 tangent, Vec3 normal, double curvature, double torsion, double tangentDoubt) {
    /** The answer for a curve that never moves. */
    static final LocalShape POINT = new LocalShape(Vec3.X, Vec3.Y, 0, 0, 0);

    /** The shape, unless the curve stands still on that side. */
    static Optional<LocalShape> of(Jet jet, Side side) {
        return jet.firstTerm(0, side).map(first -> of(jet, side, first));
    }

    private static LocalShape of(Jet jet, Side side, Jet.Term first) {
        Vec3 away = first.direction();
        Vec3 tangent = side == Side.AFTER ? away : Vec3.ZERO.minus(away);
        Optional<Jet.Term> bend = jet.firstTerm(first.order(), side, away);
        if (bend.isEmpty()) {
            return new LocalShape(tangent, tangent.perpendicular(), 0, 0, first.doubt());
        }
        int m = first.order();
        int n = bend.get().order();
        double a = first.size();
        double b = bend.get().size();
        Vec3 normal = away.cross(bend.get().direction().cross(away)).normalized();
        double torsion = jet.firstTerm(n, side, away, normal)
                .map(twist -> {
                    int l = twist.order();
                    double c = twist.size() * twist.direction().dot(away.cross(normal));
                    return limit(l - n - m, c / a / b * l * (l - m) * (l - n) / (m * n * (n - m)));
                })
                .orElse(0.0);
        return new LocalShape(tangent, normal, limit(n - 2 * m, 2 * b / a / a), torsion, first.doubt());
    }

    /** The angle between the two tangents, less what noise could account for. */
    double turnTo(LocalShape next) {
        return Math.atan2(tangent.cross(next.tangent).length(), tangent.dot(next.tangent))
                - tangentDoubt
                - next.tangentDoubt;
    }

    private static double limit(int exponent, double value) {
        return exponent > 0 ? 0 : exponent == 0 ? value : Math.copySign(Double.POSITIVE_INFINITY, value);
    }
}
