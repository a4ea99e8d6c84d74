package dev.batten.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Makes the class loader for what {@code --plugins} names. */
final class PluginPath {
    private PluginPath() {}

    /** The jars share one loader, so that a plugin's libraries can lie beside it. They are taken in order of name. */
    static URLClassLoader open(List<Path> places, Consumer<String> warnings) throws IOException {
        Set<Path> entries = new TreeSet<>();
        for (Path place : places) {
            List<Path> found = entriesOf(place);
            if (found.isEmpty()) {
                warnings.accept(place + " holds no jar");
            }
            entries.addAll(found);
        }
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            try {
                if (!Files.isDirectory(entry)) {
                    new JarFile(entry.toFile()).close(); // A class loader would pass over a broken jar in silence.
                }
                urls.add(entry.toUri().toURL());
            } catch (IOException e) {
                warnings.accept(entry + " cannot be opened as a jar: " + e.getMessage());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), PluginPath.class.getClassLoader());
    }

    private static List<Path> entriesOf(Path place) throws IOException {
        if (!Files.exists(place)) {
            throw new NoSuchFileException(place.toString(), null, "there is no such jar or folder");
        }
        boolean holdsClasses = Files.isDirectory(place.resolve("META-INF/services"));
        if (holdsClasses || !Files.isDirectory(place)) {
            return List.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .toList();
        }
    }
}
