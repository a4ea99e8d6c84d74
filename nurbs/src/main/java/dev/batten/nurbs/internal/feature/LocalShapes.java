package dev.batten.nurbs.internal.feature;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.internal.Interrupts;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.internal.Sampler;
import dev.batten.nurbs.internal.Spline;
import dev.batten.nurbs.internal.eval.Evaluator;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The local shapes along one curve. Where it stands still for a whole piece, the nearest piece that moves answers. */
public final class LocalShapes {
    /** Gives the jet at a parameter, from the side on which a smooth piece lies. */
    @FunctionalInterface
    private interface Jets {
        Jet at(double u, Side side, Interval piece);
    }

    private final double[] breaks;
    private final Jets jets;

    private LocalShapes(double[] breaks, Jets jets) {
        this.breaks = breaks;
        this.jets = jets;
    }

    public static LocalShapes ofSpline(Spline spline) {
        Evaluator evaluator = new Evaluator(spline);
        return new LocalShapes(
                spline.knots().breakpoints(),
                (u, side, piece) ->
                        Jet.ofSpline(spline, evaluator, spline.knots().spanAt(u, side), u));
    }

    public static LocalShapes ofFormulas(Curve curve) {
        return new LocalShapes(curve.breakpoints(), (u, side, piece) -> Jet.ofFormulas(curve, u, side));
    }

    public static LocalShapes ofEstimates(Sampler sampler) {
        return new LocalShapes(sampler.breakpoints(), (u, side, piece) -> Jet.ofEstimates(sampler, u, side, piece));
    }

    public LocalShape at(double u, Side side) {
        double end = breaks[breaks.length - 1];
        Require.inDomain(u, breaks[0], end);
        Side real = u == end ? Side.BEFORE : u == breaks[0] ? Side.AFTER : side;
        int found = Arrays.binarySearch(breaks, u + 0.0);
        int piece = found < 0 ? -found - 2 : real == Side.BEFORE ? found - 1 : found;
        Side opposite = real == Side.AFTER ? Side.BEFORE : Side.AFTER;
        return on(piece, u, real)
                .or(() -> beyond(piece, real))
                .or(() -> beyond(piece, opposite))
                .orElse(LocalShape.POINT);
    }

    /** The shape at a parameter of one piece, unless that piece stands still. */
    Optional<LocalShape> on(int piece, double u, Side side) {
        Interrupts.check();
        return LocalShape.of(jets.at(u, side, Interval.of(breaks[piece], breaks[piece + 1])), side);
    }

    private Optional<LocalShape> beyond(int piece, Side side) {
        int step = side == Side.AFTER ? 1 : -1;
        Optional<LocalShape> shape = Optional.empty();
        for (int i = piece + step; shape.isEmpty() && i >= 0 && i < breaks.length - 1; i += step) {
            shape = on(i, breaks[side == Side.AFTER ? i : i + 1], side);
        }
        return shape;
    }

    /** The breakpoints at which the tangent turns by more than an angle. A standstill counts once, at its end. */
    public DoubleStream kinks(double angle) {
        DoubleStream.Builder kinks = DoubleStream.builder();
        Optional<LocalShape> arriving = Optional.empty();
        for (int i = 0; i < breaks.length - 1; i++) {
            Optional<LocalShape> leaving = on(i, breaks[i], Side.AFTER);
            if (leaving.isPresent()) {
                if (arriving.isPresent() && arriving.get().turnTo(leaving.get()) > angle) {
                    kinks.add(breaks[i]);
                }
                arriving = on(i, breaks[i + 1], Side.BEFORE);
            }
        }
        return kinks.build();
    }

    /** The angle from the tangent at the end to that at the start. */
    public double turnAtSeam() {
        return at(breaks[breaks.length - 1], Side.BEFORE).turnTo(at(breaks[0], Side.AFTER));
    }
}
