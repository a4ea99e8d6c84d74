package dev.batten.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.batten.guice.BattenModule;
import dev.batten.kernel.Kernel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Starts Guice while the arguments are parsed, since each takes a good part of a short run. */
final class Wiring {
    private final CompletableFuture<Injector> injector;

    /** The module asks for these only when the kernel is made, by which time the arguments are known. */
    private Consumer<Kernel.Builder> settings = builder -> {};

    Wiring(Executor executor) {
        BattenModule module = new BattenModule(builder -> settings.accept(builder));
        injector = CompletableFuture.supplyAsync(() -> Guice.createInjector(module), executor);
    }

    /** Makes the one kernel, on the calling thread. */
    Kernel kernel(Consumer<Kernel.Builder> chosen) {
        settings = chosen;
        return injector.join().getInstance(Kernel.class);
    }
}
