package dev.batten.bench;

import com.sun.management.ThreadMXBean;
import dev.batten.nurbs.NurbsCurve;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** How each job's time and allocation grow with the curve, and what a curve costs that is only stored. */
final class Growth {
    private static final List<Integer> SIZES = List.of(10_000, 100_000, 1_000_000);

    private Growth() {}

    static void run(List<Job> jobs) throws Exception {
        Bench.print("%-12s%30s%30s", "", "ms a pass", "MB allocated");
        Bench.print(
                "%-12s" + "%10d".repeat(6),
                Stream.of(List.of("size"), SIZES, SIZES).flatMap(List::stream).toArray());
        for (Job job : jobs) {
            if (job.grows()) {
                grow(job);
            }
        }
        stored(12, 100_000);
        stored(1_000_000, 2);
    }

    private static void grow(Job job) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Double> times = new ArrayList<>();
        List<Double> allocated = new ArrayList<>();
        for (int size : SIZES) {
            try (Scratch scratch = Scratch.create()) {
                Callable<Double> pass = Passes.of(job, job.workOfSize(size), scratch.file(job.fileName()));
                times.add(1e3 * Timing.best(pass, 1.5).seconds());
                long before = threads.getCurrentThreadAllocatedBytes();
                pass.call();
                allocated.add((threads.getCurrentThreadAllocatedBytes() - before) / 1e6);
            }
        }
        Bench.print(
                "%-12s" + "%10.2f".repeat(3) + "%10.1f".repeat(3),
                Stream.of(List.of(job.label()), times, allocated)
                        .flatMap(List::stream)
                        .toArray());
    }

    private static void stored(int controlPoints, int count) {
        Random random = new Random(1);
        long before = heapInUse();
        List<NurbsCurve> curves = Stream.generate(() -> Work.walk(random, controlPoints, 3))
                .limit(count)
                .toList();
        double bytes = (double) (heapInUse() - before) / count;
        long doubles = 4L * controlPoints + curves.get(0).knots().size(); // Also keeps the curves alive until here.
        Bench.print(
                "A stored curve of %d control points takes %.2f times its doubles",
                controlPoints, bytes / (8 * doubles));
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
