package dev.batten.intersect.internal;

import dev.batten.core.Curve;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.internal.Precision;
import java.util.ArrayList;
import java.util.List;

/** Any curve with the arcs on which it is searched. The results here are in the curve's own parameters. */
public final class Subject {
    /** The share of the tolerance for an approximation: small, so that its regions are nearly the curve's own. */
    private static final double SHARE = 1.0 / 32;

    final Curve curve;
    final Arcs arcs;

    Subject(Curve curve, Arcs arcs) {
        this.curve = curve;
        this.arcs = arcs;
    }

    public static Subject of(Curve curve, Tolerance tolerance) {
        if (curve instanceof ExactCurve exact) {
            return new Subject(curve, new Arcs(exact.toNurbs(), tolerance, 0));
        }
        NurbsCurve near = Precision.withShare(tolerance, SHARE, share -> NurbsCurve.from(curve, share));
        return new Subject(curve, new Arcs(near, tolerance, SHARE * tolerance.distance()));
    }

    /** Refuses a tolerance that rounding could use up on any of the curves, naming the finest that suits all. */
    public static void requireResolvable(List<Subject> subjects) {
        Arcs coarsest = null;
        for (Subject subject : subjects) {
            coarsest = coarsest == null || subject.arcs.finest() > coarsest.finest() ? subject.arcs : coarsest;
        }
        if (coarsest != null && coarsest.tolerance.distance() < coarsest.finest()) {
            throw new ToleranceException(
                    coarsest.tolerance,
                    coarsest.finest(),
                    "a curve that reaches from " + coarsest.min() + " to " + coarsest.max());
        }
    }

    public List<Hit> hitsWith(Subject other) {
        return onCurves(Solver.between(arcs, other.arcs), other);
    }

    public List<Hit> hitsWithItself() {
        return onCurves(Solver.self(arcs), this);
    }

    public Hit nearestTo(Subject other) {
        return new Polisher(curve, other.curve).closest(mapped(Nearest.between(arcs, other.arcs), other));
    }

    public boolean windsRound(Vec3 point, Vec3 normal) {
        return Winding.of(arcs, point, normal) != 0;
    }

    private List<Hit> onCurves(List<Hit> found, Subject other) {
        List<Hit> hits = new ArrayList<>(found.size());
        boolean exact = arcs.error == 0 && other.arcs.error == 0;
        for (Hit hit : found) {
            if (exact) {
                hits.add(mapped(hit, other));
            } else {
                new Polisher(curve, other.curve)
                        .within(arcs.tolerance.distance(), mapped(hit, other))
                        .ifPresent(hits::add);
            }
        }
        hits.sort(Hit.ORDER);
        return hits;
    }

    private Hit mapped(Hit hit, Subject other) {
        return new Hit(
                hit.kind(),
                toCurve(hit.u()),
                other.toCurve(hit.v()),
                toCurve(hit.endU()),
                other.toCurve(hit.endV()),
                hit.point());
    }

    double toCurve(double u) {
        return curve instanceof ExactCurve exact ? curve.domain().clamp(exact.parameterFromNurbs(u)) : u;
    }
}
