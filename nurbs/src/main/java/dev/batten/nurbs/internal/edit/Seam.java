package dev.batten.nurbs.internal.edit;

import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Spline;
import java.util.List;

/** Cuts a closed spline elsewhere than at its seam. */
public final class Seam {
    private Seam() {}

    /** The part from one parameter on through the seam to another, as smooth at the seam as the shape is. */
    public static Spline across(Spline spline, double from, double to, Tolerance tolerance) {
        Interval domain = spline.knots().domain();
        Require.inDomain(from, domain.start(), domain.end());
        Require.inDomain(to, domain.start(), domain.end());
        if (to > from || (from == domain.end() && to == domain.start())) {
            throw new IllegalArgumentException("the part from " + from + " to " + to
                    + " must have length and pass the seam, so it must not end after it starts");
        }
        Spline clamped = Refinement.clamp(spline);
        double gap = clamped.point(0).distanceTo(clamped.point(clamped.count() - 1));
        if (gap > tolerance.distance()) {
            throw new IllegalArgumentException(
                    "the curve's ends are " + gap + " apart, but must be within the tolerance " + tolerance);
        }
        if (to == domain.start()) {
            return Refinement.trim(spline, Interval.of(from, domain.end()));
        }
        Spline head = Refinement.trim(spline, Interval.of(domain.start(), to));
        if (from == domain.end()) {
            return Joining.startingAt(from, head, tolerance);
        }
        Spline tail = Refinement.trim(spline, Interval.of(from, domain.end()));
        Spline part = KnotRemoval.smoothAt(Joining.join(List.of(tail, head), tolerance), domain.end());
        if (from == to && spline.knots().continuityAt(from) >= 0) {
            part.point(0).copyTo(part.xyz(), part.count() - 1); // Closed to the bit; nobody else has the array yet.
        }
        return part;
    }
}
