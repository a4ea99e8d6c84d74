package dev.batten.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.nurbs.ExactCurve;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What the kernel expects of a curve type and its curves. Extend it, and JUnit runs these tests on your type:
 *
 * <pre>{@code
 * class ClothoidTypeTest extends CurveTypeContract {
 *     protected CurveType type() {
 *         return new ClothoidType();
 *     }
 * }
 * }</pre>
 */
public abstract class CurveTypeContract {
    /** A prime, so that the samples fall in step with no symmetry of the curve. */
    private static final int SAMPLES = 53;

    /** The step of a difference, as a share of its piece. Its error falls with the fourth power, rounding's rises. */
    private static final double STEP = 1e-4;

    /** The share by which a derivative may miss its difference: above the error of both, below any slip in a formula. */
    private static final double DERIVATIVE_SLACK = 1e-4;

    /** The share of the curve's size by which two ways to one point may differ: thousands of roundings. */
    private static final double POINT_SLACK = 1e-12;

    /** Curvature needs the second derivative, and torsion the third. */
    private static final int HIGHEST_ORDER = 3;

    /** The keys that the JSON document keeps for itself beside a type's own. */
    private static final List<String> RESERVED_KEYS = List.of("type", "name", "group", "colour", "level");

    /** Makes the test. */
    protected CurveTypeContract() {}

    /** Returns the type to test. */
    protected abstract CurveType type();

    /** Returns the values of the curves to try. Unless overridden there is one, made of the parameters' examples. */
    protected List<Values> examples() {
        return List.of(Descriptions.exampleOf(type()));
    }

    /** The name, the description and the parameters follow the rules, and the examples fit the parameters. */
    @Test
    public void describesItself() {
        Descriptions.check(type());
        type().parameters()
                .forEach(parameter -> assertFalse(
                        RESERVED_KEYS.contains(parameter.name()),
                        "the JSON document keeps the key \"" + parameter.name() + "\" for itself"));
        examples().forEach(values -> Descriptions.checkKeys(type(), values));
    }

    /** The breakpoints rise over the domain, every point on it is finite, and parameters outside it are refused. */
    @Test
    public void isDefinedOnItsDomainAlone() {
        for (Curve curve : curves()) {
            Interval domain = curve.domain();
            double[] breaks = curve.breakpoints();
            assertTrue(domain.length() > 0, "the domain " + domain + " has no length");
            assertTrue(
                    breaks.length >= 2
                            && breaks[0] == domain.start()
                            && breaks[breaks.length - 1] == domain.end()
                            && IntStream.range(1, breaks.length).allMatch(i -> breaks[i] > breaks[i - 1]),
                    "the breakpoints " + Arrays.toString(breaks) + " must rise over " + domain);
            for (double u : samplesOf(domain)) {
                assertTrue(curve.pointAt(u).isFinite(), "the point at " + u + " is " + curve.pointAt(u));
            }
            for (double u : new double[] {domain.at(-0.5), domain.at(1.5), Double.NaN}) {
                assertThrows(IllegalArgumentException.class, () -> curve.pointAt(u), "parameter " + u);
            }
        }
    }

    /** Each derivative up to the third agrees with differences of the one before it. */
    @Test
    public void derivativesAgreeWithDifferences() {
        for (Curve curve : curves()) {
            // Derivatives that Batten estimates lose digits with each order, and are not the plugin's to answer for.
            int highest = estimatesDerivatives(curve) ? 1 : HIGHEST_ORDER;
            double[] breaks = curve.breakpoints();
            for (int i = 1; i < breaks.length; i++) {
                checkDerivatives(curve, Interval.of(breaks[i - 1], breaks[i]), highest);
            }
        }
    }

    /** A curve's values make the same curve again, as they must when a JSON document is saved and opened. */
    @Test
    public void survivesTheJsonRoundTrip() {
        for (Curve curve : curves()) {
            Optional<Values> values = type().valuesOf(curve);
            assertTrue(values.isPresent(), "the type does not know its own curve " + curve);
            Descriptions.checkKeys(type(), values.get());
            Curve again = type().create(values.get());
            assertEquals(curve.domain(), again.domain(), "the domain after the round trip");
            double slack = POINT_SLACK * sizeOf(curve);
            for (double u : samplesOf(curve.domain())) {
                assertNear(curve.pointAt(u), again.pointAt(u), slack, "the point at " + u + " after the round trip");
            }
        }
    }

