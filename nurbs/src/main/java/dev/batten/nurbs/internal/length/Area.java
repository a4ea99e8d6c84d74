package dev.batten.nurbs.internal.length;

import dev.batten.core.Plane;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Interrupts;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.bezier.Bezier;
import dev.batten.nurbs.internal.bezier.Polynomials;

/** The area that a closed spline goes round, by Green's theorem. */
public final class Area {
    /** Weights this even keep the denominator's roots far enough away for the spare nodes to reach rounding error. */
    private static final double EVEN_WEIGHTS = 1.25;

    /** Pairs of nodes beyond those that integrate a polynomial span exactly. */
    private static final int SPARE_PAIRS = 8;

    private final Vec3 centre;
    private final Vec3 normal;
    private final GaussRule rule;
    private final Sum twice = new Sum();

    private Area(Spline spline, Plane plane) {
        centre = plane.point();
        normal = plane.normal();
        rule = GaussRule.withPairs((spline.degree() + 1) / 2 + (spline.isRational() ? SPARE_PAIRS : 0));
    }

    /** The area seen along the plane's normal, positive if counterclockwise. Gaps are closed by straight lines. */
    public static double of(Spline spline, Plane plane) {
        Area area = new Area(spline, plane);
        int[] spans = spline.spans();
        Vec3 end = Bezier.of(spline, spans[spans.length - 1]).point(spline.degree());
        for (int span : spans) {
            Bezier piece = Bezier.of(spline, span);
            area.addTriangle(end.minus(area.centre), piece.point(0).minus(end));
            area.add(piece);
            end = piece.point(spline.degree());
        }
        return area.twice.value() / 2;
    }

    private void addTriangle(Vec3 radius, Vec3 step) {
        twice.add(radius.cross(step).dot(normal));
    }

    private void add(Bezier piece) {
        Interrupts.check();
        if (!piece.hasWeightsWithin(EVEN_WEIGHTS)) {
            piece.halves().forEach(this::add);
            return;
        }
        Bezier unit = piece.withUnitWeight();
        double[][] hodograph = unit.hodograph();
        double[] denominator = unit.denominator();
        Vec3 shift = piece.origin().minus(centre);
        for (int i = 0; i < 2 * rule.nodes.length; i++) {
            double t = (1 + (i % 2 == 0 ? rule.nodes[i / 2] : -rule.nodes[i / 2])) / 2;
            double weight = Polynomials.scaledValue(denominator, t);
            Vec3 velocity = Polynomials.scaledValue(hodograph, t).times(1 / (weight * weight));
            addTriangle(shift.plus(unit.offsetAt(t)), velocity.times(rule.weights[i / 2] / 2));
        }
    }
}
