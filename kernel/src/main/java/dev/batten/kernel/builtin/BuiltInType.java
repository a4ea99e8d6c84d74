package dev.batten.kernel.builtin;

import dev.batten.core.Curve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;

/** A type whose curves are those of one class. */
public abstract class BuiltInType<C extends Curve> implements CurveType {
    private final Class<C> curveClass;
    private final String name;
    private final String description;

    BuiltInType(Class<C> curveClass, String name, String description) {
        this.curveClass = curveClass;
        this.name = name;
        this.description = description;
    }

    abstract Values describe(C curve);

    /** Tells whether a curve is of this type, without the cost of listing its values. */
    public final boolean includes(Curve curve) {
        return curveClass.isInstance(curve);
    }

    @Override
    public abstract List<Parameter> parameters();

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Optional<Values> valuesOf(Curve curve) {
        return includes(curve) ? Optional.of(describe(curveClass.cast(curve))) : Optional.empty();
    }
}
