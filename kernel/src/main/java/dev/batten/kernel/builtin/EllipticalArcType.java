package dev.batten.kernel.builtin;

import dev.batten.nurbs.EllipticalArc;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;

/** The type of {@link EllipticalArc}. */
public final class EllipticalArcType extends BuiltInType<EllipticalArc> {
    public EllipticalArcType() {
        super(EllipticalArc.class, "elliptical-arc", "an ellipse, or an arc of one");
    }

    @Override
    public List<Parameter> parameters() {
        return Turning.parametersWith(
                Parameter.required("xRadius", Kind.NUMBER, "the radius along the x axis")
                        .withExample(20),
                Parameter.required("yRadius", Kind.NUMBER, "the radius along the y axis")
                        .withExample(10));
    }

    @Override
    public EllipticalArc create(Values values) {
        Turning turning = Turning.from(values);
        return EllipticalArc.of(
                turning.centre(),
                turning.xAxis(),
                turning.yAxis(),
                values.number("xRadius"),
                values.number("yRadius"),
                turning.angles());
    }

    @Override
    Values describe(EllipticalArc curve) {
        return new Turning(curve.centre(), curve.xAxis(), curve.yAxis(), curve.domain())
                .toValues()
                .with("xRadius", curve.xRadius())
                .with("yRadius", curve.yRadius());
    }
}
