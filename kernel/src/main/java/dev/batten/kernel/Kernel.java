package dev.batten.kernel;

import dev.batten.core.Curve;
import dev.batten.core.Limits;
import dev.batten.core.Tolerance;
import dev.batten.core.internal.Parallel;
import dev.batten.kernel.builtin.BuiltInType;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Batten with its extensions installed: it reads and writes files, and makes curves and parameterizations by name.
 *
 * <p>A kernel is immutable and safe to share between threads. It starts no thread, prints nothing and shares nothing
 * with other kernels. Long work ends in a {@link java.util.concurrent.CancellationException} when its thread is
 * interrupted. A call in which a plugin breaks its contract ends in a {@link PluginException}, and the kernel stays
 * usable.
 */
public final class Kernel {
    private final Registry<CurveType> types;
    private final Registry<ParameterizationScheme> schemes;
    private final Registry<FileFormat> formats;
    private final Exchange.Setup setup;
    private final List<PluginException> problems;

    private Kernel(Builder builder, ClassLoader loader) {
        List<PluginException> found = new ArrayList<>();
        types = new Registry<>("curve type", CurveType.class, builder.given, loader, found);
        schemes = new Registry<>("parameterization", ParameterizationScheme.class, builder.given, loader, found);
        formats = new Registry<>("format", FileFormat.class, builder.given, loader, found);
        setup = new Exchange.Setup(
                new Formats(formats, found), types.installed(), builder.tolerance, builder.limits, builder.executor);
        found.sort(Comparator.comparing(PluginException::className));
        problems = List.copyOf(found);
        problems.forEach(problem -> warn(String.valueOf(problem.getMessage())));
    }

    /** The logger is fetched only now, since SLF4J prints a warning of its own where the host has not set it up. */
    private static void warn(String message) {
        LoggerFactory.getLogger(Kernel.class).warn("{}", message);
    }

    /** Returns a kernel with the default settings and the plugins that the thread's context class loader sees. */
    public static Kernel create() {
        return builder().build();
    }

    /** Returns a builder, for other settings or for extensions given by hand. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads a file with the default options.
     *
     * @throws IOException as {@link #read(Path, FileOptions)} does
     */
    public Drawing read(Path file) throws IOException {
        return read(file, FileOptions.DEFAULT);
    }

    /**
     * Reads a file in the format that its content shows, or else its ending. {@link Drawing#notes} tells what was
     * skipped or repaired.
     *
     * @throws FormatException if the file is empty, broken, past a limit or of no installed format
     * @throws IOException if it cannot be read
     * @throws IllegalArgumentException if the options name a format or a value that is unknown
     */
    public Drawing read(Path file, FileOptions options) throws IOException {
        return new Exchange(setup, file.toString(), options).read(file);
    }

    /**
     * Reads a stream with the default options, as if it were a file of this name, and leaves it open.
     *
     * @throws IOException as {@link #read(Path, FileOptions)} does
     */
    public Drawing read(InputStream in, String fileName) throws IOException {
        return read(in, fileName, FileOptions.DEFAULT);
    }

    /**
     * Reads a stream as if it were a file of this name, and leaves it open.
     *
     * @throws IOException as {@link #read(Path, FileOptions)} does
     */
    public Drawing read(InputStream in, String fileName, FileOptions options) throws IOException {
        return new Exchange(setup, fileName, options).read(in);
    }

    /**
     * Writes a file with the default options, and returns the notes.
     *
     * @throws IOException as {@link #write(Drawing, Path, FileOptions)} does
     */
    public List<String> write(Drawing drawing, Path file) throws IOException {
        return write(drawing, file, FileOptions.DEFAULT);
    }

    /**
     * Writes a file in the format of its ending, whole or not at all. A symbolic link is followed, and a file that is
     * replaced keeps its permissions.
     *
     * @return what was approximated, changed or left out, a sentence each
     * @throws FormatException if no installed format has the ending, or the format cannot hold the drawing
     * @throws IOException if the file cannot be written
     * @throws IllegalArgumentException if the options name a format or a value that is unknown
     */
    public List<String> write(Drawing drawing, Path file, FileOptions options) throws IOException {
        return new Exchange(setup, file.toString(), options).write(drawing, file);
    }

    /**
     * Writes to a stream with the default options, as if it were a file of this name, and returns the notes.
     *
     * @throws IOException as {@link #write(Drawing, Path, FileOptions)} does
     */
    public List<String> write(Drawing drawing, OutputStream out, String fileName) throws IOException {
        return write(drawing, out, fileName, FileOptions.DEFAULT);
    }

    /**
     * Writes to a stream as if it were a file of this name, flushes it, leaves it open and returns the notes.
     *
     * @throws IOException as {@link #write(Drawing, Path, FileOptions)} does
     */
    public List<String> write(Drawing drawing, OutputStream out, String fileName, FileOptions options)
            throws IOException {
        return new Exchange(setup, fileName, options).write(drawing, out);
    }

