package dev.batten.kernel;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Side;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.core.internal.Require;
import dev.batten.nurbs.ExactCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A plugin's curve whose every answer is checked. */
record GuardedCurve(Curve curve) implements Curve {
    /** Enough to catch a curve that is wrong over a stretch, and little beside the cost of any use of it. */
    private static final int PROBES = 32;

    /** Returns the curve to work on. An exact one is left as it is: it was probed, and its NURBS form does the work. */
    static Curve wrap(Curve curve) {
        return curve instanceof ExactCurve || curve instanceof GuardedCurve || Origins.isBuiltIn(curve.getClass())
                ? curve
                : new GuardedCurve(curve);
    }

    static Curve unwrap(Curve curve) {
        return curve instanceof GuardedCurve guarded ? guarded.curve : curve;
    }

    static Drawing wrapAll(Drawing drawing) {
        return mapCurves(drawing, GuardedCurve::wrap);
    }

    static Drawing unwrapAll(Drawing drawing) {
        return mapCurves(drawing, GuardedCurve::unwrap);
    }

    private static Drawing mapCurves(Drawing drawing, UnaryOperator<Curve> map) {
        List<Item> items = drawing.items().stream()
                .map(item -> item.withCurve(map.apply(item.curve())))
                .toList();
        return Drawing.fromItems(drawing.unit(), items).withNotes(drawing.notes());
    }

    /** Tries a new curve out, so that most faults show where it is made. */
    static void probe(Curve curve) {
        if (Origins.isBuiltIn(curve.getClass())) {
            return;
        }
        GuardedCurve guarded = new GuardedCurve(curve);
        Interval domain = guarded.domain();
        guarded.breakpoints();
        for (int i = 0; i <= PROBES; i++) {
            guarded.pointAt(domain.at((double) i / PROBES));
        }
        guarded.derivativesAt(domain.at(0.5), 1);
        if (curve instanceof ExactCurve exact) {
            guarded.answer(exact::toNurbs, nurbs -> true, () -> "its NURBS form");
        }
    }

    @Override
    public Interval domain() {
        return answer(curve::domain, domain -> domain.length() > 0, () -> "its domain");
    }

    @Override
    public Vec3 pointAt(double u) {
        requireInDomain(u);
        return answer(() -> curve.pointAt(u), Vec3::isFinite, () -> "the point at " + u);
    }

    @Override
    public List<Vec3> derivativesAt(double u, int order, Side side) {
        requireInDomain(u);
        Require.atLeast("the order", order, 0);
        try {
            return answer(
                    () -> curve.derivativesAt(u, order, side),
                    values -> values.size() == order + 1 && values.stream().allMatch(Vec3::isFinite),
                    () -> "the derivatives to order " + order + " at " + u);
        } catch (PluginException e) {
            // A curve is allowed to refuse a high order.
            throw order > 1 && e.getCause() instanceof IllegalArgumentException refusal ? refusal : e;
        }
    }

    /** A plain image of the curve is remade on the guard, so that it stays guarded. */
    @Override
    public Curve transformed(Transform transform) {
        Curve image = answer(() -> curve.transformed(transform), any -> true, () -> "its image under " + transform);
        return image instanceof ExactCurve || !Origins.isBuiltIn(image.getClass())
                ? wrap(image)
                : Curve.super.transformed(transform);
    }

    @Override
    public double[] breakpoints() {
        return answer(curve::breakpoints, this::riseOverDomain, () -> "its breakpoints");
    }

    private void requireInDomain(double u) {
        Interval domain = domain();
        Require.inDomain(u, domain.start(), domain.end());
    }

    private boolean riseOverDomain(double[] breaks) {
        return breaks.length >= 2
                && breaks[0] == domain().start()
                && breaks[breaks.length - 1] == domain().end()
                && IntStream.range(1, breaks.length).allMatch(i -> breaks[i] > breaks[i - 1]);
    }

    private <R> R answer(Supplier<R> call, Predicate<R> isValid, Supplier<String> question) {
        R answer;
        try {
            answer = call.get();
            if (answer != null && isValid.test(answer)) {
                return answer;
            }
        } catch (Throwable e) {
            throw PluginException.forThrowing(curve.getClass(), e, "when asked for " + question.get());
        }
        Object shown = answer instanceof double[] numbers ? Arrays.toString(numbers) : answer;
        throw new PluginException(curve.getClass(), "returned " + shown + " for " + question.get(), null);
    }
}
