package dev.batten.bench;

import dev.batten.nurbs.NurbsCurve;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs: the peers' driver, and JVMs of their own. */
final class Programs {
    static final List<String> PEERS = List.of("occt", "occt-edge", "sisl");

    private Programs() {}

    static List<String> peer(String engine, String verb, Work work, Path file)
            throws IOException, InterruptedException {
        String driver = run(List.of("bench/peers"), "").get(0);
        return run(List.of(driver, engine, verb, file.toString()), words(work));
    }

    private static String words(Work work) {
        StringBuilder text = new StringBuilder().append(work.curves().size());
        for (NurbsCurve curve : work.curves()) {
            double[] weights = curve.weights();
            double[] xyz = curve.coordinates();
            text.append('\n').append(curve.degree()).append(' ').append(weights.length);
            append(text, curve.knots().toArray());
            for (int i = 0; i < weights.length; i++) {
                append(text, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], weights[i]);
            }
        }
        append(text.append('\n').append(work.numbers().length), work.numbers());
        return text.toString();
    }

    private static void append(StringBuilder text, double... numbers) {
        for (double number : numbers) {
            text.append(' ').append(number);
        }
    }

    static List<String> java(String classPath, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classPath));
        command.addAll(List.of(arguments));
        return run(command, "");
    }

    /** Returns the lines that the program prints. Each program here reads all its input before it prints. */
    static List<String> run(List<String> command, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer in = process.outputWriter(StandardCharsets.ISO_8859_1)) {
            in.write(input);
        }
        try (BufferedReader out = process.inputReader(StandardCharsets.ISO_8859_1)) {
            List<String> lines = out.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
            }
            return lines;
        }
    }
}
