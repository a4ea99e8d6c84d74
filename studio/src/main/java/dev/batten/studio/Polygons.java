package dev.batten.studio;

import dev.batten.core.Clamping;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Parameterization;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Control polygons as the page holds them. A closed curve repeats its first control points at its end, but the page has
 * each point once, so that no drag can tear the seam open.
 */
final class Polygons {
    /** Knots count as periodic if they are so to this share of the domain: files round them to about ten digits. */
    private static final double KNOT_ROUNDING = 1e-9;

    private Polygons() {}

    /** Returns the curve that goes round the points again for as many more as its knots need. */
    static NurbsCurve curve(KnotVector knots, List<Vec3> points, double[] weights) {
        int count = knots.controlPointCount();
        if (weights.length != points.size() || count < points.size()) {
            throw new IllegalArgumentException("there are " + points.size() + " control points, which does not suit "
                    + weights.length + " weights and " + knots.size() + " knots");
        }
        return NurbsCurve.of(
                knots,
                IntStream.range(0, count)
                        .mapToObj(i -> points.get(i % points.size()))
                        .toList(),
                IntStream.range(0, count)
                        .mapToDouble(i -> weights[i % weights.length])
                        .toArray());
    }

    /** Returns how many control points at a curve's end repeat those at its start and close it; 0 if it is open. */
    static int repeatedPoints(NurbsCurve curve) {
        KnotVector knots = curve.knots();
        int repeated = knots.clamping() == Clamping.BOTH ? 1 : isPeriodic(knots) ? knots.degree() : 0;
        int rest = knots.controlPointCount() - repeated;
        double[] weights = curve.weights();
        List<Vec3> points = curve.controlPoints();
        boolean repeats = rest > Math.max(2, repeated)
                && IntStream.range(0, repeated)
                        .allMatch(i -> points.get(i).equals(points.get(rest + i)) && weights[i] == weights[rest + i]);
        return repeats ? repeated : 0;
    }

    private static boolean isPeriodic(KnotVector knots) {
        int spans = knots.controlPointCount() - knots.degree();
        double period = knots.domain().length();
        return IntStream.range(spans, knots.size())
                .allMatch(i -> Math.abs(knots.get(i) - knots.get(i - spans) - period) <= KNOT_ROUNDING * period);
    }

    /** Returns the knots of a smooth ring, in which each span is as long as the scheme makes the leg beside it. */
    static KnotVector ringKnots(int degree, List<Vec3> points, Parameterization scheme) {
        List<Vec3> once = IntStream.rangeClosed(0, points.size())
                .mapToObj(i -> points.get(i % points.size()))
                .toList();
        double[] parameters = scheme.parametersOf(once);
        int firstLeg = (degree - 1) / 2; // The first span rests on points 0 to degree, and this is their middle leg.
        double[] breaks = new double[parameters.length];
        Arrays.setAll(breaks, i -> continued(parameters, firstLeg + i) - parameters[firstLeg]);
        return periodic(degree, breaks);
    }

    private static KnotVector periodic(int degree, double[] domainKnots) {
        double[] knots = new double[domainKnots.length + 2 * degree];
        Arrays.setAll(knots, i -> continued(domainKnots, i - degree));
        return KnotVector.of(degree, knots);
    }

    /** Continues a rising sequence both ways with its own steps. */
    private static double continued(double[] values, int index) {
        int steps = values.length - 1;
        return index >= 0 && index <= steps
                ? values[index]
                : values[Math.floorMod(index, steps)] + Math.floorDiv(index, steps) * (values[steps] - values[0]);
    }

    /** Inserts a knot. The shape stays, and a smooth ring stays one. */
    static NurbsCurve withKnot(NurbsCurve curve, double u) {
        Interval domain = curve.domain();
        int degree = curve.degree();
        if (!(u > domain.start() && u < domain.end())) {
            throw new IllegalArgumentException("a new knot must lie between " + domain.start() + " and " + domain.end()
                    + ", and " + u + " does not");
        }
        if (curve.knots().multiplicity(u) >= degree) {
            throw new IllegalArgumentException("the knot " + u + " already stands as often as the degree, " + degree
                    + ", and one more would let the curve come apart");
        }
        NurbsCurve refined = curve.withKnotsInserted(u);
        if (curve.knots().clamping() == Clamping.BOTH || repeatedPoints(curve) == 0) {
            return refined;
        }
        // Near the seam the insertion has moved a point and not its repeat, so take one turn that holds all it moved.
        int count = refined.knots().controlPointCount() - degree;
        int first = Math.max(0, curve.knots().spanAt(u, Side.AFTER) + 1 - count);
        int[] turn = IntStream.range(0, count)
                .map(i -> first + Math.floorMod(i - first, count))
                .toArray();
        double[] weights = refined.weights();
        return curve(
                periodic(degree, Arrays.copyOfRange(refined.knots().toArray(), degree, degree + count + 1)),
                Arrays.stream(turn).mapToObj(refined.controlPoints()::get).toList(),
                Arrays.stream(turn).mapToDouble(i -> weights[i]).toArray());
    }
}
