package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.solve.SymmetricBand;

/**
 * One step of least squares: each target pulls on the draft, by its weight over its squared allowance.
 *
 * <p>A target that can slide cares little for a miss along the tangent, so that part counts only by the grip. With a
 * grip of 1 this is plain least squares at fixed parameters. Near 0 it is the Gauss-Newton step for the true distances,
 * which corrects parameters and control points together, and needs a few steps where taking turns needs hundreds.
 */
final class Pull {
    /** A target missed by more than this share of the squared distance along the tangent is stuck at an end or corner. */
    private static final double STUCK = 0.25;

    /** Below this error the miss is too small to have a direction. */
    private static final double MET = 0.01;

    private final Draft draft;
    private final double grip;
    private final Cursor cursor;
    private final SymmetricBand system;
    private final double[] metric = new double[6];
    private final int[] places;

    private Pull(Draft draft, double grip) {
        this.draft = draft;
        this.grip = grip;
        cursor = new Cursor(draft);
        system = draft.ends.periodic()
                ? new SymmetricBand(draft.spans(), 2 * draft.degree)
                : new SymmetricBand(draft.count() - draft.ends.heldFirst() - draft.ends.heldLast(), draft.degree);
        places = new int[draft.degree + 1];
    }

    /** The damping says how hard each control point holds on to its place, as a share of the weakest pull. */
    static Draft towards(Target[] targets, Draft draft, double grip, double damping) {
        Interrupts.check();
        Pull pull = new Pull(draft, grip);
        double weakest = Double.MAX_VALUE;
        for (Target target : targets) {
            double strength = target.weight / (target.allowance * target.allowance);
            if (strength > 0) {
                weakest = Math.min(weakest, strength);
                pull.add(target, strength);
            }
        }
        double[] steps = pull.system.solve(damping * weakest);
        double[] xyz = draft.xyz.clone();
        for (int i = 0; i < draft.count(); i++) {
            int place = pull.placeOf(i);
            if (place >= 0) {
                draft.controlPoint(i).plus(Vec3.fromArray(steps, place)).copyTo(xyz, i);
            }
        }
        return draft.withControlPoints(xyz);
    }

    /** The place of a control point among the unknowns, which is negative if it is held. */
    private int placeOf(int index) {
        if (draft.ends.periodic()) {
            return Ring.place(index, draft.spans());
        }
        return index < draft.count() - draft.ends.heldLast() ? index - draft.ends.heldFirst() : -1;
    }

    private void add(Target target, double strength) {
        Vec3 miss = target.point.minus(cursor.moveTo(target.u).point());
        Vec3 v = cursor.velocity();
        double along = miss.dot(v);
        double squaredSpeed = v.dot(v);
        boolean slides = target.foot == Target.Foot.SLIDING
                && squaredSpeed > Double.MIN_NORMAL
                && (target.error < MET || along * along <= STUCK * squaredSpeed * miss.dot(miss));
        double give = slides ? (1 - grip) / squaredSpeed : 0;
        metric[0] = 1 - give * v.x() * v.x();
        metric[1] = -give * v.x() * v.y();
        metric[2] = -give * v.x() * v.z();
        metric[3] = 1 - give * v.y() * v.y();
        metric[4] = -give * v.y() * v.z();
        metric[5] = 1 - give * v.z() * v.z();
        Vec3 force = miss.minus(v.times(give * along));
        double[] values = cursor.basis.values;
        for (int a = 0; a < places.length; a++) {
            places[a] = placeOf(cursor.basis.first() + a);
        }
        for (int a = 0; a < places.length; a++) {
            if (places[a] >= 0) {
                double share = strength * values[a];
                system.addSide(places[a], share * force.x(), share * force.y(), share * force.z());
                for (int b = 0; b < places.length; b++) {
                    if (places[b] >= 0 && places[b] <= places[a]) {
                        system.addBlock(places[a], places[b], share * values[b], metric);
                    }
                }
            }
        }
    }
}
