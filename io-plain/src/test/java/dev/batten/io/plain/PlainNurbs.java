package dev.batten.io.plain;

import dev.batten.core.Curve;
import dev.batten.core.KnotVector;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;

/** Stands in for the kernel's type, which this module cannot see. */
public class PlainNurbs implements CurveType {
    @Override
    public String name() {
        return "nurbs";
    }

    @Override
    public String description() {
        return "a NURBS curve";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.required("degree", Parameter.Kind.INTEGER, ""),
                Parameter.required("knots", Parameter.Kind.NUMBERS, ""),
                Parameter.required("points", Parameter.Kind.POINTS, ""),
                Parameter.optional("weights", Parameter.Kind.NUMBERS, ""));
    }

    @Override
    public Curve create(Values values) {
        KnotVector knots = KnotVector.of(values.integer("degree"), values.numbers("knots"));
        return NurbsCurve.of(
                knots, values.points("points"), values.has("weights") ? values.numbers("weights") : new double[0]);
    }

    @Override
    public Optional<Values> valuesOf(Curve curve) {
        if (!(curve instanceof NurbsCurve nurbs)) {
            return Optional.empty();
        }
        Values values = Values.EMPTY
                .with("degree", nurbs.degree())
                .with("knots", nurbs.knots().toArray())
                .with("points", nurbs.controlPoints());
        return Optional.of(nurbs.isRational() ? values.with("weights", nurbs.weights()) : values);
    }
}
