package dev.batten.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A line on the terminal that says what long work is doing, and is wiped when it ends. */
final class Progress {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long REDRAW_MILLISECONDS = 200;

    /** Keeps the line inside 80 columns, since one that wraps cannot be redrawn. */
    private static final int LONGEST_ACTIVITY = 60;

    private final PrintWriter terminal;
    private final Optional<Duration> delay;
    private volatile double share;
    private String activity = "";
    private @Nullable Timer timer;
    private long startNanos;
    private int width;

    Progress(PrintWriter terminal, Optional<Duration> delay) {
        this.terminal = terminal;
        this.delay = delay;
    }

    /** Returns the delay if standard error is a terminal, and nothing if it goes to a file or a pipe. */
    @SuppressWarnings("SystemConsoleNull") // Null still means "no terminal" on Java 17 to 21, and again from 25.
    static Optional<Duration> delayForStandardError() {
        boolean isTerminal;
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            isTerminal = device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            isTerminal = System.console() != null;
        }
        return isTerminal ? Optional.of(PATIENCE) : Optional.empty();
    }

    /** Starts a step. The delay runs from the first step, so that several short ones count as long work. */
    synchronized void begin(String step) {
        String line = Text.oneLine(step);
        activity = line.length() > LONGEST_ACTIVITY ? line.substring(0, LONGEST_ACTIVITY) + "..." : line;
        share = 0;
        if (timer == null && delay.isPresent()) {
            startNanos = System.nanoTime();
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer = new Timer("progress", true);
            timer.schedule(redraw, delay.get().toMillis(), REDRAW_MILLISECONDS);
        }
    }

    /** Takes the share of the step that is done, from 0 to 1. */
    void report(double done) {
        share = done;
    }

    synchronized void end() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        if (width > 0) {
            overwrite("");
        }
    }

    private synchronized void draw() {
        if (timer != null) {
            long seconds = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds();
            overwrite(activity + (share > 0 ? ": " + (int) (100 * share) + "%" : "") + " (" + seconds + " s)");
        }
    }

    private void overwrite(String line) {
        terminal.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.flush();
        width = line.length();
    }
}
