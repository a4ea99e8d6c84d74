package dev.batten.nurbs;

import static dev.batten.nurbs.Curves.bezier;
import static dev.batten.nurbs.Curves.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.ToleranceException;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Threads, interruption, limits and tolerances that doubles cannot keep. */
class GuardsTest {
    private static final Helix SPRING = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 10, 3, Interval.of(0, 20));

    private static List<Object> answers(NurbsCurve curve, Measure measure, int seed) {
        List<Object> answers = new ArrayList<>();
        for (double u : new Random(seed).doubles(300).map(curve.domain()::at).toArray()) {
            answers.add(curve.pointAt(u));
            answers.add(curve.derivativesAt(u, 2));
            answers.add(curve.closestPoint(Vec3.of(u, 1)).parameter());
            answers.add(measure.lengthTo(u));
            answers.add(measure.curvatureAt(u));
        }
        return answers;
    }

    @Test
    void oneCurveUnderManyThreadsGivesTheResultsOfOne() throws Exception {
        NurbsCurve shared = Curves.meander(500);
        Measure measure = Measure.of(shared, Tolerance.DEFAULT);
        int threads = 8;
        CyclicBarrier start = new CyclicBarrier(threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<List<Object>>> results = IntStream.range(0, threads)
                    .mapToObj(seed -> pool.submit(() -> {
                        start.await();
                        return answers(shared, measure, seed);
                    }))
                    .toList();
            for (int seed = 0; seed < threads; seed++) {
                NurbsCurve alone = Curves.meander(500);
                assertThat(results.get(seed).get())
                        .isEqualTo(answers(alone, Measure.of(alone, Tolerance.DEFAULT), seed));
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void longWorkStopsWhenInterruptedAndCanBeAskedAgain() {
        NurbsCurve curve = Curves.meander(50);
        Measure measure = Measure.of(curve, Tolerance.of(1e-3));
        double[] oneSpan = new Random(1).doubles(200_000).toArray();
        List<Runnable> calls = List.of(
                () -> curve.pointsAt(oneSpan, new double[3 * oneSpan.length]),
                () -> curve.closestPoint(Vec3.X),
                () -> curve.withDegreeRaised(4),
                () -> curve.withDegreeLowered(2, Tolerance.of(1e-3)),
                () -> curve.withKnotsRemoved(Tolerance.of(1e-3)),
                () -> curve.withKnotsInserted(0.5),
                () -> NurbsCurve.from(SPRING, Tolerance.DEFAULT),
                () -> measure.largestDeviationFrom(SPRING),
                measure::length,
                measure::tessellate,
                measure::boundingBox,
                measure::plane,
                measure::corners,
                measure::inflections);
        for (Runnable call : calls) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            call.run();
        }
    }

    @Test
    void callsThatProducePointsKeepTheCallersLimit() {
        Limits few = Limits.DEFAULT.with(Limit.OUTPUT_POINTS, 20);
        Measure measure = Measure.of(Curves.CUSP, Tolerance.DEFAULT).withLimits(few);
        assertThat(measure.divideInto(19)).hasSize(20);
        assertPastLimit(() -> measure.divideInto(20));
        assertPastLimit(() -> measure.divideEvery(1e-300));
        assertPastLimit(measure::tessellate);
        assertPastLimit(() -> NurbsCurve.from(SPRING, Tolerance.DEFAULT, few));
        assertPastLimit(() -> Curves.CUSP.withDegreeLowered(1, Tolerance.DEFAULT, few));
    }

    @Test
    void aSmallLimitOnOutputDoesNotStopTheWorkBehindIt() {
        Measure measure = Measure.of(SPRING, Tolerance.DEFAULT).withLimits(Limits.DEFAULT.with(Limit.OUTPUT_POINTS, 3));
        assertThat(measure.divideInto(2)).containsExactly(new double[] {0, 10, 20}, within(1e-7));
    }

    @Test
    void hopelessRequestsAreRefusedUnderTheDefaultLimit() {
        assertPastLimit(() -> Measure.of(Curves.CUSP, Tolerance.DEFAULT).divideInto(Integer.MAX_VALUE));
        assertPastLimit(() -> Curves.meander(500).withDegreeLowered(1, Tolerance.of(1e-10)));
        Curve noisy = formula(0, 1, u -> Vec3.of((float) u, (float) Math.sin(9 * u)));
        assertPastLimit(() -> NurbsCurve.from(noisy, Tolerance.of(1e-9)));
        assertPastLimit(() ->
                NurbsCurve.from(formula(0, 1e9, u -> Vec3.of(Math.cos(u), Math.sin(u))), Tolerance.of(1e-2)));
    }

    private static void assertPastLimit(Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(LimitException.class).hasMessageContaining("output points");
    }

    @Test
    void aToleranceTooFineIsRefusedWithOneThatWorks() {
        NurbsCurve far = bezier(0, 0, 1, 1e-4, 2, -1e-4, 3, 0).transformed(Transform.translation(Vec3.of(1e6, 0)));
        List<Consumer<Tolerance>> calls = List.of(
                far::length,
                far::tessellate,
                far::withKnotsRemoved,
                tolerance -> far.withDegreeLowered(2, tolerance),
                tolerance -> NurbsCurve.from(SPRING, tolerance),
                tolerance -> Measure.of(far, tolerance).divideInto(3),
                tolerance -> Measure.of(far, tolerance).plane(),
                tolerance -> Measure.of(far, tolerance).largestDeviationFrom(SPRING),
                tolerance -> Measure.of(Curves.disguised(far), tolerance).tessellate(),
                tolerance -> Measure.of(SPRING, tolerance).length());
        for (Consumer<Tolerance> call : calls) {
            ToleranceException refusal =
                    catchThrowableOfType(ToleranceException.class, () -> call.accept(Tolerance.of(1e-300)));
            assertThat(refusal).hasMessageStartingWith("the tolerance 1.0E-300 is too fine");
            call.accept(refusal.finest());
        }
    }
}
