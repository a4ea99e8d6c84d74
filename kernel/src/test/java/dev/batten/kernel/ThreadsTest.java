package dev.batten.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.nurbs.Helix;
import dev.batten.spi.Drawing;
import dev.batten.spi.LengthUnit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
    private static final Drawing SPRINGS = Drawing.of(
            LengthUnit.MILLIMETRE,
            IntStream.rangeClosed(1, 20)
                    .mapToObj(i -> Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, i, 2, Interval.of(0, 21 - i)))
                    .toList());
    private static final FileOptions FIXED =
            FileOptions.DEFAULT.withTimestamp(Instant.EPOCH).withTolerance(Tolerance.of(1e-4));

    private final ExecutorService pool = Executors.newFixedThreadPool(4);

    @AfterEach
    void stopPool() {
        pool.shutdownNow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.igs", "a.stp", "a.json"})
    void oneKernelUnderManyThreadsGivesTheResultsOfOne(String name) throws Exception {
        List<Curve> alone = roundTrip(Kernel.create(), name);
        // The pool that makes the calls is lent to the kernel too, which must not stall it.
        Kernel shared = Kernel.builder().executor(pool).build();
        Callable<List<Curve>> work = () -> roundTrip(shared, name);

        for (Future<List<Curve>> result : pool.invokeAll(Collections.nCopies(8, work))) {
            assertThat(result.get()).isEqualTo(alone);
        }
    }

    @Test
    void anExecutorChangesNeitherResultsNorOrder() {
        Drawing alone = Kernel.create().toNurbs(SPRINGS, Tolerance.DEFAULT);
        Drawing together = Kernel.builder().executor(pool).build().toNurbs(SPRINGS, Tolerance.DEFAULT);

        assertThat(together.items()).isEqualTo(alone.items());
    }

    @Test
    void aKernelStartsNoThread() throws IOException {
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        roundTrip(Kernel.create(), "a.stp");

        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
                .isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.igs", "a.stp", "a.json"})
    void anInterruptStopsAWriteAndLeavesTheOldFile(String name, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        FileOptions interrupting =
                FIXED.withProgress(share -> Thread.currentThread().interrupt());
        Kernel kernel = Kernel.create();

        assertThatThrownBy(() -> kernel.write(SPRINGS, file, interrupting)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> kernel.read(file)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> kernel.toNurbs(SPRINGS, Tolerance.DEFAULT)).isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).as("the flag is left set").isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    private static List<Curve> roundTrip(Kernel kernel, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        kernel.write(SPRINGS, out, name, FIXED);
        return kernel.read(new ByteArrayInputStream(out.toByteArray()), name).curves();
    }
}
