package dev.batten.nurbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;

/** Answers found the slow and plain way, with none of the code under test. */
final class Truth {
    private static final MathContext DIGITS = new MathContext(40);

    private Truth() {}

    static Vec3 exactPoint(NurbsCurve curve, double u) {
        return derivative(curve, u, 0, Side.AFTER);
    }

    /** The quotient of the homogeneous curve's Taylor series, to forty digits. */
    static Vec3 derivative(NurbsCurve curve, double u, int order, Side side) {
        BigDecimal[] denominator = series(curve, 3, u, order, side);
        double factorial = IntStream.rangeClosed(1, order).asDoubleStream().reduce(1, (a, b) -> a * b);
        double[] derivative = new double[3];
        for (int c = 0; c < 3; c++) {
            BigDecimal[] terms = series(curve, c, u, order, side);
            for (int k = 0; k <= order; k++) {
                for (int i = 0; i < k; i++) {
                    terms[k] = terms[k].subtract(terms[i].multiply(denominator[k - i]));
                }
                terms[k] = terms[k].divide(denominator[0], DIGITS);
            }
            derivative[c] = terms[order].doubleValue() * factorial;
        }
        return Vec3.fromArray(derivative, 0);
    }

    /** De Boor's algorithm for one of xw, yw, zw and w, on power series in the step from u. */
    private static BigDecimal[] series(NurbsCurve curve, int component, double u, int order, Side side) {
        int degree = curve.degree();
        int first = curve.knots().spanAt(u, side) - degree;
        double[] xyz = curve.coordinates();
        double[] weights = curve.weights();
        BigDecimal[][] net = new BigDecimal[degree + 1][order + 1];
        for (int j = 0; j <= degree; j++) {
            Arrays.fill(net[j], BigDecimal.ZERO);
            net[j][0] = new BigDecimal(component < 3 ? xyz[3 * (first + j) + component] : 1)
                    .multiply(new BigDecimal(weights[first + j]));
        }
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                BigDecimal low = new BigDecimal(curve.knots().get(first + j));
                BigDecimal width = new BigDecimal(curve.knots().get(first + j + degree + 1 - level)).subtract(low);
                for (int k = order; k >= 0; k--) {
                    BigDecimal rise = net[j][k].subtract(net[j - 1][k]).multiply(new BigDecimal(u).subtract(low));
                    rise = k == 0 ? rise : rise.add(net[j][k - 1].subtract(net[j - 1][k - 1]));
                    net[j][k] = rise.divide(width, DIGITS).add(net[j - 1][k], DIGITS);
                }
            }
        }
        return net[degree];
    }

    /** So many parameters in each smooth piece, crowded towards its ends, and the end of the domain. */
    static double[] parameters(Curve curve, int perPiece) {
        double[] breaks = curve.breakpoints();
        double[] parameters = new double[(breaks.length - 1) * perPiece + 1];
        Arrays.setAll(
                parameters,
                i -> i % perPiece == 0
                        ? breaks[i / perPiece]
                        : Interval.of(breaks[i / perPiece], breaks[i / perPiece + 1])
                                .at((1 - Math.cos(Math.PI * (i % perPiece) / perPiece)) / 2));
        return parameters;
    }

    static List<Vec3> samples(Curve curve, int perPiece) {
        return Arrays.stream(parameters(curve, perPiece))
                .mapToObj(curve::pointAt)
                .toList();
    }

    /** The largest distance at equal parameters, over the first curve's domain. */
    static double gap(Curve a, Curve b) {
        return gap(a, b::pointAt);
    }

    static double gap(Curve curve, DoubleFunction<Vec3> expected) {
        return Arrays.stream(parameters(curve, 24))
                .map(u -> curve.pointAt(u).distanceTo(expected.apply(u)))
                .max()
                .orElseThrow();
    }

    /** Simpson's rule on the speed, halved until it stands still. */
    static double length(Curve curve, double to) {
        double[] cuts = Arrays.stream(parameters(curve, 16))
                .map(u -> Math.min(u, to))
                .distinct()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToDouble(i -> refined(curve, cuts[i - 1], cuts[i], simpson(curve, cuts[i - 1], cuts[i])))
                .sum();
    }

    private static double refined(Curve curve, double from, double to, double whole) {
        double middle = (from + to) / 2;
        double left = simpson(curve, from, middle);
        double right = simpson(curve, middle, to);
        return Math.abs(left + right - whole) < 1e-11
                ? left + right + (left + right - whole) / 15
                : refined(curve, from, middle, left) + refined(curve, middle, to, right);
    }

    private static double simpson(Curve curve, double from, double to) {
        double ends = speed(curve, from, Side.AFTER) + speed(curve, to, Side.BEFORE);
        return (to - from) / 6 * (ends + 4 * speed(curve, (from + to) / 2, Side.AFTER));
    }

    private static double speed(Curve curve, double u, Side side) {
        return curve.derivativesAt(u, 1, side).get(1).length();
    }

    static double distanceToSegment(Vec3 point, Vec3 start, Vec3 end) {
        Vec3 along = end.minus(start);
        double share = start.equals(end) ? 0 : point.minus(start).dot(along) / along.dot(along);
        return point.distanceTo(start.towards(end, Interval.UNIT.clamp(share)));
    }

    static void assertNear(Vec3 actual, Vec3 expected, double distance) {
        assertThat(actual.distanceTo(expected))
                .as("%s from %s", actual, expected)
                .isLessThanOrEqualTo(distance);
    }

    static void assertRefused(String message, ThrowableAssert.ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
