package dev.batten.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.kernel.FileOptions;
import dev.batten.kernel.Kernel;
import dev.batten.kernel.internal.WholeFile;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.Parameter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** What a subcommand works with: the kernel as the common options set it up, its files, and its output. */
final class Workbench implements AutoCloseable {
    /** Writes one JSON value. */
    interface JsonContent {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private final CommonOptions options;
    private final PrintWriter out;
    private final Messages messages;
    private final ExecutorService executor = Executors.newCachedThreadPool();
    private final Wiring wiring = new Wiring(executor);
    private final HeapWatch heap = new HeapWatch();
    private @Nullable URLClassLoader plugins;
    private @Nullable Kernel kernel;
    private String subject = "";

    Workbench(CommonOptions options, OutputStream out, Messages messages) {
        this.options = options;
        this.out = new PrintWriter(new StandardOutput(out), false, StandardCharsets.UTF_8);
        this.messages = messages;
    }

    Kernel kernel() throws IOException {
        if (kernel == null) {
            if (options.verbose) {
                Logging.showEverything();
            }
            Limits limits = options.changedLimits();
            URLClassLoader loader = PluginPath.open(options.plugins, messages::warn);
            plugins = loader;
            kernel = wiring.kernel(
                    builder -> builder.classLoader(loader).limits(limits).executor(executor));
            kernel.problems().forEach(problem -> messages.warn(String.valueOf(problem.getMessage())));
        }
        return kernel;
    }

    /** Returns the threads for work on many curves. */
    Executor executor() {
        return executor;
    }

    /** Reads a file and takes its notes. Until the next file, a mistake is told as being in this one. */
    Drawing read(Path file) throws IOException {
        return read(file, fileOptions(Map.of()));
    }

    Drawing read(Path file, FileOptions choices) throws IOException {
        Kernel reader = kernel();
        subject = file.toString();
        begin("reading " + file);
        Drawing drawing = reader.read(
                file,
                options.from == null
                        ? choices
                        : choices.withFormat(Conversions.named("readable format", options.from, readers())
                                .name()));
        drawing.notes().forEach(sentence -> note(file + ": " + sentence));
        begin("working on " + file);
        return reader.guarded(drawing);
    }

    List<FileFormat> readers() throws IOException {
        return kernel().formats().stream()
                .filter(FileFormat.Input.class::isInstance)
                .toList();
    }

    /** Writes a file in the format of its ending, and takes the notes. */
    void write(Drawing drawing, Path file, Tolerance tolerance) throws IOException {
        subject = file.toString();
        begin("writing " + file);
        kernel().write(drawing, file, fileOptions(Map.of()).withTolerance(tolerance))
                .forEach(sentence -> note(file + ": " + sentence));
    }

    /** Writes a file of the subcommand's own making, whole or not at all. */
    void save(Path file, WholeFile.Content content) throws IOException {
        subject = file.toString();
        begin("writing " + file);
        WholeFile.write(file, content);
    }

    /** Returns the choices that the common options make. Those of {@code --option} replace the subcommand's own. */
    FileOptions fileOptions(Map<String, String> own) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>(own);
        texts.putAll(options.formatOptions);
        List<Parameter> parameters = kernel().formats().stream()
                .flatMap(format -> format.parameters().stream())
                .toList();
        FileOptions choices = FileOptions.DEFAULT
                .withValues(Conversions.values(texts, parameters, "format"))
                .withProgress(messages.progress()::report);
        return options.timestamp == null ? choices : choices.withTimestamp(options.timestamp);
    }

    /** Names the step that a terminal shows if the work takes long. */
    void begin(String step) {
        messages.progress().begin(step);
    }

    /** Tells the user, on standard error, of something skipped or changed. */
    void note(String sentence) {
        messages.note(sentence);
    }

    /** Returns standard output. Ask for it once the results are ready: this ends the progress and shows the notes. */
    PrintWriter out() {
        heap.stop();
        messages.showNotes();
        return out;
    }

    /** Prints one JSON value on standard output. */
    void json(JsonContent content) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(out()).useDefaultPrettyPrinter()) {
            content.writeTo(json);
        }
        out.println();
    }

    /** Returns the line for a mistake in the work so far. */
    String explain(Throwable mistake) {
        return Mistakes.ofInput(heap.isExhausted() ? new OutOfMemoryError() : mistake, subject);
    }

    @Override
    public void close() throws IOException {
        heap.stop();
        executor.shutdownNow();
        if (plugins != null) {
            plugins.close();
        }
    }
}
