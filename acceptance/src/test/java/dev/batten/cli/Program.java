package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** What another process came to. */
record Program(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("batten.root"));
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final Path JAR = ROOT.resolve("cli/target/batten.jar");
    static final Path PLUGIN = ROOT.resolve("examples/plugin/target/roads.jar");

    /** Only there to end a process that hangs; compiling the peers on a slow machine takes a minute or two. */
    private static final int MOST_MINUTES = 10;

    static Program run(Path folder, Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPT.*")); // Java reports these.
        Process process = builder.start();
        try {
            assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Program(process.exitValue(), textOf(out), textOf(err));
    }

    Program succeeded() {
        assertThat(code).as(out + err).isZero();
        return this;
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
