package dev.batten.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.spi.ParameterizationScheme;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins in real jars, sound and broken in each way that jars break. */
class PluginJarsTest {
    private static final String SOURCE = """
            import dev.batten.nurbs.fit.Parameterization;
            import dev.batten.spi.*;

            public class P {
                public static class Base implements ParameterizationScheme {
                    public String name() { return getClass().getName().substring(2).toLowerCase(java.util.Locale.ROOT); }
                    public String description() { return "a test"; }
                    public Parameterization create(Values options) { return Parameterization.uniform(); }
                }
                public static class Alpha extends Base {}
                public static class Omega extends Base {}
                public static class Rival extends Base { public String name() { return "alpha"; } }
                public static class Throwing extends Base { public Throwing() { throw new IllegalStateException("no licence"); } }
                public static class Static extends Base { static int n = Integer.parseInt("none"); }
                public static class Needy extends Base { public Needy(int n) {} }
                public static class Library extends Base {}
                public static class Orphan extends Library {}
                public static class Future extends Base {}
                public static class Unrelated {}
                public static class Marked extends Base {}
            }
            """;

    /** The index of the low byte of a class file's major version. */
    private static final int MAJOR_VERSION = 7;

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException {
        Path source = Files.writeString(folder.resolve("P.java"), SOURCE);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        byte[] future = Files.readAllBytes(folder.resolve("P$Future.class"));
        future[MAJOR_VERSION] = (byte) 200;
        Files.write(folder.resolve("P$Future.class"), future);
        Files.delete(folder.resolve("P$Library.class"));
    }

    @Test
    void eachFaultNamesItsClassAndJarWhileTheOthersLoad() throws IOException {
        List<String> faulty = List.of("Absent", "Future", "Needy", "Orphan", "Static", "Throwing", "Unrelated");
        List<Path> jars = new ArrayList<>(List.of(jar("Alpha")));
        for (String name : faulty) {
            jars.add(jar(name));
        }
        jars.add(jar("Omega"));

        try (URLClassLoader loader = loaderOf(jars)) {
            Kernel kernel = Kernel.builder().classLoader(loader).build();

            assertThat(namesIn(kernel)).endsWith("uniform", "alpha", "omega");
            assertThat(kernel.problems()).hasSameSizeAs(faulty);
            List<String> causes =
                    List.of("not found", "more recent", "constructor", "P$Library", "none", "no licence", "subtype");
            for (int i = 0; i < faulty.size(); i++) {
                PluginException problem = kernel.problems().get(i);
                assertThat(problem.className()).isEqualTo("P$" + faulty.get(i));
                assertThat(problem.origin()).isEqualTo(jars.get(i + 1).toString());
                assertThat(problem).hasMessageContaining(causes.get(i));
            }
        }
    }

    @Test
    void aServiceFileWithAByteOrderMarkIsReported() throws IOException {
        Path marked = jar("Marked", "\uFEFFP$Marked\r\n");
        try (URLClassLoader loader = loaderOf(List.of(marked, jar("Omega")))) {
            Kernel kernel = Kernel.builder().classLoader(loader).build();

            assertThat(namesIn(kernel)).endsWith("omega");
            assertThat(kernel.problems()).extracting(PluginException::origin).containsExactly(marked.toString());
        }
    }

    @Test
    void theClassPathDecidesNeitherTheOrderNorWhoKeepsAName() throws IOException {
        Path alpha = jar("Alpha");
        List<Path> jars = new ArrayList<>(List.of(alpha, jar("Omega"), jar("Rival")));
        for (int turn = 0; turn < jars.size(); turn++) {
            Collections.rotate(jars, 1);
            try (URLClassLoader loader = loaderOf(jars)) {
                Kernel kernel = Kernel.builder().classLoader(loader).build();

                assertThat(namesIn(kernel))
                        .containsExactly("centripetal", "chord-length", "power", "uniform", "alpha", "omega");
                assertThat(kernel.originOf(kernel.schemes().get(4))).isEqualTo(alpha.toString());
                assertThat(kernel.problems())
                        .singleElement()
                        .satisfies(problem -> assertThat(problem.getMessage())
                                .contains("P$Rival", "Rival plugin.jar", "Alpha plugin.jar"));
            }
        }
    }

    @Test
    void aSecondVersionOfAPluginIsReported() throws IOException {
        Path first = jar("Alpha");
        Path second = Files.copy(first, folder.resolve("Alpha 2.jar"));
        try (URLClassLoader loader = loaderOf(List.of(first, second, first))) {
            Kernel kernel = Kernel.builder().classLoader(loader).build();

            assertThat(namesIn(kernel)).containsOnlyOnce("alpha");
            assertThat(kernel.problems()).singleElement().satisfies(problem -> {
                assertThat(problem.origin()).isEqualTo(second.toString());
                assertThat(problem).hasMessageContainingAll("P$Alpha", first.toString());
            });
        }
    }

    @Test
    void aKernelSeesItsOwnLoadersPluginsAndAlwaysTheBuiltIns() throws IOException {
        try (URLClassLoader loader = loaderOf(List.of(jar("Alpha")))) {
            assertThat(namesIn(Kernel.builder().classLoader(loader).build())).contains("alpha");
            assertThat(namesIn(Kernel.create())).doesNotContain("alpha");
        }
        Kernel blind = Kernel.builder()
                .classLoader(ClassLoader.getPlatformClassLoader())
                .build();
        assertThat(namesIn(blind)).isEqualTo(namesIn(Kernel.create()));
    }

    private static List<String> namesIn(Kernel kernel) {
        return kernel.schemes().stream().map(ParameterizationScheme::name).toList();
    }

    private static Path jar(String name) throws IOException {
        return jar(name, "# A comment\nP$" + name + "\n");
    }

    private static Path jar(String name, String services) throws IOException {
        Path jar = folder.resolve(name + " plugin.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String file : List.of("P$Base.class", "P$" + name + ".class")) {
                if (Files.exists(folder.resolve(file))) {
                    out.putNextEntry(new JarEntry(file));
                    Files.copy(folder.resolve(file), out);
                }
            }
            out.putNextEntry(new JarEntry("META-INF/services/" + ParameterizationScheme.class.getName()));
            out.write(services.getBytes(UTF_8));
        }
        return jar;
    }

    private static URLClassLoader loaderOf(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, Kernel.class.getClassLoader());
    }
}
