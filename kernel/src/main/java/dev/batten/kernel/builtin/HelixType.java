package dev.batten.kernel.builtin;

import dev.batten.nurbs.Helix;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;

/** The type of {@link Helix}. */
public final class HelixType extends BuiltInType<Helix> {
    public HelixType() {
        super(Helix.class, "helix", "a helix on a cylinder");
    }

    @Override
    public List<Parameter> parameters() {
        return Turning.parametersWith(
                Parameter.required("radius", Kind.NUMBER, "the cylinder's radius")
                        .withExample(10),
                Parameter.required("pitch", Kind.NUMBER, "the rise in one turn, negative if left-handed")
                        .withExample(5));
    }

    @Override
    public Helix create(Values values) {
        Turning turning = Turning.from(values);
        return Helix.of(
                turning.centre(),
                turning.xAxis(),
                turning.yAxis(),
                values.number("radius"),
                values.number("pitch"),
                turning.angles());
    }

    @Override
    Values describe(Helix curve) {
        return new Turning(curve.centre(), curve.xAxis(), curve.yAxis(), curve.domain())
                .toValues()
                .with("radius", curve.radius())
                .with("pitch", curve.pitch());
    }
}
