package dev.batten.cli;

import static dev.batten.cli.Program.JAVA;
import static dev.batten.cli.Program.PLUGIN;
import static dev.batten.cli.Program.ROOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every snippet and command of the manual: each {@link Page} in a folder that holds a copy of the examples. */
class ManualIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> everyPageRuns() throws IOException {
        String imports = imports();
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : pages()) {
            Page page = new Page(file, imports);
            String name = file.getFileName().toString();
            if (page.hasCode()) {
                tests.add(dynamicTest(name, () -> run(page, scratch.resolve(name))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @Test
    void everyLinkWithinTheProjectLeadsSomewhere() throws IOException {
        Pattern link = Pattern.compile("\\]\\((?!https?:)([^)#]+)");
        List<Path> targets = new ArrayList<>();
        for (Path page : pages()) {
            link.matcher(Files.readString(page))
                    .results()
                    .forEach(found -> targets.add(page.resolveSibling(found.group(1))));
        }
        assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
    }

    private static void run(Page page, Path folder) throws IOException, InterruptedException {
        Path classes = Files.createDirectories(folder.resolve(".classes"));
        copyExamples(folder);
        List<String> options = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH));
        options.addAll(page.writeSources(classes));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, null, errors, options.toArray(String[]::new));
        assertThat(code)
                .as(folder.getFileName() + ": " + errors.toString(UTF_8))
                .isZero();

        String path = classes + File.pathSeparator + CLASS_PATH;
        Program.run(folder, JAVA, "-ea", "-XX:TieredStopAtLevel=1", "-cp", path, Page.MAIN_CLASS)
                .succeeded();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** Pages need not import the packages that Batten exports, nor the commonest of the JDK's. */
    private static String imports() {
        Path[] jars = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().startsWith("batten-"))
                .toArray(Path[]::new);
        Stream<String> exported = ModuleFinder.of(jars).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(exports -> exports.source());
        return Stream.concat(exported, Stream.of("java.util", "java.io", "java.nio.file"))
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
    }

    /** Of what the examples' builds leave, only the plugin's jar goes along. */
    private static void copyExamples(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = ROOT.relativize(file);
                if (file.equals(PLUGIN) || !relative.toString().contains("target")) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        }
    }
}
