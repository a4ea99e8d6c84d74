package dev.batten.kernel.builtin;

import dev.batten.nurbs.CircularArc;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;

/** The type of {@link CircularArc}. */
public final class CircularArcType extends BuiltInType<CircularArc> {
    public CircularArcType() {
        super(CircularArc.class, "circular-arc", "a circle, or an arc of one");
    }

    @Override
    public List<Parameter> parameters() {
        return Turning.parametersWith(
                Parameter.required("radius", Kind.NUMBER, "the radius").withExample(10));
    }

    @Override
    public CircularArc create(Values values) {
        Turning turning = Turning.from(values);
        return CircularArc.of(
                turning.centre(), turning.xAxis(), turning.yAxis(), values.number("radius"), turning.angles());
    }

    @Override
    Values describe(CircularArc curve) {
        return new Turning(curve.centre(), curve.xAxis(), curve.yAxis(), curve.domain())
                .toValues()
                .with("radius", curve.radius());
    }
}
