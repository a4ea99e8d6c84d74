package dev.batten.kernel.builtin;

import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.ArrayList;
import java.util.List;

/** What arcs and helices share in the document: a centre, two axes and a range of angles. */
record Turning(Vec3 centre, Vec3 xAxis, Vec3 yAxis, Interval angles) {
    /** Returns the shared parameters, with a type's own after the centre. */
    static List<Parameter> parametersWith(Parameter... own) {
        List<Parameter> all = new ArrayList<>();
        all.add(Parameter.required("centre", Kind.VECTOR, "the centre").withExample(Vec3.ZERO));
        all.addAll(List.of(own));
        all.add(Parameter.optional("xAxis", Kind.VECTOR, "the direction at angle 0; otherwise [1, 0, 0]")
                .withExample(Vec3.X));
        all.add(Parameter.optional("yAxis", Kind.VECTOR, "the direction a quarter turn on; otherwise [0, 1, 0]")
                .withExample(Vec3.Y));
        all.add(Parameter.optional("startAngle", Kind.NUMBER, "in radians; otherwise 0")
                .withExample(0));
        all.add(Parameter.optional("endAngle", Kind.NUMBER, "in radians; otherwise a full turn after the start")
                .withExample(4.5));
        return List.copyOf(all);
    }

    static Turning from(Values values) {
        double start = values.has("startAngle") ? values.number("startAngle") : 0;
        double end = values.has("endAngle") ? values.number("endAngle") : start + 2 * Math.PI;
        if (end <= start) {
            throw new IllegalArgumentException(
                    "\"endAngle\" is " + end + ", but must be above \"startAngle\", which is " + start);
        }
        return new Turning(
                values.vector("centre"),
                values.has("xAxis") ? values.vector("xAxis") : Vec3.X,
                values.has("yAxis") ? values.vector("yAxis") : Vec3.Y,
                Interval.of(start, end));
    }

    Values toValues() {
        return Values.EMPTY
                .with("centre", centre)
                .with("xAxis", xAxis)
                .with("yAxis", yAxis)
                .with("startAngle", angles.start())
                .with("endAngle", angles.end());
    }
}
