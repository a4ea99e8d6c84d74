package dev.batten.spi;

import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Interrupts;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** What a format is handed for one read or write: the settings, and where to send notes and progress. */
public final class FormatContext {
    private final Tolerance tolerance;
    private final Limits limits;
    private final List<CurveType> curveTypes;
    private final Values options;
    private final String name;
    private final Instant timestamp;
    private final Executor executor;
    private final Consumer<String> notes;
    private final DoubleConsumer progress;

    private FormatContext(Builder builder) {
        tolerance = builder.tolerance;
        limits = builder.limits;
        curveTypes = builder.curveTypes;
        options = builder.options;
        name = builder.name;
        timestamp = builder.timestamp;
        executor = builder.executor;
        notes = builder.notes;
        progress = builder.progress;
    }

    /** Returns a builder. The kernel makes contexts itself; this is for testing a format alone. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns how far an approximated curve may stray, in the drawing's unit. */
    public Tolerance tolerance() {
        return tolerance;
    }

    /** Returns the limits that a reader must keep. */
    public Limits limits() {
        return limits;
    }

    /** Returns the installed curve types. */
    public List<CurveType> curveTypes() {
        return curveTypes;
    }

    /** Returns the options that the caller gave for this format. */
    public Values options() {
        return options;
    }

    /** Returns the file's name without its folder, for formats that record it. */
    public String name() {
        return name;
    }

    /** Returns the time of writing, for formats that record it. */
    public Instant timestamp() {
        return timestamp;
    }

    /** Returns the threads that the caller lends for work on many curves. It may run each task on the spot. */
    public Executor executor() {
        return executor;
    }

    /** Tells the user of something skipped, repaired or approximated, in one sentence. */
    public void note(String sentence) {
        notes.accept(sentence);
    }

    /**
     * Reports the share of the work that is done, from 0 to 1. Call it often: it is also where the work stops.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void progress(double share) {
        Interrupts.check();
        progress.accept(share);
    }

    /** Collects the parts of a context. */
    public static final class Builder {
        private Tolerance tolerance = Tolerance.DEFAULT;
        private Limits limits = Limits.DEFAULT;
        private List<CurveType> curveTypes = List.of();
        private Values options = Values.EMPTY;
        private String name = "drawing";
        private Instant timestamp = Instant.EPOCH;
        private Executor executor = Runnable::run;
        private Consumer<String> notes = sentence -> {};
        private DoubleConsumer progress = share -> {};

        private Builder() {}

        /** Sets the tolerance, otherwise the default one. */
        public Builder tolerance(Tolerance tolerance) {
            this.tolerance = tolerance;
            return this;
        }

        /** Sets the limits, otherwise the default ones. */
        public Builder limits(Limits limits) {
            this.limits = limits;
            return this;
        }

        /** Sets the curve types, otherwise none. */
        public Builder curveTypes(List<? extends CurveType> curveTypes) {
            this.curveTypes = List.copyOf(curveTypes);
            return this;
        }

        /** Sets the options, otherwise none. */
        public Builder options(Values options) {
            this.options = options;
            return this;
        }

        /** Sets the file's name, otherwise "drawing". */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Sets the time of writing, otherwise the start of 1970. */
        public Builder timestamp(Instant timestamp) {
            this.timestamp = timestamp;
            return this;
        }

        /** Sets the executor, otherwise one that runs each task on the spot. */
        public Builder executor(Executor executor) {
            this.executor = executor;
            return this;
        }

        /** Sets where notes go, otherwise nowhere. */
        public Builder notes(Consumer<String> notes) {
            this.notes = notes;
            return this;
        }

        /** Sets where progress goes, otherwise nowhere. */
        public Builder progress(DoubleConsumer progress) {
            this.progress = progress;
            return this;
        }

        /** Returns the context. */
        public FormatContext build() {
            return new FormatContext(this);
        }
    }
}
