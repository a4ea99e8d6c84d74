package dev.batten.guice;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import dev.batten.kernel.Kernel;
import dev.batten.spi.CurveType;
import dev.batten.spi.FileFormat;
import dev.batten.spi.ParameterizationScheme;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@link Kernel} as a singleton. Beside the plugins that it finds, the kernel gets all that the host adds to the
 * multibinders of {@link CurveType}, {@link ParameterizationScheme} and {@link FileFormat}:
 *
 * <pre>{@code
 * Multibinder.newSetBinder(binder, CurveType.class).addBinding().to(RailType.class);
 * }</pre>
 *
 * <p>An extension that needs the kernel itself injects a {@code Provider<Kernel>}.
 */
public final class BattenModule implements Module {
    @SuppressWarnings("UnnecessaryLambda") // One instance, so that default modules are equal.
    private static final Consumer<Kernel.Builder> DEFAULTS = builder -> {};

    private final Consumer<Kernel.Builder> settings;

    /** Makes the module for a kernel with the default settings. It may be installed more than once. */
    public BattenModule() {
        this(DEFAULTS);
    }

    /** Makes the module for a kernel with other settings, such as {@code builder -> builder.limits(limits)}. */
    public BattenModule(Consumer<Kernel.Builder> settings) {
        this.settings = Objects.requireNonNull(settings);
    }

    @Override
    public void configure(Binder binder) {
        Provider<Set<CurveType>> types = contributions(binder, CurveType.class, new Key<>() {});
        Provider<Set<ParameterizationScheme>> schemes =
                contributions(binder, ParameterizationScheme.class, new Key<>() {});
        Provider<Set<FileFormat>> formats = contributions(binder, FileFormat.class, new Key<>() {});
        Provider<Kernel> kernel = () -> {
            Kernel.Builder builder = Kernel.builder();
            settings.accept(builder);
            types.get().forEach(builder::add);
            schemes.get().forEach(builder::add);
            formats.get().forEach(builder::add);
            return builder.build();
        };
        binder.bind(Kernel.class).toProvider(kernel).in(Scopes.SINGLETON);
    }

    private static <T> Provider<Set<T>> contributions(Binder binder, Class<T> kind, Key<Set<T>> set) {
        Multibinder.newSetBinder(binder, kind);
        return binder.getProvider(set);
    }

    /** Tells whether the other has the same settings; Guice installs equal modules once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BattenModule that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }
}
