package dev.batten.bench;

import java.util.concurrent.Callable;

/** The best pass of a job, and the checksum of its results. */
record Timing(double seconds, double checksum) {
    /** Repeats the pass for so long, which leaves the JIT compiler time to finish, and at least three times. */
    static Timing best(Callable<Double> pass, double seconds) throws Exception {
        double best = Double.POSITIVE_INFINITY;
        double checksum = 0;
        for (int passes = 0; seconds > 0 || passes < 3; passes++) {
            long start = System.nanoTime();
            checksum = pass.call();
            double spent = (System.nanoTime() - start) / 1e9;
            best = Math.min(best, spent);
            seconds -= spent;
        }
        return new Timing(best, checksum);
    }

    static Timing fromLine(String line) {
        String[] words = line.split(" ", -1);
        return new Timing(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    String toLine() {
        return seconds + " " + checksum;
    }
}
