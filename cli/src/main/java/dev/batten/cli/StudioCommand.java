package dev.batten.cli;

import dev.batten.studio.Studio;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "studio",
        description = "Serves a page to draw curves in, to this machine alone, until Ctrl-C.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  batten studio wing.igs"})
final class StudioCommand implements Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(paramLabel = "IN", arity = "0..1", description = "The file to open; otherwise an example.")
    @Nullable
    Path input;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on; otherwise a free one.")
    int port;

    @Override
    public void run(Workbench bench) throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageException("--port is " + port + ", but must be from 0 to " + HIGHEST_PORT);
        }
        try (Studio studio = start(bench)) {
            bench.out().println(studio.uri());
            bench.out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            // Ctrl-C is how the studio is meant to end.
        }
    }

    private Studio start(Workbench bench) throws IOException {
        try {
            return input == null
                    ? Studio.start(bench.kernel(), port)
                    : Studio.start(bench.kernel(), port, bench.read(input), String.valueOf(input.getFileName()));
        } catch (SocketException e) {
            throw new FileSystemException(
                    "port " + port, null, e.getMessage() + "; give another, or leave out --port for a free one");
        }
    }
}
