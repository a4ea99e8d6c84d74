package dev.batten.kernel;

import dev.batten.core.Curve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A curve type whose values and answers are checked, so that its faults are laid at its own door. */
record GuardedType(Installed<CurveType> type, Consumer<String> notes) implements CurveType {
    @Override
    public String name() {
        return type.name();
    }

    @Override
    public String description() {
        return type.description();
    }

    @Override
    public List<Parameter> parameters() {
        return type.parameters();
    }

    @Override
    public Curve create(Values values) {
        type.checkKeys(values);
        Curve curve = type.call(() -> type.extension().create(values));
        GuardedCurve.probe(curve);
        return curve;
    }

    /** Every type is asked about every curve, so one that throws must not keep the others' curves from being saved. */
    @Override
    public Optional<Values> valuesOf(Curve curve) {
        try {
            Optional<Values> values = type.extension().valuesOf(GuardedCurve.unwrap(curve));
            values.ifPresent(type::checkKeys);
            return values;
        } catch (Throwable e) {
            notes.accept(type.passedOver(e, "when asked to describe a curve"));
            return Optional.empty();
        }
    }
}
