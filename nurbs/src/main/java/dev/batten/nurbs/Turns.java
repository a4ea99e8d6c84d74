package dev.batten.nurbs;

import dev.batten.core.Curve;
import dev.batten.core.Side;
import dev.batten.core.Tolerance;
import dev.batten.nurbs.internal.Lazy;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.feature.Cusps;
import dev.batten.nurbs.internal.feature.Inflections;
import dev.batten.nurbs.internal.feature.LocalShape;
import dev.batten.nurbs.internal.feature.LocalShapes;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/** How a curve turns: its local shapes, from the best derivatives that it offers, and its corners and inflections. */
final class Turns {
    /** Tangents that differ by more than this many radians make a corner; an intersection uses the same angle. */
    private static final double CORNER = 1e-6;

    private final Curve curve;
    private final Lazy<StandIn> standIn;
    private final boolean onSpline;
    private final LocalShapes shapes;

    Turns(Curve curve, Tolerance tolerance, Lazy<StandIn> standIn) {
        this.curve = curve;
        this.standIn = standIn;
        boolean formulas = curve instanceof CircularArc || curve instanceof EllipticalArc || curve instanceof Helix;
        onSpline = !formulas && curve instanceof ExactCurve;
        if (onSpline) {
            shapes = LocalShapes.ofSpline(standIn.get().spline());
        } else {
            shapes = formulas ? LocalShapes.ofFormulas(curve) : LocalShapes.ofEstimates(new Sampler(curve, tolerance));
        }
    }

    LocalShape shapeAt(double u, Side side) {
        return shapes.at(onSpline ? standIn.get().toSpline(u) : u, side);
    }

    double[] corners(BooleanSupplier closed) {
        StandIn form = standIn.get();
        DoubleStream kinks = shapes.kinks(CORNER).map(u -> onSpline ? form.toCurve(u) : u);
        DoubleStream cusps = Cusps.of(form.spline(), form.noise()).map(form::toCurve);
        return rising(seamIf(shapes.turnAtSeam() > CORNER && closed.getAsBoolean()), DoubleStream.concat(kinks, cusps));
    }

    double[] inflections(BooleanSupplier closed) {
        StandIn form = standIn.get();
        Inflections inflections = new Inflections(form.spline(), form.noise());
        return rising(
                seamIf(inflections.flipsAtSeam() && closed.getAsBoolean()),
                inflections.inside().map(form::toCurve));
    }

    private DoubleStream seamIf(boolean counts) {
        return counts ? DoubleStream.of(curve.domain().start()) : DoubleStream.empty();
    }

    private static double[] rising(DoubleStream some, DoubleStream more) {
        return DoubleStream.concat(some, more).sorted().distinct().toArray();
    }
}
