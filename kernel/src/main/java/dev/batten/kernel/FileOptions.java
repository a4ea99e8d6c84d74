package dev.batten.kernel;

import dev.batten.core.Tolerance;
import dev.batten.spi.Values;
import java.time.Instant;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The choices for one read or write. Immutable: start from {@link #DEFAULT}. */
public final class FileOptions {
    /** The format by ending and content, the kernel's tolerance, the present time, and no values. */
    public static final FileOptions DEFAULT = new FileOptions(null, null, null, Values.EMPTY, share -> {});

    final @Nullable String format;
    final @Nullable Tolerance tolerance;
    final @Nullable Instant timestamp;
    final Values values;
    final DoubleConsumer progress;

    private FileOptions(
            @Nullable String format,
            @Nullable Tolerance tolerance,
            @Nullable Instant timestamp,
            Values values,
            DoubleConsumer progress) {
        this.format = format;
        this.tolerance = tolerance;
        this.timestamp = timestamp;
        this.values = values;
        this.progress = progress;
    }

    /** Returns these options with the name of the format to use, whatever the file's ending and content. */
    public FileOptions withFormat(String name) {
        return new FileOptions(Objects.requireNonNull(name), tolerance, timestamp, values, progress);
    }

    /** Returns these options with how far an approximated curve may stray, in the drawing's unit. */
    public FileOptions withTolerance(Tolerance tolerance) {
        return new FileOptions(format, Objects.requireNonNull(tolerance), timestamp, values, progress);
    }

    /** Returns these options with the time to record. The same drawing, name and time give the same bytes. */
    public FileOptions withTimestamp(Instant timestamp) {
        return new FileOptions(format, tolerance, Objects.requireNonNull(timestamp), values, progress);
    }

    /**
     * Returns these options with values for the formats' own parameters. The format in use gets those that it takes;
     * a key that no installed format takes is refused when the options are used.
     */
    public FileOptions withValues(Values values) {
        return new FileOptions(format, tolerance, timestamp, Objects.requireNonNull(values), progress);
    }

    /**
     * Returns these options with a listener, which is often told the share of the work that is done, from 0 to 1. A
     * format that makes several passes may start it again.
     */
    public FileOptions withProgress(DoubleConsumer progress) {
        return new FileOptions(format, tolerance, timestamp, values, Objects.requireNonNull(progress));
    }
}
