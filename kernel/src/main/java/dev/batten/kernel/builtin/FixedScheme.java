package dev.batten.kernel.builtin;

import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;

/** The schemes that take no options. */
public abstract class FixedScheme implements ParameterizationScheme {
    private final String name;
    private final String description;
    private final Parameterization parameterization;

    private FixedScheme(String name, String description, Parameterization parameterization) {
        this.name = name;
        this.description = description;
        this.parameterization = parameterization;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Parameterization create(Values options) {
        return parameterization;
    }

    public static final class Uniform extends FixedScheme {
        public Uniform() {
            super("uniform", "equal steps", Parameterization.uniform());
        }
    }

    public static final class Centripetal extends FixedScheme {
        public Centripetal() {
            super("centripetal", "steps by the root of the distance", Parameterization.centripetal());
        }
    }

    public static final class ChordLength extends FixedScheme {
        public ChordLength() {
            super("chord-length", "steps by the distance", Parameterization.chordLength());
        }
    }
}
