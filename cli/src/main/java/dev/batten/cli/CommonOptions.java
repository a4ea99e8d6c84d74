package dev.batten.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every subcommand takes, before or after its name. */
final class CommonOptions {
    /** Puts these after a subcommand's own options in its help. */
    private static final int LAST = 100;

    @Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            scope = INHERIT,
            order = LAST,
            description = "An option for a file format; 'batten plugins' lists them.")
    Map<String, String> formatOptions = new LinkedHashMap<>();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            scope = INHERIT,
            order = LAST + 1,
            description = "Read this format, whatever the ending and content.")
    @Nullable
    String from;

    @Option(
            names = "--timestamp",
            paramLabel = "TIME",
            scope = INHERIT,
            order = LAST + 2,
            description = "The time to record in files, such as 2030-01-31T12:00:00Z.")
    @Nullable
    Instant timestamp;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            scope = INHERIT,
            order = LAST + 3,
            description = "Change a limit: file-size, nesting-depth, curves, control-points, degree or output-points.")
    Map<String, Long> limits = new LinkedHashMap<>();

    @Option(
            names = "--plugins",
            paramLabel = "JAR_OR_FOLDER",
            scope = INHERIT,
            order = LAST + 4,
            description = "Load plugins from a jar, or from every jar in a folder.")
    List<Path> plugins = new ArrayList<>();

    @Option(names = "--verbose", scope = INHERIT, order = LAST + 5, description = "Add the trace to an error.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = INHERIT,
            order = LAST + 6,
            description = "Show this help.")
    boolean help;

    Limits changedLimits() {
        Limits changed = Limits.DEFAULT;
        for (Map.Entry<String, Long> entry : limits.entrySet()) {
            Limit limit = Conversions.chosen("limit", entry.getKey(), List.of(Limit.values()), CommonOptions::nameOf);
            changed = changed.with(limit, entry.getValue());
        }
        return changed;
    }

    static String nameOf(Limit limit) {
        return limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