    /** The type has no values for a curve that is not its own. */
    @Test
    public void leavesOtherCurvesAlone() {
        assertEquals(Optional.empty(), type().valuesOf(new Parabola()), "the values of a curve of another type");
    }

    /** A curve's image under a map starts and ends at the images of its ends. */
    @Test
    public void followsATransform() {
        Transform map = Transform.scaling(25.4).then(Transform.translation(Vec3.of(1, 2, 3)));
        for (Curve curve : curves()) {
            Curve image = curve.transformed(map);
            for (int end = 0; end <= 1; end++) {
                assertNear(
                        map.applyToPoint(curve.pointAt(curve.domain().at(end))),
                        image.pointAt(image.domain().at(end)),
                        POINT_SLACK * sizeOf(image),
                        "an end of the transformed curve");
            }
        }
    }

    /** Where a curve offers an exact NURBS form, the two agree under its map of parameters. */
    @Test
    public void anyExactFormIsExact() {
        for (Curve curve : curves()) {
            if (curve instanceof ExactCurve exact) {
                NurbsCurve nurbs = exact.toNurbs();
                double slack = POINT_SLACK * sizeOf(curve);
                for (double t : samplesOf(nurbs.domain())) {
                    Vec3 point = curve.pointAt(exact.parameterFromNurbs(t));
                    assertNear(point, nurbs.pointAt(t), slack, "the NURBS form at " + t);
                }
            }
        }
    }

    private List<Curve> curves() {
        return Descriptions.atLeastOne(examples()).stream().map(type()::create).toList();
    }

    private static void checkDerivatives(Curve curve, Interval piece, int highest) {
        double step = STEP * piece.length();
        double size = sizeOf(curve);
        for (double u : samplesOf(Interval.of(piece.at(3 * STEP), piece.at(1 - 3 * STEP)))) {
            List<Vec3> derivatives = curve.derivativesAt(u, highest);
            assertEquals(highest + 1, derivatives.size(), "the number of values up to order " + highest);
            assertNear(curve.pointAt(u), derivatives.get(0), POINT_SLACK * size, "derivative 0 at " + u);
            for (int order = 1; order <= highest; order++) {
                int lower = order - 1;
                Vec3 expected = difference(t -> curve.derivativesAt(t, lower).get(lower), u, step);
                double rounding = POINT_SLACK * size / Math.pow(piece.length(), lower) / step;
                double slack = DERIVATIVE_SLACK * expected.length() + rounding;
                assertNear(expected, derivatives.get(order), slack, "derivative " + order + " at " + u);
            }
        }
    }

    private static Vec3 difference(DoubleFunction<Vec3> f, double u, double step) {
        Vec3 near = f.apply(u + step).minus(f.apply(u - step));
        Vec3 far = f.apply(u + 2 * step).minus(f.apply(u - 2 * step));
        return near.times(8).minus(far).times(1 / (12 * step));
    }

    private static boolean estimatesDerivatives(Curve curve) {
        return Arrays.stream(curve.getClass().getMethods())
                .filter(method -> method.getName().equals("derivativesAt"))
                .filter(method -> List.of(method.getParameterTypes()).contains(Side.class))
                .allMatch(method -> method.getDeclaringClass() == Curve.class);
    }

    private static double[] samplesOf(Interval range) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> range.at((double) i / SAMPLES))
                .toArray();
    }

    private static double sizeOf(Curve curve) {
        return Arrays.stream(samplesOf(curve.domain()))
                .map(u -> curve.pointAt(u).length())
                .max()
                .orElseThrow();
    }

    private static void assertNear(Vec3 expected, Vec3 actual, double slack, String what) {
        assertTrue(expected.distanceTo(actual) <= slack, () -> what + " is " + actual + ", but should be " + expected);
    }

    private static final class Parabola implements Curve {
        @Override
        public Interval domain() {
            return Interval.UNIT;
        }

        @Override
        public Vec3 pointAt(double u) {
            return Vec3.of(u, u * u);
        }
    }
}
