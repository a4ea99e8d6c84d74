package dev.batten.guice;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.kernel.Kernel;
import dev.batten.nurbs.fit.Parameterization;
import dev.batten.spi.ParameterizationScheme;
import dev.batten.spi.Values;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import org.junit.jupiter.api.Test;

class BattenModuleTest {
    /** Another name for one of the kernel's schemes, which the host chooses. */
    static final class HouseScheme implements ParameterizationScheme {
        private final String choice;
        private final Provider<Kernel> kernel;

        @Inject
        HouseScheme(@Named("choice") String choice, Provider<Kernel> kernel) {
            this.choice = choice;
            this.kernel = kernel;
        }

        @Override
        public String name() {
            return "house";
        }

        @Override
        public String description() {
            return "what we use here";
        }

        @Override
        public Parameterization create(Values options) {
            return kernel.get().parameterization(choice, options);
        }
    }

    @Test
    void aHostContributesExtensionsWithTheirOwnDependencies() {
        Module host = binder -> {
            binder.requireExplicitBindings();
            binder.bindConstant().annotatedWith(Names.named("choice")).to("chord-length");
            Multibinder.newSetBinder(binder, ParameterizationScheme.class)
                    .addBinding()
                    .to(HouseScheme.class);
        };
        Kernel kernel = Guice.createInjector(new BattenModule(), host).getInstance(Kernel.class);

        assertThat(kernel.parameterization("house", Values.EMPTY)
                        .parametersOf(List.of(Vec3.ZERO, Vec3.X, Vec3.of(4, 0))))
                .containsExactly(0, 0.25, 1);
    }

    @Test
    void eachInjectorHasOneKernelHoweverOftenTheModuleIsInstalled() {
        BattenModule module = new BattenModule();
        Injector injector = Guice.createInjector(module, new BattenModule());

        assertThat(injector.getInstance(Kernel.class))
                .isSameAs(injector.getInstance(Kernel.class))
                .isNotSameAs(Guice.createInjector(module).getInstance(Kernel.class));
    }

    @Test
    void settingsReachTheKernel() {
        Module module = new BattenModule(builder -> builder.tolerance(Tolerance.of(0.01)));

        assertThat(Guice.createInjector(module).getInstance(Kernel.class).tolerance())
                .isEqualTo(Tolerance.of(0.01));
    }
}