    /**
     * Returns the drawing with every curve as a {@link NurbsCurve}: exactly where it can be, else within the tolerance.
     * The executor shares the work.
     *
     * @throws dev.batten.core.ToleranceException if the tolerance is too fine for a curve
     */
    public Drawing toNurbs(Drawing drawing, Tolerance tolerance) {
        List<Item> items = Parallel.map(
                drawing.items(),
                item -> item.withCurve(NurbsCurve.from(GuardedCurve.wrap(item.curve()), tolerance, limits())),
                setup.executor());
        return Drawing.fromItems(drawing.unit(), items).withNotes(drawing.notes());
    }

    /**
     * Returns the drawing with each plugin's curve behind a guard, which turns a NaN or an exception into a {@link
     * PluginException} wherever the curve is used. A guard hides the curve's class, but not from this kernel.
     */
    public Drawing guarded(Drawing drawing) {
        return GuardedCurve.wrapAll(drawing);
    }

    /**
     * Makes a curve of the type with this name.
     *
     * @throws IllegalArgumentException if there is no such type, or the values describe none of its curves
     */
    public Curve curve(String type, Values values) {
        return new GuardedType(types.named(type), Kernel::warn).create(values);
    }

    /** Returns the installed type that describes a curve, if one does. */
    public Optional<CurveType> typeOf(Curve curve) {
        return types.installed().stream()
                .filter(type -> type.extension() instanceof BuiltInType<?> builtIn
                        ? builtIn.includes(curve)
                        : new GuardedType(type, Kernel::warn).valuesOf(curve).isPresent())
                .map(Installed::extension)
                .findFirst();
    }

    /**
     * Makes the parameterization of the scheme with this name. What it returns is checked at each use.
     *
     * @throws IllegalArgumentException if there is no such scheme, or an option is unknown, missing or wrong
     */
    public Parameterization parameterization(String scheme, Values options) {
        Installed<ParameterizationScheme> named = schemes.named(scheme);
        named.checkKeys(options);
        return new GuardedParameterization(
                named, named.call(() -> named.extension().create(options)));
    }

    /** Returns the curve types: Batten's own by name, then the others by name. */
    public List<CurveType> curveTypes() {
        return types.extensions();
    }

    /** Returns the parameterization schemes: Batten's own by name, then the others by name. */
    public List<ParameterizationScheme> schemes() {
        return schemes.extensions();
    }

    /** Returns the file formats: Batten's own by name, then the others by name. */
    public List<FileFormat> formats() {
        return formats.extensions();
    }

    /** Returns where an extension came from: "built in", or the path of its jar or folder. */
    public String originOf(Extension extension) {
        return Origins.isBuiltIn(extension.getClass()) ? "built in" : Origins.of(extension.getClass());
    }

    /** Returns what went wrong as the plugins were installed, by class name. Each is also logged as a warning. */
    public List<PluginException> problems() {
        return problems;
    }

    /** Returns the tolerance that files are read and written with, unless their options give another. */
    public Tolerance tolerance() {
        return setup.tolerance();
    }

    /** Returns the limits. */
    public Limits limits() {
        return setup.limits();
    }

    /** Collects the settings of a kernel. It is for one thread, and may build several kernels. */
    public static final class Builder {
        private final List<Extension> given = new ArrayList<>();
        private @Nullable ClassLoader classLoader;
        private Tolerance tolerance = Tolerance.DEFAULT;
        private Limits limits = Limits.DEFAULT;
        private Executor executor = Runnable::run;

        private Builder() {}

        /** Sets where plugins are looked for, otherwise in the context class loader of the thread that builds. */
        public Builder classLoader(ClassLoader classLoader) {
            this.classLoader = Objects.requireNonNull(classLoader);
            return this;
        }

        /** Sets the tolerance, otherwise {@link Tolerance#DEFAULT}. */
        public Builder tolerance(Tolerance tolerance) {
            this.tolerance = Objects.requireNonNull(tolerance);
            return this;
        }

        /** Sets the limits, otherwise {@link Limits#DEFAULT}. */
        public Builder limits(Limits limits) {
            this.limits = Objects.requireNonNull(limits);
            return this;
        }

        /**
         * Lends threads for converting many curves; otherwise the calling thread works alone. The results and their
         * order are the same either way. The kernel never shuts the executor down.
         */
        public Builder executor(Executor executor) {
            this.executor = Objects.requireNonNull(executor);
            return this;
        }

        /**
         * Adds an extension. Its claim to a name comes after Batten's own and before those of plugins that are found.
         *
         * @throws IllegalArgumentException unless it is a curve type, a scheme or a format
         */
        public Builder add(Extension extension) {
            if (!(extension instanceof CurveType
                    || extension instanceof ParameterizationScheme
                    || extension instanceof FileFormat)) {
                throw new IllegalArgumentException(extension.getClass().getName()
                        + " must implement CurveType, ParameterizationScheme or FileFormat");
            }
            if (!given.contains(extension)) {
                given.add(extension);
            }
            return this;
        }

        /** Returns the kernel. A faulty extension does not stop it: see {@link Kernel#problems}. */
        public Kernel build() {
            ClassLoader loader =
                    classLoader != null ? classLoader : Thread.currentThread().getContextClassLoader();
            return new Kernel(this, loader != null ? loader : Kernel.class.getClassLoader());
        }
    }
}
