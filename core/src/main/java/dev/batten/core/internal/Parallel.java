package dev.batten.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps a list with the help of a caller's executor, to the outcome that one thread would have: the results in order, or
 * the failure of the first element that fails. The calling thread works too and never waits for a task to start, so an
 * executor that is full, shut down or running this very call cannot stall it.
 */
public final class Parallel<T, R> {
    private final List<T> inputs;
    private final Function<? super T, ? extends R> work;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private int failedAt = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Parallel(List<? extends T> inputs, Function<? super T, ? extends R> work) {
        this.inputs = List.copyOf(inputs);
        this.work = work;
        this.results = new AtomicReferenceArray<>(inputs.size());
    }

    /** Returns the result for each input. With {@code Runnable::run}, all is done on the calling thread. */
    public static <T, R> List<R> map(
            List<? extends T> inputs, Function<? super T, ? extends R> work, Executor executor) {
        return new Parallel<T, R>(inputs, work).run(executor);
    }

    private List<R> run(Executor executor) {
        List<FutureTask<Boolean>> tasks = new ArrayList<>();
        int threads = Math.min(inputs.size(), Runtime.getRuntime().availableProcessors());
        try {
            while (tasks.size() < threads - 1) {
                FutureTask<Boolean> task = new FutureTask<>(this::drain, true);
                executor.execute(task);
                tasks.add(task);
            }
        } catch (RejectedExecutionException full) {
            // Fewer threads do the same work.
        }
        drain();
        await(tasks);
        throwFirstFailure();
        return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
    }

    private void drain() {
        for (int i = next.getAndIncrement(); i < inputs.size(); i = next.getAndIncrement()) {
            try {
                Interrupts.check();
                results.set(i, work.apply(inputs.get(i)));
            } catch (RuntimeException | Error e) {
                fail(i, e);
            }
        }
    }

    /** Elements are taken in order, so all before this one are under way and may still fail in its place. */
    private synchronized void fail(int index, Throwable cause) {
        next.set(inputs.size());
        if (index < failedAt) {
            failedAt = index;
            failure = cause;
        }
    }

    private synchronized void throwFirstFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    private static void await(List<FutureTask<Boolean>> tasks) {
        try {
            for (FutureTask<Boolean> task : tasks) {
                task.run(); // One that has not started finds nothing left to do; one that has ignores this.
                task.get();
            }
        } catch (InterruptedException e) {
            tasks.forEach(task -> task.cancel(true));
            Thread.currentThread().interrupt();
            throw new CancellationException("the thread was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("a task threw a checked exception", e.getCause());
        }
    }
}
