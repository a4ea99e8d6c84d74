package dev.batten.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/**
 * Interrupts work whose heap is as good as full. The JVM's own error can take minutes to come, since each collection
 * frees just enough for a little more work.
 */
final class HeapWatch {
    /** Longer than the longest healthy burst of collection, and than any run in which start-up time matters. */
    private static final long WINDOW_MILLISECONDS = 2000;

    /** Work that is left a tenth of the time, in a heap that is nine tenths full, will not end in reasonable time. */
    private static final double CRITICAL_SHARE = 0.9;

    private final Thread worker = Thread.currentThread();
    private final Thread watcher = new Thread(this::watch, "heap watch");
    private volatile boolean exhausted;

    /** Starts to watch over the calling thread. */
    HeapWatch() {
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Tells whether the work was interrupted for want of memory. */
    boolean isExhausted() {
        return exhausted;
    }

    void stop() {
        watcher.interrupt();
    }

    private void watch() {
        try {
            awaitCrisis();
        } catch (InterruptedException stopped) {
            return;
        } catch (OutOfMemoryError e) {
            // Not even the watch has room.
        }
        exhausted = true;
        worker.interrupt();
    }

    private static void awaitCrisis() throws InterruptedException {
        Runtime runtime = Runtime.getRuntime();
        long collected = 0;
        while (true) {
            long start = System.nanoTime();
            Thread.sleep(WINDOW_MILLISECONDS);
            long before = collected;
            collected = millisecondsPaused();
            if (collected - before > CRITICAL_SHARE * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)
                    && runtime.totalMemory() - runtime.freeMemory() > CRITICAL_SHARE * runtime.maxMemory()) {
                return;
            }
        }
    }

    /** Collectors with "Cycles" in their names count the time that they run beside the work, not in its place. */
    private static long millisecondsPaused() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().contains("Cycles"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }
}
