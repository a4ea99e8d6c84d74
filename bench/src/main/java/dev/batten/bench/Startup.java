package dev.batten.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** The whole command on a small file, against the least that a Java program can do. */
final class Startup {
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
            double line = Timing.best(
                            () -> (double) Programs.java(scratch.folder().toString(), "Line")
                                    .size(),
                            3)
                    .seconds();
            double batten =
                    Timing.best(() -> (double) Programs.run(fit, "").size(), 3).seconds();
            Bench.print(
                    "one line %.0f ms, batten fit %.0f ms: %.1f times as long",
                    1e3 * line, 1e3 * batten, batten / line);
        }
    }
}
