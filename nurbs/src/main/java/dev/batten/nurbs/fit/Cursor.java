package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.solve.LiveBasis;

/** A place on a draft, for going along it in about rising order. */
final class Cursor {
    /** Steps towards a foot. It starts near, and the next pass over the targets carries on from where this one ends. */
    private static final int STEPS = 8;

    /** A step that can win less than this share of the squared distance is not worth taking. */
    private static final double SMALL_GAIN = 1e-4;

    final LiveBasis basis;

    private final Draft draft;
    private double x;
    private double y;
    private double z;
    private double dx;
    private double dy;
    private double dz;

    Cursor(Draft draft) {
        this.draft = draft;
        basis = new LiveBasis(draft.degree, draft.knots);
    }

    Cursor moveTo(double u) {
        basis.moveTo(u);
        double[] xyz = draft.xyz;
        x = y = z = dx = dy = dz = 0;
        for (int j = 0, at = 3 * basis.first(); j <= draft.degree; j++, at += 3) {
            double value = basis.values[j];
            double slope = basis.slopes[j];
            x += value * xyz[at];
            y += value * xyz[at + 1];
            z += value * xyz[at + 2];
            dx += slope * xyz[at];
            dy += slope * xyz[at + 1];
            dz += slope * xyz[at + 2];
        }
        return this;
    }

    Vec3 point() {
        return Vec3.of(x, y, z);
    }

    Vec3 velocity() {
        return Vec3.of(dx, dy, dz);
    }

    /** Slides each target that may slide to its foot nearby, and sets its error. That is a true distance either way. */
    static void measure(Draft draft, Target[] targets) {
        Cursor cursor = new Cursor(draft);
        for (Target target : targets) {
            target.error = Math.sqrt(cursor.slide(target)) / target.allowance;
        }
    }

    /** Returns the squared distance. */
    private double slide(Target target) {
        double best = moveTo(target.u).squaredDistanceTo(target.point);
        double step = target.foot == Target.Foot.FIXED ? 0 : stepTowards(target.point, best);
        for (int i = 0; i < STEPS && step != 0; i++) {
            double u = Math.max(draft.start(), Math.min(draft.end(), target.u + step));
            double squared = moveTo(u).squaredDistanceTo(target.point);
            if (squared < best) {
                best = squared;
                target.u = u;
                step = stepTowards(target.point, best);
            } else {
                step = u == target.u ? 0 : step / 3;
            }
        }
        return best;
    }

    private double squaredDistanceTo(Vec3 point) {
        Vec3 gap = point.minus(point());
        return gap.dot(gap);
    }

    /** To the foot on the tangent, but not past a span's width, so that a target keeps to its own part of the curve. */
    private double stepTowards(Vec3 point, double squaredDistance) {
        double along = point.minus(point()).dot(velocity());
        double squaredSpeed = dx * dx + dy * dy + dz * dz;
        if (!(along * along > SMALL_GAIN * squaredDistance * squaredSpeed)) {
            return 0;
        }
        return Math.copySign(Math.min(Math.abs(along) / squaredSpeed, basis.spanWidth()), along);
    }
}
