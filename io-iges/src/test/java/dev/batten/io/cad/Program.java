package dev.batten.io.cad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How another program ended, and what it printed. */
record Program(int status, List<String> output) {
    /** Far more than any needs, even to compile the peers on a busy machine. */
    private static final int MINUTES = 5;

    static Program run(Path scratch, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(scratch, "output", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
            return new Program(process.exitValue(), Files.readAllLines(log, ISO_8859_1));
        } finally {
            process.destroyForcibly();
        }
    }
}
