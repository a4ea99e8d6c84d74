package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private final StringWriter terminal = new StringWriter();

    @Test
    @Timeout(60)
    void longWorkShowsItsShareAndWipesTheLine() throws InterruptedException {
        Progress progress = new Progress(new PrintWriter(terminal), Optional.of(Duration.ZERO));
        progress.begin("reading hull.stp");
        progress.report(0.435);
        while (!terminal.toString().contains("%")) {
            Thread.sleep(10);
        }
        progress.end();

        assertThat(terminal.toString()).matches("(?s).*reading hull.stp: 43% \\(\\d+ s\\)\r {27,}\r");
    }

    @Test
    void shortWorkShowsNothing() {
        Progress progress = new Progress(new PrintWriter(terminal), Optional.of(Duration.ofDays(1)));
        progress.begin("reading hull.stp");
        progress.report(0.5);
        progress.end();

        assertThat(terminal.toString()).isEmpty();
    }
}
