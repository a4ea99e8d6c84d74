package dev.batten.kernel.builtin;

import dev.batten.core.KnotVector;
import dev.batten.core.Vec3;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.Arrays;
import java.util.List;

/** The type of {@link NurbsCurve}. */
public final class NurbsType extends BuiltInType<NurbsCurve> {
    public NurbsType() {
        super(NurbsCurve.class, "nurbs", "a rational B-spline curve");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.required("degree", Kind.INTEGER, "the degree").withExample(2),
                Parameter.required("knots", Kind.NUMBERS, "degree + 1 more than there are points, never falling")
                        .withExample(List.of(0, 0, 0, 1, 1, 1)),
                Parameter.required("points", Kind.POINTS, "the control points")
                        .withExample(List.of(Vec3.of(0, 0), Vec3.of(10, 20), Vec3.of(30, 0))),
                Parameter.optional("weights", Kind.NUMBERS, "one for each point; otherwise all are 1")
                        .withExample(List.of(1, 2, 1)));
    }

    @Override
    public NurbsCurve create(Values values) {
        KnotVector knots = KnotVector.of(values.integer("degree"), values.numbers("knots"));
        double[] weights = values.has("weights") ? values.numbers("weights") : new double[0];
        return NurbsCurve.of(knots, values.points("points"), weights);
    }

    @Override
    Values describe(NurbsCurve curve) {
        Values values = Values.EMPTY
                .with("degree", curve.degree())
                .with("knots", curve.knots().toArray())
                .with("points", curve.controlPoints());
        double[] weights = curve.weights();
        return Arrays.stream(weights).allMatch(weight -> weight == 1) ? values : values.with("weights", weights);
    }
}
