package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.kernel.Kernel;
import dev.batten.studio.Studio;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StudioCommandTest {
    @Test
    @Timeout(60)
    void printsItsAddressAndServesTheFileUntilItIsInterrupted() throws Exception {
        Path file = Path.of(System.getProperty("batten.root"), "examples", "data", "spring.json");
        PipedInputStream printed = new PipedInputStream();
        OutputStream out = new PipedOutputStream(printed);
        Messages quiet = new Messages(OutputStream.nullOutputStream(), Optional.empty());
        FutureTask<Integer> run = new FutureTask<>(() -> Batten.run(out, quiet, "studio", file.toString()));
        Thread thread = new Thread(run);
        thread.start();
        try {
            URI page = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine());
            assertThat(page).hasHost("127.0.0.1");
            HttpRequest start = HttpRequest.newBuilder(page.resolve("api/start"))
                    .header("Origin", "http://" + page.getAuthority())
                    .POST(HttpRequest.BodyPublishers.noBody())
                    .build();

            String answer = HttpClient.newHttpClient()
                    .send(start, HttpResponse.BodyHandlers.ofString())
                    .body();

            assertThat(answer).contains("\"spring.json\"", "\"seat\"").doesNotContain("examples");
        } finally {
            thread.interrupt();
        }
        assertThat(run.get()).isZero();
    }

    @Test
    void aMistakeGetsOneLine() throws IOException {
        try (Studio first = Studio.start(Kernel.create(), 0)) {
            int taken = first.uri().getPort();
            Outcome.of("studio", "--port", taken).assertRefused(1, "port " + taken, "leave out --port");
        }
        Outcome.of("studio", "--port", 70_000).assertRefused(2, "from 0 to 65535");
        Outcome.of("studio", "absent.igs").assertRefused(1, "absent.igs");
    }
}
