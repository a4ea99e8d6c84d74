package dev.batten.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that goes to standard error. Notes wait until there is a result, so that a mistake gets its one line alone. */
final class Messages {
    private final PrintWriter err;
    private final Progress progress;
    private final List<String> notes = new ArrayList<>();

    /** Progress is shown after the delay, if there is one. */
    Messages(OutputStream err, Optional<Duration> progressDelay) {
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
        this.progress = new Progress(this.err, progressDelay);
    }

    Progress progress() {
        return progress;
    }

    void note(String sentence) {
        notes.add("note: " + sentence);
    }

    void showNotes() {
        print(notes);
        notes.clear();
    }

    void warn(String sentence) {
        print(List.of("warning: " + sentence));
    }

    void error(String sentence) {
        print(List.of("batten: " + sentence));
    }

    void trace(Throwable mistake) {
        showNotes();
        mistake.printStackTrace(err);
        err.flush();
    }

    private void print(List<String> lines) {
        progress.end();
        lines.forEach(line -> err.println(Text.oneLine(line)));
        err.flush();
    }
}
