package dev.batten.plot.internal;

import dev.batten.core.Basis;
import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import java.util.List;
import java.util.stream.IntStream;

/** The graphs of a curve's basis functions in the unit square: the share of the domain across, the value up. */
public final class BasisGraphs {
    private BasisGraphs() {}

    /** Traces each function where it is alive. One that is alive nowhere in the domain is a flat line. */
    public static List<Trace> of(NurbsCurve curve, double error) {
        KnotVector knots = curve.knots();
        Basis basis = Basis.of(knots, curve.weights());
        Interval whole = knots.domain();
        return IntStream.range(0, knots.controlPointCount())
                .mapToObj(i -> {
                    Interval alive =
                            Interval.of(whole.clamp(knots.get(i)), whole.clamp(knots.get(i + knots.degree() + 1)));
                    return Trace.of(new Graph(basis, i, alive.length() > 0 ? alive : whole), error);
                })
                .toList();
    }

    private record Graph(Basis basis, int function, Interval domain) implements Curve {
        @Override
        public Vec3 pointAt(double u) {
            return derivativesAt(u, 0).get(0);
        }

        @Override
        public List<Vec3> derivativesAt(double u, int order, Side side) {
            KnotVector knots = basis.knots();
            Side inward = u == domain.end() ? Side.BEFORE : u == domain.start() ? Side.AFTER : side;
            int live = function - knots.spanAt(u, inward) + knots.degree();
            double[][] rows = basis.derivativesAt(u, order, inward);
            Interval whole = knots.domain();
            return IntStream.rangeClosed(0, order)
                    .mapToObj(k -> Vec3.of(
                            (k == 0 ? u - whole.start() : k == 1 ? 1 : 0) / whole.length(),
                            live < 0 || live > knots.degree() ? 0 : rows[k][live]))
                    .toList();
        }

        @Override
        public double[] breakpoints() {
            KnotVector knots = basis.knots();
            return IntStream.rangeClosed(
                            knots.spanAt(domain.start(), Side.AFTER), knots.spanAt(domain.end(), Side.BEFORE) + 1)
                    .mapToDouble(knots::get)
                    .distinct()
                    .toArray();
        }
    }
}
