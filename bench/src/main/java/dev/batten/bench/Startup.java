package dev.batten.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;

/** The whole command on a small file, against the least that a Java program can do. */
final class Startup {
    /** The two take turns, so that a busy spell on the machine slows both. */
    private static final int ROUNDS = 8;

    private Startup() {}

    static void run() throws Exception {
        try (Scratch scratch = Scratch.create()) {
            Path source = Files.writeString(
                    scratch.file("Line.java"),
                    "class Line { public static void main(String[] args) { System.out.println(1); } }");
            ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, source.toString());
            List<String> fit = List.of(
                    "./batten",
                    "fit",
                    "examples/data/naca2412.dat",
                    "-o",
                    scratch.file("wing.igs").toString());
            Programs.run(fit, ""); // Builds the jar, if need be.
            double line = Double.POSITIVE_INFINITY;
            double batten = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                line = Math.min(
                        line, seconds(() -> Programs.java(scratch.folder().toString(), "Line")));
                batten = Math.min(batten, seconds(() -> Programs.run(fit, "")));
            }
            Bench.print(
                    "one line %.0f ms, batten fit %.0f ms: %.1f times as long",
                    1e3 * line, 1e3 * batten, batten / line);
        }
    }

    private static double seconds(Callable<List<String>> program) throws Exception {
        return Timing.best(() -> (double) program.call().size(), 0).seconds();
    }
}
