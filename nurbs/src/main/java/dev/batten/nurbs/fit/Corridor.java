package dev.batten.nurbs.fit;

import dev.batten.core.Vec3;
import dev.batten.nurbs.fit.Target.Foot;
import java.util.ArrayList;
import java.util.List;

/** Says where a curve may go between its points, and finds the swings that leave that corridor. */
final class Corridor {
    /** The play about a guide, as a share of the chord, where the neighbours lie in line. Too little to be seen. */
    private static final double LEAST_PLAY = 0.003;

    /** Where they turn, this share of the bulge of the rounder arc is added. */
    private static final double ARC_PLAY = 0.5;

    /** The most play, as a share of the chord: half the bulge of a quarter circle. */
    private static final double MOST_PLAY = 0.1;

    /** A guide stands at this share of its arc's bulge, since an arc is a guess and the flatter curve the safer. */
    private static final double GUIDE_HEIGHT = 0.75;

    /** A chord of up to this many tolerances is held in the corridor by its ends alone. */
    private static final double SHORT_CHORD = 4;

    /** A circle that meets a chord at more than this angle is not what the points mean: they turn a corner. */
    private static final double CORNER = Math.toRadians(50);

    /** Between two targets a curve may lie this many allowances from their chord, since both may be off one way. */
    private static final double BETWEEN = 1.5;

    private Corridor() {}

    /** The points as targets, with a guide between any two that are further apart than the corridor is wide. */
    static Target[] targets(Trail trail, Draft.Ends ends, Foot foot, double tolerance) {
        List<Target> targets = new ArrayList<>();
        int last = trail.size() - 1;
        for (int i = 0; i <= last; i++) {
            targets.add(new Target(trail.point(i), tolerance, i == 0 || i == last ? Foot.FIXED : foot, trail.u[i]));
            if (i < last && trail.point(i).distanceTo(trail.point(i + 1)) > SHORT_CHORD * tolerance) {
                int before = i > 0 ? i - 1 : ends.periodic() ? last - 1 : Math.min(2, last);
                int after = i + 1 < last ? i + 2 : ends.periodic() ? 1 : Math.max(0, last - 2);
                targets.add(guide(trail, i, trail.point(before), trail.point(after), tolerance));
            }
        }
        return targets.toArray(new Target[0]);
    }

    /**
     * Each neighbour of a leg suggests an arc over it. The guide stands on the flatter, or on the chord if they bend
     * opposite ways.
     */
    private static Target guide(Trail trail, int leg, Vec3 before, Vec3 after, double tolerance) {
        Vec3 start = trail.point(leg);
        Vec3 end = trail.point(leg + 1);
        Vec3 first = bulge(before, start, end);
        Vec3 second = bulge(after, end, start);
        Vec3 flatter = first.dot(second) <= 0 ? Vec3.ZERO : first.length() < second.length() ? first : second;
        double chord = start.distanceTo(end);
        double play =
                Math.min(MOST_PLAY * chord, LEAST_PLAY * chord + ARC_PLAY * Math.max(first.length(), second.length()));
        Vec3 point = start.towards(end, 0.5).plus(flatter.times(GUIDE_HEIGHT));
        return new Target(point, tolerance + play, Foot.SLIDING, (trail.u[leg] + trail.u[leg + 1]) / 2);
    }

    /** From the middle of a chord to the circle through its ends and a neighbour, or nowhere after a corner. */
    private static Vec3 bulge(Vec3 neighbour, Vec3 near, Vec3 far) {
        Vec3 toNear = near.minus(neighbour);
        Vec3 toFar = far.minus(neighbour);
        Vec3 chord = far.minus(near);
        Vec3 normal = toNear.cross(toFar);
        Vec3 outwards = chord.cross(normal);
        double inscribed = StrictMath.atan2(normal.length(), toNear.dot(toFar));
        return outwards.length() > 0 && inscribed < CORNER
                ? outwards.normalized().times(chord.length() / 2 * StrictMath.tan(inscribed / 2))
                : Vec3.ZERO;
    }

    /** Returns a guide for each place where the draft strays from the chord between two targets, sorted along it. */
    static List<Target> swings(Draft draft, Target[] sorted) {
        List<Target> swings = new ArrayList<>();
        Cursor cursor = new Cursor(draft);
        for (int i = 1, span = 0; i < sorted.length; i++) {
            Target a = sorted[i - 1];
            Target b = sorted[i];
            double allowance = Math.max(a.allowance, b.allowance);
            int probes = 1;
            for (; span < draft.spans() && draft.breakpoint(span + 1) < b.u; span++) {
                probes += 2;
            }
            for (int k = 1; k <= probes; k++) {
                double u = a.u + (b.u - a.u) * k / (probes + 1);
                Vec3 point = cursor.moveTo(u).point();
                Vec3 foot = footOnChord(point, a.point, b.point);
                if (point.distanceTo(foot) > BETWEEN * allowance) {
                    Target guide = new Target(foot, allowance, Foot.FIXED, u);
                    guide.error = point.distanceTo(foot) / allowance;
                    swings.add(guide);
                }
            }
        }
        return swings;
    }

    private static Vec3 footOnChord(Vec3 point, Vec3 start, Vec3 end) {
        Vec3 chord = end.minus(start);
        double along = point.minus(start).dot(chord);
        return along <= 0 ? start : along >= chord.dot(chord) ? end : start.towards(end, along / chord.dot(chord));
    }
}
