package dev.batten.kernel.builtin;

import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.util.List;

/** The scheme with any exponent. */
public final class PowerScheme implements ParameterizationScheme {
    @Override
    public String name() {
        return "power";
    }

    @Override
    public String description() {
        return "steps by a power of the distance";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.required("exponent", Kind.NUMBER, "0 is uniform, 0.5 centripetal, 1 chord length")
                .withExample(0.75));
    }

    @Override
    public Parameterization create(Values options) {
        return Parameterization.ofExponent(options.number("exponent"));
    }
}
