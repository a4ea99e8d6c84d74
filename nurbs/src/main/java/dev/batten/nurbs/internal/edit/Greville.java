package dev.batten.nurbs.internal.edit;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.solve.BandedSystem;
import dev.batten.nurbs.internal.solve.LiveBasis;
import java.util.function.DoubleFunction;

/** Interpolates at the Greville points, each the mean of the knots that one control point depends on. */
final class Greville {
    private Greville() {}

    /** The mean is taken of differences, so that repeated knots give exactly their value. */
    static double site(KnotVector knots, int index) {
        double offset = 0;
        for (int j = 2; j <= knots.degree(); j++) {
            offset += knots.get(index + j) - knots.get(index + 1);
        }
        return Math.min(knots.get(index + knots.degree()), knots.get(index + 1) + offset / knots.degree());
    }

    /** The polynomial spline through a function's values, on clamped knots that allow no gap. */
    static Spline interpolate(KnotVector knots, DoubleFunction<Vec3> function) {
        int count = knots.controlPointCount();
        LiveBasis basis = new LiveBasis(knots.degree(), knots.toArray());
        BandedSystem system = new BandedSystem(count, knots.degree() + 1);
        for (int i = 0; i < count; i++) {
            Interrupts.check();
            double site = site(knots, i);
            Vec3 point = function.apply(site);
            basis.moveTo(site);
            system.add(basis.first(), basis.values, point.x(), point.y(), point.z());
        }
        double[] xyz = system.solve();
        // The ends are set to the bit, so that curves which met still do.
        function.apply(knots.domain().start()).copyTo(xyz, 0);
        function.apply(knots.domain().end()).copyTo(xyz, count - 1);
        return Spline.polynomial(knots, xyz);
    }
}
