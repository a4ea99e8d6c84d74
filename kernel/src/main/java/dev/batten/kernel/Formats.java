package dev.batten.kernel;

import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatException;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the format for a file, and the options for a format. */
final class Formats {
    private final Registry<FileFormat> registry;
    private final List<Installed<FileFormat>> readers;
    private final List<Installed<FileFormat>> writers;

    Formats(Registry<FileFormat> registry, List<PluginException> problems) {
        this.registry = registry;
        this.readers = ofKind(registry, FileFormat.Input.class);
        this.writers = ofKind(registry, FileFormat.Output.class);

        // Readers may share an ending, since content tells them apart.
        Map<String, String> owners = new HashMap<>();
        for (Installed<FileFormat> writer : writers) {
            for (String ending : writer.endings()) {
                String owner = owners.putIfAbsent(ending, writer.name());
                if (owner != null) {
                    problems.add(writer.fault("writes ." + ending + " files only when asked for by name, since that"
                            + " ending is in use by " + owner));
                }
            }
        }
    }

    private static List<Installed<FileFormat>> ofKind(Registry<FileFormat> registry, Class<?> kind) {
        return registry.installed().stream()
                .filter(format -> kind.isInstance(format.extension()))
                .toList();
    }

    /** Content counts before the ending, and among formats that know the content, the ending decides. */
    Installed<FileFormat> reader(String file, byte[] start, FileOptions options, Consumer<String> notes)
            throws FormatException {
        if (options.format != null) {
            return named(options.format, readers, "read");
        }
        List<Installed<FileFormat>> byEnding = withEnding(file, readers);
        for (Installed<FileFormat> format :
                Stream.concat(byEnding.stream(), readers.stream()).distinct().toList()) {
            if (recognizes(format, start, notes)) {
                if (!byEnding.contains(format)) {
                    notes.accept("read as " + format.name() + ", which is what it holds, though the ending is not ."
                            + format.endings().get(0));
                }
                return format;
            }
        }
        return byEnding.stream().findFirst().orElseThrow(() -> unknownEnding(file, readers, "read"));
    }

    Installed<FileFormat> writer(String file, FileOptions options) throws FormatException {
        return options.format != null
                ? named(options.format, writers, "written")
                : withEnding(file, writers).stream()
                        .findFirst()
                        .orElseThrow(() -> unknownEnding(file, writers, "written"));
    }

    /** Returns those of the values that a format takes. */
    Values valuesFor(Installed<FileFormat> format, Values values) {
        Map<String, Object> taken = new LinkedHashMap<>();
        values.asMap().forEach((key, value) -> {
            if (format.takes(key)) {
                taken.put(key, value);
            } else if (registry.installed().stream().noneMatch(other -> other.takes(key))) {
                throw new IllegalArgumentException("no format has the option \"" + key + "\"; there are "
                        + registry.installed().stream()
                                .flatMap(other -> other.parameters().stream())
                                .map(Parameter::name)
                                .distinct()
                                .collect(Collectors.joining(", ")));
            }
        });
        Values own = Values.fromMap(taken);
        format.checkKeys(own);
        return own;
    }

    private Installed<FileFormat> named(String name, List<Installed<FileFormat>> able, String verb) {
        Installed<FileFormat> format = registry.named(name);
        if (!able.contains(format)) {
            throw new IllegalArgumentException("the format " + name + " cannot be " + verb);
        }
        return format;
    }

    private static boolean recognizes(Installed<FileFormat> format, byte[] start, Consumer<String> notes) {
        try {
            return ((FileFormat.Input) format.extension()).recognizes(start.clone());
        } catch (Throwable e) {
            notes.accept(format.passedOver(e, "when shown the file's start"));
            return false;
        }
    }

    private static List<Installed<FileFormat>> withEnding(String file, List<Installed<FileFormat>> formats) {
        String lowerCase = file.toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(format -> format.endings().stream().anyMatch(ending -> lowerCase.endsWith("." + ending)))
                .toList();
    }

    private static FormatException unknownEnding(String file, List<Installed<FileFormat>> able, String verb) {
        return new FormatException(
                file,
                "files with this ending cannot be " + verb + "; use one of "
                        + able.stream()
                                .flatMap(format -> format.endings().stream())
                                .map(ending -> "." + ending)
                                .distinct()
                                .collect(Collectors.joining(" ")));
    }
}
