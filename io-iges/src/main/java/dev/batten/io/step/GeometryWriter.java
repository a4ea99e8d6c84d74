package dev.batten.io.step;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.io.cad.Ellipses;
import dev.batten.nurbs.CircularArc;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import java.io.IOException;

/** Writes portable curves. Each method returns the number of the instance that it wrote last. */
final class GeometryWriter {
    private final Part21Output out;

    GeometryWriter(Part21Output out) {
        this.out = out;
    }

    int curve(String name, Curve curve) throws IOException {
        if (curve instanceof Segment segment) {
            Vec3 step = segment.end().minus(segment.start());
            int vector = out.instance("VECTOR('',?,?)", direction(step.normalized()), step.length());
            int line = out.instance("LINE('',?,?)", point(segment.start()), vector);
            return trimmed(name, line, segment, Interval.UNIT);
        } else if (curve instanceof CircularArc arc) {
            int placement = placement(arc.centre(), arc.normal(), arc.xAxis());
            int circle = out.instance("CIRCLE('',?,?)", placement, arc.radius());
            return trimmed(name, circle, arc, Ellipses.inFirstTurn(arc.domain()));
        }
        return spline(name, (NurbsCurve) curve);
    }

    int placement(Vec3 origin, Vec3 zAxis, Vec3 xAxis) throws IOException {
        return out.instance("AXIS2_PLACEMENT_3D('',?,?,?)", point(origin), direction(zAxis), direction(xAxis));
    }

    private int trimmed(String name, int basis, Curve curve, Interval range) throws IOException {
        return out.instance(
                "TRIMMED_CURVE(?,?,(?,PARAMETER_VALUE(?)),(?,PARAMETER_VALUE(?)),.T.,.PARAMETER.)",
                name,
                basis,
                point(curve.pointAt(curve.domain().start())),
                range.start(),
                point(curve.pointAt(curve.domain().end())),
                range.end());
    }

    private int spline(String name, NurbsCurve curve) throws IOException {
        double[] xyz = curve.coordinates();
        double[] weights = curve.weights();
        int[] points = new int[weights.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(xyz, i);
        }
        // Receivers make a closed curve periodic, which changes its shape unless its end weights are equal.
        int last = points.length - 1;
        boolean closed = Vec3.fromArray(xyz, 0).equals(Vec3.fromArray(xyz, last)) && weights[0] == weights[last];
        boolean weighted = curve.isRational() || weights[0] != 1;
        if (weighted) {
            out.start("(BOUNDED_CURVE()B_SPLINE_CURVE(");
        } else {
            out.start("B_SPLINE_CURVE_WITH_KNOTS(").string(name).text(",");
        }
        out.integer(curve.degree()).text(",").references(points);
        out.text(closed ? ",.UNSPECIFIED.,.T.,.F." : ",.UNSPECIFIED.,.F.,.F.");
        out.text(weighted ? ")\nB_SPLINE_CURVE_WITH_KNOTS(" : ",\n");
        knots(curve.knots().toArray());
        if (weighted) {
            out.text(")\nCURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(");
            out.reals(weights, 0, weights.length)
                    .text(")\nREPRESENTATION_ITEM(")
                    .string(name)
                    .text(")");
        }
        return out.end(")");
    }

    /** Writes the multiplicities and the distinct knots, which it gathers at the front of the array. */
    private void knots(double[] knots) throws IOException {
        int[] multiplicities = new int[knots.length];
        int distinct = 0;
        for (double knot : knots) {
            if (distinct == 0 || knot > knots[distinct - 1]) {
                knots[distinct++] = knot;
            }
            multiplicities[distinct - 1]++;
        }
        out.integers(multiplicities, distinct)
                .text(",")
                .reals(knots, 0, distinct)
                .text(",.UNSPECIFIED.");
    }

    private int point(Vec3 point) throws IOException {
        return point(new double[] {point.x(), point.y(), point.z()}, 0);
    }

    private int point(double[] xyz, int index) throws IOException {
        return out.start("CARTESIAN_POINT('',")
                .reals(xyz, 3 * index, 3 * index + 3)
                .end(")");
    }

    private int direction(Vec3 direction) throws IOException {
        return out.instance("DIRECTION('',(?,?,?))", direction.x(), direction.y(), direction.z());
    }
}
