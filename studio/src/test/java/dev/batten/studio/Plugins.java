package dev.batten.studio;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.Parameter.Kind;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A stranger's curve type and scheme, and a kernel that has them. */
final class Plugins {
    static final Kernel KERNEL =
            Kernel.builder().add(new WaveType()).add(new Growing()).build();

    private Plugins() {}

    record Wave(double height) implements Curve {
        @Override
        public Interval domain() {
            return Interval.of(0, 10);
        }

        @Override
        public Vec3 pointAt(double u) {
            return Vec3.of(u, height * Math.sin(u));
        }
    }

    static final class WaveType implements CurveType {
        @Override
        public String name() {
            return "wave";
        }

        @Override
        public String description() {
            return "a sine wave";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.required("height", Kind.NUMBER, "of a crest").withExample(2));
        }

        @Override
        public Curve create(Values values) {
            return new Wave(values.number("height"));
        }

        @Override
        public Optional<Values> valuesOf(Curve curve) {
            return curve instanceof Wave wave
                    ? Optional.of(Values.EMPTY.with("height", wave.height()))
                    : Optional.empty();
        }
    }

    static final class Growing implements ParameterizationScheme {
        @Override
        public String name() {
            return "growing";
        }

        @Override
        public String description() {
            return "powers of a ratio";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.required("ratio", Kind.NUMBER, "of each to the one before")
                    .withExample(2));
        }

        @Override
        public Parameterization create(Values options) {
            double ratio = options.number("ratio");
            return points -> IntStream.range(0, points.size())
                    .mapToDouble(i -> Math.pow(ratio, i))
                    .toArray();
        }
    }
}
