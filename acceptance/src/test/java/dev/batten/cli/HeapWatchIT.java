package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapWatchIT {
    /** Nearly fills its heap, then only collects garbage, so that the JVM's own error never comes. */
    public static final class Thrashing {
        private Thrashing() {}

        public static void main(String[] arguments) {
            HeapWatch watch = new HeapWatch();
            Runtime runtime = Runtime.getRuntime();
            List<long[]> kept = new ArrayList<>(500_000);
            while (!Thread.currentThread().isInterrupted()) {
                while (runtime.totalMemory() - runtime.freeMemory() < 0.94 * runtime.maxMemory()) {
                    kept.add(new long[30]);
                }
                System.gc();
            }
            System.out.print(watch.isExhausted() && !kept.isEmpty());
        }
    }

    @Test
    void workThatDoesNothingButCollectGarbageIsStopped(@TempDir Path folder) throws Exception {
        String path = System.getProperty("java.class.path");
        Program program = Program.run(
                folder, Program.JAVA, "-Xmx64m", "-XX:+UseSerialGC", "-cp", path, Thrashing.class.getName());

        assertThat(program.succeeded().out()).isEqualTo("true");
    }
}
