package dev.batten.bench;

import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Transform;
import dev.batten.core.Vec3;
import dev.batten.intersect.Intersector;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Work on many curves, on the calling thread alone and with an executor. */
final class Cores {
    private Cores() {}

    static void run() throws Exception {
        Random random = new Random(1);
        List<NurbsCurve> tangle = Work.mixed(random, 3000).stream()
                .map(curve -> curve.transformed(Transform.of(
                        Vec3.X, Vec3.Y, Vec3.ZERO, Vec3.of(1000 * random.nextDouble(), 1000 * random.nextDouble()))))
                .toList();
        compare("all pairs of 3000 curves", executor -> {
            Intersector intersector = Intersector.within(Tolerance.DEFAULT).withExecutor(executor);
            return () -> (double) intersector.among(tangle).hashCode();
        });
        Drawing springs = Drawing.of(
                LengthUnit.MILLIMETRE,
                IntStream.rangeClosed(1, 200)
                        .mapToObj(radius -> Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, radius, 5, Interval.of(0, 20)))
                        .toList());
        compare("200 helices to NURBS", executor -> {
            Kernel kernel = Kernel.builder().executor(executor).build();
            return () ->
                    (double) kernel.toNurbs(springs, Tolerance.DEFAULT).curves().hashCode();
        });
    }

    private static void compare(String name, Function<Executor, Callable<Double>> pass) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            Timing.best(pass.apply(pool), 5); // A growing heap would slow whichever went first.
            Timing alone = Timing.best(pass.apply(Runnable::run), 5);
            Timing shared = Timing.best(pass.apply(pool), 5);
            Bench.print(
                    "%-26s%8.1f ms alone,%8.1f ms on %d cores: %.2f times, with %s results",
                    name,
                    1e3 * alone.seconds(),
                    1e3 * shared.seconds(),
                    Runtime.getRuntime().availableProcessors(),
                    alone.seconds() / shared.seconds(),
                    alone.checksum() == shared.checksum() ? "the same" : "OTHER");
        } finally {
            pool.shutdown();
        }
    }
}
