package dev.batten.kernel.builtin;

import dev.batten.core.Vec3;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;

/** The type of {@link Polyline}. */
public final class PolylineType extends BuiltInType<Polyline> {
    public PolylineType() {
        super(Polyline.class, "polyline", "straight segments from point to point");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.required("points", Kind.POINTS, "the vertices, two or more")
                .withExample(List.of(Vec3.ZERO, Vec3.of(10, 15), Vec3.of(20, 0), Vec3.of(30, 15))));
    }

    @Override
    public Polyline create(Values values) {
        return Polyline.of(values.points("points"));
    }

    @Override
    Values describe(Polyline curve) {
        return Values.EMPTY.with("points", curve.vertices());
    }
}
