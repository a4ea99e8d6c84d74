package dev.batten.cli;

import dev.batten.spi.Extension;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the text of arguments into values, the same way in every locale. */
final class Conversions {
    private Conversions() {}

    /** Has picocli show a conversion's own message, and not the name of its exception. */
    static <T> ITypeConverter<T> explained(Function<String, T> conversion) {
        return new ITypeConverter<>() { // A lambda here would keep picocli out of the launcher's class archive.
            @Override
            public T convert(String text) {
                try {
                    return conversion.apply(text);
                } catch (IllegalArgumentException e) {
                    throw new TypeConversionException(e.getMessage());
                }
            }
        };
    }

    static double number(String text) {
        // Java would read "5d" and "5f" as 5, where a user may have meant degrees or feet.
        if (!text.strip().matches("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|Infinity)")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a number such as 0.5 or 1e-3");
        }
        return Double.parseDouble(text);
    }

    static Instant instant(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a time such as 2030-01-31T12:00:00Z", e);
        }
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    "Java cannot use the name " + text + " here; if it has accents, set LC_ALL=C.UTF-8", e);
        }
    }

    static <T extends Extension> T named(String noun, String name, List<T> extensions) {
        return chosen(noun, name, extensions, Extension::name);
    }

    /** Returns the choice with this name, or tells the user the names that there are. */
    static <T> T chosen(String noun, String name, List<T> choices, Function<T, String> nameOf) {
        for (T choice : choices) {
            if (nameOf.apply(choice).equals(name)) {
                return choice;
            }
        }
        String names = choices.stream().map(nameOf).distinct().collect(Collectors.joining(", "));
        throw new UsageException(
                "there is no " + noun + " \"" + name + "\"" + (names.isEmpty() ? "" : "; use one of " + names));
    }

    /** Returns the values of options given as KEY=VALUE, each of the kind that its parameter describes. */
    static Values values(Map<String, String> options, List<Parameter> parameters, String owner) {
        Values values = Values.EMPTY;
        for (Map.Entry<String, String> option : options.entrySet()) {
            Parameter parameter = chosen(owner + " option", option.getKey(), parameters, Parameter::name);
            try {
                values = values.with(parameter.name(), value(option.getValue(), parameter.kind()));
            } catch (IllegalArgumentException e) {
                throw new UsageException("the option " + parameter.name() + ": " + e.getMessage());
            }
        }
        return values;
    }

    private static Object value(String text, Parameter.Kind kind) {
        return switch (kind) {
            case TEXT -> text;
            case NUMBER, INTEGER -> number(text);
            case VECTOR, NUMBERS -> numbers(text);
            case POINTS ->
                Arrays.stream(text.split(";", -1)).map(Conversions::numbers).toList();
        };
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Conversions::number)
                .toArray();
    }
}
