package com.example.trimmer;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.batten.core.Tolerance;
import dev.batten.guice.BattenModule;
import java.io.IOException;
import java.nio.file.Path;

/** Run as {@code Main IN.igs OUT.stp}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Injector injector = Guice.createInjector(new BattenModule(kernel -> kernel.tolerance(Tolerance.of(1e-6))));
        injector.getInstance(Trimmer.class)
                .trim(Path.of(arguments[0]), Path.of(arguments[1]))
                .forEach(System.err::println);
    }
}
