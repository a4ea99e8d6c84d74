package dev.batten.kernel;

import dev.batten.core.Curve;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Interrupts;
import dev.batten.kernel.internal.WholeFile;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;

/** One read or write: it hands the format its context, gathers the notes and puts the file's name on each fault. */
final class Exchange {
    /** What every exchange of a kernel has in common. */
    record Setup(
            Formats formats, List<Installed<CurveType>> types, Tolerance tolerance, Limits limits, Executor executor) {}

    private interface Work<R> {
        R run() throws IOException;
    }

    private final Setup setup;
    private final String file;
    private final FileOptions options;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

    Exchange(Setup setup, String file, FileOptions options) {
        Interrupts.check();
        this.setup = setup;
        this.file = file;
        this.options = options;
    }

    Drawing read(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(file, null, "it is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            setup.limits.check(Limit.FILE_SIZE, Files.size(path));
            return read(in);
        } catch (LimitException e) {
            throw new FormatException(file, e);
        }
    }

    Drawing read(InputStream stream) throws IOException {
        MeteredInput in = new MeteredInput(stream, setup.limits, options.progress);
        byte[] start = in.start();
        if (start.length == 0) {
            throw new FormatException(file, "the file is empty");
        }
        Installed<FileFormat> format = setup.formats.reader(file, start, options, notes::add);
        FormatContext context = contextFor(format);
        Drawing drawing = run(format, () -> {
            Drawing read = ((FileFormat.Input) format.extension()).read(in, context);
            if (read == null) {
                throw format.fault("returned null");
            }
            check(read);
            return read;
        });
        notes.addAll(drawing.notes());
        return drawing.withNotes(List.copyOf(notes));
    }

    List<String> write(Drawing drawing, Path path) throws IOException {
        Installed<FileFormat> format = setup.formats.writer(file, options);
        WholeFile.write(path, out -> write(drawing, out, format));
        return List.copyOf(notes);
    }

    List<String> write(Drawing drawing, OutputStream out) throws IOException {
        write(drawing, out, setup.formats.writer(file, options));
        out.flush();
        return List.copyOf(notes);
    }

    private void write(Drawing drawing, OutputStream out, Installed<FileFormat> format) throws IOException {
        FormatContext context = contextFor(format);
        // A plugin's format may look for its own classes of curve, so it gets them bare.
        Drawing handed = format.isBuiltIn() ? GuardedCurve.wrapAll(drawing) : GuardedCurve.unwrapAll(drawing);
        run(format, () -> {
            ((FileFormat.Output) format.extension()).write(handed, out, context);
            return handed;
        });
    }

    /** Batten's readers keep the limits as they go. This holds a plugin's to them as well. */
    private void check(Drawing drawing) {
        setup.limits.check(Limit.CURVES, drawing.curves().size());
        long controlPoints = 0;
        for (Curve curve : drawing.curves()) {
            if (curve instanceof NurbsCurve nurbs) {
                setup.limits.check(Limit.DEGREE, nurbs.degree());
                controlPoints += nurbs.knots().controlPointCount();
            }
        }
        setup.limits.check(Limit.CONTROL_POINTS, controlPoints);
    }

    private FormatContext contextFor(Installed<FileFormat> format) {
        return FormatContext.builder()
                .tolerance(Objects.requireNonNullElse(options.tolerance, setup.tolerance))
                .limits(setup.limits)
                .curveTypes(setup.types.stream()
                        .map(type -> new GuardedType(type, notes::add))
                        .toList())
                .options(setup.formats.valuesFor(format, options.values))
                .name(file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1))
                .timestamp(Objects.requireNonNullElseGet(options.timestamp, Instant::now))
                .executor(setup.executor)
                .notes(notes::add)
                .progress(options.progress)
                .build();
    }

    private <R> R run(Installed<FileFormat> format, Work<R> work) throws IOException {
        try {
            return work.run();
        } catch (FormatException | LimitException e) {
            throw new FormatException(file, e);
        } catch (IllegalArgumentException e) {
            throw new FormatException(file, format.blame(e));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException | Error e) {
            throw format.blame(e);
        }
    }
}
