package dev.batten.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.core.Vec3;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the kernel expects of a parameterization scheme. Extend it, and JUnit runs these tests on your scheme. */
public abstract class ParameterizationSchemeContract {
    /** The fewest points, a straight run, a reversal, a loop, uneven steps, and tiny, huge and distant models. */
    private static final List<List<Vec3>> POINT_SETS = List.of(
            List.of(Vec3.ZERO, Vec3.X),
            List.of(Vec3.ZERO, Vec3.of(0.1, 0.1, 0.1), Vec3.of(0.3, 0.3, 0.3), Vec3.of(0.7, 0.7, 0.7)),
            List.of(Vec3.ZERO, Vec3.X, Vec3.ZERO, Vec3.X),
            List.of(Vec3.ZERO, Vec3.X, Vec3.of(1, 1), Vec3.Y, Vec3.ZERO),
            List.of(Vec3.ZERO, Vec3.of(0.001, 0), Vec3.of(10, 5), Vec3.of(10, 5.001), Vec3.of(-3, 0, 2)),
            spiral(1e-9, Vec3.ZERO),
            spiral(1e9, Vec3.ZERO),
            spiral(1, Vec3.of(4e5, 5e6)));

    /** Makes the test. */
    protected ParameterizationSchemeContract() {}

    /** Returns the scheme to test. */
    protected abstract ParameterizationScheme scheme();

    /** Returns the options to try. Unless overridden there is one set, made of the parameters' examples. */
    protected List<Values> examples() {
        return List.of(Descriptions.exampleOf(scheme()));
    }

    /** The name, the description and the parameters follow the rules, and the examples fit the parameters. */
    @Test
    public void describesItself() {
        Descriptions.check(scheme());
        examples().forEach(options -> Descriptions.checkKeys(scheme(), options));
    }

    /** There is one finite parameter for each point, and they rise strictly. */
    @Test
    public void parametersRise() {
        for (Parameterization parameterization : parameterizations()) {
            for (List<Vec3> points : POINT_SETS) {
                double[] u = parameterization.parametersOf(points);
                assertEquals(points.size(), u.length, () -> "the number of parameters for " + points);
                for (int i = 0; i < u.length; i++) {
                    assertTrue(
                            Double.isFinite(u[i]) && (i == 0 || u[i] > u[i - 1]),
                            "parameters must be finite and rise, but number " + i + " is " + u[i] + " for " + points);
                }
            }
        }
    }

    /** The same points get the same parameters every time. */
    @Test
    public void isRepeatable() {
        for (Parameterization parameterization : parameterizations()) {
            for (List<Vec3> points : POINT_SETS) {
                double[] first = parameterization.parametersOf(points).clone();
                assertArrayEquals(first, parameterization.parametersOf(points), () -> "a second call for " + points);
            }
        }
    }

    private List<Parameterization> parameterizations() {
        return Descriptions.atLeastOne(examples()).stream()
                .map(scheme()::create)
                .toList();
    }

    private static List<Vec3> spiral(double size, Vec3 centre) {
        return IntStream.range(0, 20)
                .mapToObj(i ->
                        Vec3.of(i * Math.cos(i), i * Math.sin(i), i).times(size).plus(centre))
                .toList();
    }
}
