package dev.batten.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    private final ExecutorService pool = Executors.newCachedThreadPool();

    @AfterEach
    void stopPool() {
        pool.shutdownNow();
    }

    @Test
    void anExecutorThatRefusesOrNeverRunsItsTasksCannotStallIt() {
        pool.shutdown();
        assertThat(Parallel.map(List.of(1, 2, 3), n -> n * n, pool)).containsExactly(1, 4, 9);
        assertThat(Parallel.map(List.of(1, 2, 3), n -> n * n, task -> {})).containsExactly(1, 4, 9);
    }

    @Test
    void theFirstFailureInOrderIsThrownThoughALaterOneCameSooner() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        CompletableFuture<Boolean> secondHasFailed = new CompletableFuture<>();
        Function<String, String> failing = name -> {
            if (name.equals("first")) {
                secondHasFailed.join();
            }
            secondHasFailed.complete(true);
            throw new IllegalArgumentException(name);
        };

        assertThatThrownBy(() -> Parallel.map(List.of("first", "second"), failing, pool))
                .hasMessage("first");
    }

    @Test
    void interruptingTheCallerStopsTheOtherThreads() throws InterruptedException {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        Thread caller = Thread.currentThread();
        CountDownLatch stopped = new CountDownLatch(2);
        Function<Integer, Integer> endless = n -> {
            if (!Thread.currentThread().equals(caller)) {
                caller.interrupt();
            }
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            stopped.countDown();
            return n;
        };
        CompletableFuture<Boolean> callerHasBegun = new CompletableFuture<>();
        Function<Integer, Integer> together = n -> {
            if (Thread.currentThread().equals(caller)) {
                callerHasBegun.complete(true);
            }
            callerHasBegun.join();
            return endless.apply(n);
        };

        assertThatThrownBy(() -> Parallel.map(List.of(1, 2), together, pool)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        stopped.await();
    }
}
