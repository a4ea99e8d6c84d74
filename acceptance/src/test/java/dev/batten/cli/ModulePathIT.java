package dev.batten.cli;

import static dev.batten.cli.Program.JAVA;
import static dev.batten.cli.Program.PLUGIN;
import static dev.batten.cli.Program.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's jars and the example plugin as named modules. */
class ModulePathIT {
    private static final String KERNEL =
            "batten-(core|nurbs|intersect|spi|io|plot|kernel)|jspecify|slf4j-api|jackson-core|fastdoubleparser";
    private static final String COMMAND =
            KERNEL + "|batten-(guice|studio|cli)|guice|guava|failureaccess|aopalliance|jakarta.inject|picocli|logback";

    @TempDir
    Path folder;

    @Test
    void anApplicationThatRequiresOnlyTheKernelGetsEverythingAndNeedsNoGuice() throws Exception {
        Path module =
                Files.writeString(folder.resolve("module-info.java"), "module app { requires dev.batten.kernel; }");
        Path main = Files.writeString(folder.resolve("Main.java"), """
                package app;

                public class Main {
                    public static void main(String[] arguments) throws Exception {
                        var kernel = dev.batten.kernel.Kernel.create();
                        var road = kernel.read(java.nio.file.Path.of(arguments[0]));
                        for (String name : new String[] {"a.igs", "a.stp", "a.svg", "a.obj"}) {
                            kernel.write(road, java.nio.file.Path.of(name));
                        }
                        var curves = kernel.read(java.nio.file.Path.of("a.stp")).curves();
                        var intersector = dev.batten.intersect.Intersector.within(kernel.tolerance());
                        System.out.print(intersector.between(curves.get(0), curves.get(1)).size() + " " + kernel.problems());
                    }
                }
                """);
        Path classes = folder.resolve("classes");
        String[] options = {"-p", jars(KERNEL), "-d", classes.toString(), module.toString(), main.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();

        String path = String.join(File.pathSeparator, jars(KERNEL), PLUGIN.toString(), classes.toString());
        Program program = Program.run(
                        folder, JAVA, "-p", path, "-m", "app/app.Main", ROOT.resolve("examples/plugin/road.json"))
                .succeeded();

        assertThat(program.out()).isEqualTo("1 []");
        assertThat(program.err()).isEmpty();
    }

    @Test
    void theModulePathHasTheSameExtensionsAsTheClassPath() throws Exception {
        String path = jars(COMMAND) + File.pathSeparator + PLUGIN;
        String main = Batten.class.getName();

        Program modular = Program.run(
                folder, JAVA, "-p", path, "--add-modules=ALL-MODULE-PATH", "-m", "dev.batten.cli/" + main, "plugins");

        assertThat(modular.succeeded().out()).contains("clothoid");
        assertThat(modular).isEqualTo(Program.run(folder, JAVA, "-cp", path, main, "plugins"));
    }

    private static String jars(String names) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(" + names + ")-.*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
