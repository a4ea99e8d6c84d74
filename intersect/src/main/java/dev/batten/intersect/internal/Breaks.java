package dev.batten.intersect.internal;

import dev.batten.core.Basis;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.nurbs.internal.Spline;

/** Tells the knots at which a curve really changes from those that were merely inserted. */
final class Breaks {
    private Breaks() {}

    /** Whether a cusp or a real knot lies between two arcs, if each control point may be off by the noise. */
    static boolean between(Arcs curve, int arc, int otherArc, double noise) {
        for (int i = Math.min(arc, otherArc); i < Math.max(arc, otherArc); i++) {
            double u = curve.get(i).range().end();
            if (curve.spline.knots().multiplicity(u) == 0 || jumps(curve.spline, u, noise)) {
                return true;
            }
        }
        return false;
    }

    /** How many knots lie between two arcs. */
    static int repeats(Arcs curve, int arc, int otherArc) {
        int repeats = 0;
        for (int i = Math.min(arc, otherArc); i < Math.max(arc, otherArc); i++) {
            repeats += curve.spline.knots().multiplicity(curve.get(i).range().end());
        }
        return repeats;
    }

    /** Whether one arc, carried on to the middle of another, misses it. This sees past knots too crowded for a jump. */
    static boolean strays(Arcs curve, int arc, int otherArc, double noise) {
        Arcs.Arc carried = curve.get(arc);
        Arcs.Arc other = curve.get(otherArc);
        double t = (other.range().at(0.5) - carried.range().start())
                / carried.range().length();
        // Outside 0..1 the Bernstein terms alternate, and magnify errors by the sum of their sizes.
        double doubt =
                noise * carried.piece().unevenness * Math.pow(Math.abs(t) + Math.abs(1 - t), curve.spline.degree());
        return carried.pointAt(t).distanceTo(other.pointAt(0.5)) > doubt;
    }

    /** Works on the control points themselves: the Bézier form of a short span has lost its high derivatives. */
    private static boolean jumps(Spline spline, double u, double noise) {
        int degree = spline.degree();
        Basis basis = Basis.of(spline.knots());
        double[][] before = basis.derivativesAt(u, degree, Side.BEFORE);
        double[][] after = basis.derivativesAt(u, degree, Side.AFTER);
        int span = spline.knots().spanAt(u, Side.BEFORE);
        int repeats = spline.knots().multiplicity(u);
        Vec3 origin = spline.anchor(span);
        for (int order = degree + 1 - repeats; order <= degree; order++) {
            Vec3 jump = Vec3.ZERO;
            double doubt = 0;
            for (int j = 0; j <= degree + repeats; j++) {
                int index = span - degree + j;
                double share = (j >= repeats ? after[order][j - repeats] : 0) - (j <= degree ? before[order][j] : 0);
                jump = jump.plus(spline.point(index).minus(origin).times(share * spline.weight(index)));
                doubt += Math.abs(share) * spline.weight(index) * noise;
            }
            if (jump.length() > doubt) {
                return true;
            }
        }
        return false;
    }
}
