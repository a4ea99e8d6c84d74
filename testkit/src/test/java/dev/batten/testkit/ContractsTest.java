package dev.batten.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.CurveType;
import dev.batten.spi.Parameter;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A sound plugin passes the contracts, and each test catches the fault that it is there for. */
class ContractsTest {
    private static class Wave implements Curve {
        final double height;

        Wave(double height) {
            this.height = height;
        }

        @Override
        public Interval domain() {
            return Interval.of(0, 10);
        }

        @Override
        public Vec3 pointAt(double u) {
            return Vec3.of(Require.inDomain(u, 0, 10), height * Math.sin(u));
        }
    }

    private static class WaveType implements CurveType {
        private final DoubleFunction<Curve> maker;

        WaveType(DoubleFunction<Curve> maker) {
            this.maker = maker;
        }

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
            return List.of(Parameter.required("height", Parameter.Kind.NUMBER, "the amplitude")
                    .withExample(2.5));
        }

        @Override
        public Curve create(Values values) {
            return maker.apply(values.number("height"));
        }

        @Override
        public Optional<Values> valuesOf(Curve curve) {
            return curve instanceof Wave wave
                    ? Optional.of(Values.EMPTY.with("height", wave.height))
                    : Optional.empty();
        }
    }

    private static final class NotSoStraight extends Wave implements ExactCurve {
        NotSoStraight(double height) {
            super(height);
        }

        @Override
        public NurbsCurve toNurbs() {
            return Segment.of(pointAt(0), pointAt(10)).toNurbs();
        }
    }

    private record Scheme(String name, String description, Parameterization made) implements ParameterizationScheme {
        @Override
        public Parameterization create(Values options) {
            return made;
        }
    }

    @Test
    void aCurveWithPointsAlonePasses() {
        CurveTypeContract contract = contractOf(new WaveType(Wave::new));
        assertThatCode(() -> {
                    contract.describesItself();
                    contract.isDefinedOnItsDomainAlone();
                    contract.derivativesAgreeWithDifferences();
                    contract.survivesTheJsonRoundTrip();
                    contract.leavesOtherCurvesAlone();
                    contract.followsATransform();
                    contract.anyExactFormIsExact();
                })
                .doesNotThrowAnyException();
    }

    @Test
    void catchesAWrongSignInTheThirdDerivative() {
        CurveType type = new WaveType(amplitude -> new Wave(amplitude) {
            @Override
            public List<Vec3> derivativesAt(double u, int order, Side side) {
                return List.of(
                                pointAt(u),
                                Vec3.of(1, height * Math.cos(u)),
                                Vec3.of(0, -height * Math.sin(u)),
                                Vec3.of(0, height * Math.cos(u)))
                        .subList(0, order + 1);
            }
        });
        assertThatThrownBy(contractOf(type)::derivativesAgreeWithDifferences).hasMessageStartingWith("derivative 3 at");
    }

    @Test
    void catchesNaNAndAnUncheckedDomain() {
        CurveType logarithm = new WaveType(amplitude -> new Wave(Math.log(-amplitude)));
        CurveType unchecked = new WaveType(amplitude -> new Wave(amplitude) {
            @Override
            public Vec3 pointAt(double u) {
                return Vec3.of(u, u);
            }
        });
        assertThatThrownBy(contractOf(logarithm)::isDefinedOnItsDomainAlone).hasMessageContaining("NaN");
        assertThatThrownBy(contractOf(unchecked)::isDefinedOnItsDomainAlone).hasMessageContaining("parameter -5.0");
    }

    @Test
    void catchesValuesThatLoseSomethingOrClaimEveryCurve() {
        CurveTypeContract contract = contractOf(new WaveType(Wave::new) {
            @Override
            public Optional<Values> valuesOf(Curve curve) {
                return Optional.of(Values.EMPTY.with("height", 2));
            }
        });
        assertThatThrownBy(contract::survivesTheJsonRoundTrip).hasMessageContaining("after the round trip");
        assertThatThrownBy(contract::leavesOtherCurvesAlone).hasMessageContaining("another type");
    }

    @Test
    void catchesAWrongImageAndAWrongExactForm() {
        CurveType unmoved = new WaveType(amplitude -> new Wave(amplitude) {
            @Override
            public Curve transformed(Transform transform) {
                return this;
            }
        });
        assertThatThrownBy(contractOf(unmoved)::followsATransform).hasMessageContaining("transformed curve");
        assertThatThrownBy(contractOf(new WaveType(NotSoStraight::new))::anyExactFormIsExact)
                .hasMessageContaining("the NURBS form at");
    }

    @Test
    void catchesSchemesThatAreMisnamedFallOrWander() {
        AtomicInteger calls = new AtomicInteger();
        Parameterization byX = points -> points.stream().mapToDouble(Vec3::x).toArray();
        Parameterization counting = points -> IntStream.range(0, points.size())
                .mapToDouble(i -> calls.incrementAndGet())
                .toArray();

        assertThatThrownBy(contractOf("By X", byX)::describesItself).hasMessageContaining("lower-case");
        assertThatThrownBy(contractOf("by-x", byX)::parametersRise).hasMessageContaining("number 2 is 0.0");
        assertThatThrownBy(contractOf("counting", counting)::isRepeatable).hasMessageContaining("a second call");
    }

    private static CurveTypeContract contractOf(CurveType type) {
        return new CurveTypeContract() {
            @Override
            protected CurveType type() {
                return type;
            }
        };
    }

    private static ParameterizationSchemeContract contractOf(String name, Parameterization made) {
        return new ParameterizationSchemeContract() {
            @Override
            protected ParameterizationScheme scheme() {
                return new Scheme(name, "a scheme", made);
            }
        };
    }
}
