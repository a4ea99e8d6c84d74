package com.example.roads;

import dev.batten.core.Curve;
import dev.batten.core.Vec3;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;

/** Takes a {@link Clothoid} to and from the JSON document. */
public final class ClothoidType implements CurveType {
    @Override
    public String name() {
        return "clothoid";
    }

    @Override
    public String description() {
        return "a road's transition, whose curvature changes evenly";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.required("start", Kind.VECTOR, "the first point").withExample(Vec3.ZERO),
                Parameter.required("heading", Kind.NUMBER, "the first direction, in radians from the x axis")
                        .withExample(0),
                Parameter.required("startCurvature", Kind.NUMBER, "positive to the left")
                        .withExample(0),
                Parameter.required("endCurvature", Kind.NUMBER, "positive to the left")
                        .withExample(0.2),
                Parameter.required("length", Kind.NUMBER, "the arc length").withExample(40));
    }

    @Override
    public Curve create(Values values) {
        return new Clothoid(
                values.vector("start"),
                values.number("heading"),
                values.number("startCurvature"),
                values.number("endCurvature"),
                values.number("length"));
    }

    @Override
    public Optional<Values> valuesOf(Curve curve) {
        if (!(curve instanceof Clothoid clothoid)) {
            return Optional.empty();
        }
        return Optional.of(Values.EMPTY
                .with("start", clothoid.start())
                .with("heading", clothoid.heading())
                .with("startCurvature", clothoid.startCurvature())
                .with("endCurvature", clothoid.endCurvature())
                .with("length", clothoid.length()));
    }
}
