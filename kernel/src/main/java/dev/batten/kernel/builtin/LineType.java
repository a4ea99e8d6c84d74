package dev.batten.kernel.builtin;

import dev.batten.core.Vec3;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;

/** The type of {@link Segment}. */
public final class LineType extends BuiltInType<Segment> {
    public LineType() {
        super(Segment.class, "line", "a straight segment");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.required("start", Kind.VECTOR, "the first point").withExample(Vec3.ZERO),
                Parameter.required("end", Kind.VECTOR, "the last point").withExample(Vec3.of(30, 10)));
    }

    @Override
    public Segment create(Values values) {
        return Segment.of(values.vector("start"), values.vector("end"));
    }

    @Override
    Values describe(Segment curve) {
        return Values.EMPTY.with("start", curve.start()).with("end", curve.end());
    }
}
