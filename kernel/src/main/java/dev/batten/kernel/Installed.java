package dev.batten.kernel;

import dev.batten.spi.Extension;
import dev.batten.spi.FileFormat;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An extension, with what it said about itself when it was installed. Every later call to it goes through here. */
record Installed<T extends Extension>(
        T extension, String name, String description, List<Parameter> parameters, List<String> endings) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Pattern ENDING = Pattern.compile("[a-z0-9_-]+(\\.[a-z0-9_-]+)*");

    /**
     * Asks an extension about itself.
     *
     * @throws PluginException if it throws, or its answers break the rules
     */
    static <T extends Extension> Installed<T> of(T extension) {
        Installed<T> installed;
        try {
            installed = new Installed<>(
                    extension,
                    extension.name(),
                    extension.description(),
                    List.copyOf(extension.parameters()),
                    extension instanceof FileFormat format ? List.copyOf(format.endings()) : List.of());
        } catch (Throwable e) {
            throw PluginException.forThrowing(extension.getClass(), e, "when asked about itself");
        }
        installed.checkAnswers();
        return installed;
    }

    /** By identity: the record's own would run a plugin's code unguarded, and is slow at its first call. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Installed<?> that && extension == that.extension;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(extension);
    }

    private void checkAnswers() {
        if (name == null || !NAME.matcher(name).matches()) {
            throw fault("has the name \"" + name + "\", but may use only lower-case letters, digits and hyphens");
        }
        if (description == null) {
            throw fault("has no description");
        }
        if (extension instanceof FileFormat) {
            if (!(extension instanceof FileFormat.Input || extension instanceof FileFormat.Output)) {
                throw fault("must implement FileFormat.Input, FileFormat.Output or both");
            }
            if (endings.isEmpty() || !endings.stream().allMatch(ENDING.asMatchPredicate())) {
                throw fault("has the endings " + endings + ", but needs some in lower case and without the dot");
            }
        }
    }

    boolean isBuiltIn() {
        return Origins.isBuiltIn(extension.getClass());
    }

    boolean takes(String key) {
        return parameters.stream().anyMatch(parameter -> parameter.name().equals(key));
    }

    /** Refuses values with a key that the extension does not take, or without one that it needs. */
    void checkKeys(Values values) {
        for (String key : values.asMap().keySet()) {
            if (!takes(key)) {
                String keys = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
                throw new IllegalArgumentException(
                        name + " takes no \"" + key + "\"" + (keys.isEmpty() ? "" : ", only " + keys));
            }
        }
        for (Parameter parameter : parameters) {
            if (parameter.isRequired() && !values.has(parameter.name())) {
                throw new IllegalArgumentException(
                        name + " needs \"" + parameter.name() + "\" (" + parameter.description() + ")");
            }
        }
    }

    /** Calls the extension. It may refuse its arguments; whatever else it throws is its own fault, as is a null. */
    <R> R call(Supplier<@Nullable R> call) {
        R result;
        try {
            result = call.get();
        } catch (Throwable e) {
            throw blame(e);
        }
        if (result == null) {
            throw fault("returned null");
        }
        return result;
    }

    /** Returns the exception to throw on, for one that came out of the extension. */
    RuntimeException blame(Throwable thrown) {
        Class<?> culprit = extension.getClass();
        if (thrown instanceof RuntimeException own && isBuiltIn()) {
            return own;
        } else if (thrown instanceof IllegalArgumentException) {
            // The values may be at fault, or the plugin's idea of them.
            return new IllegalArgumentException(
                    thrown.getMessage() + " (says " + culprit.getName() + " of " + Origins.of(culprit) + ")", thrown);
        }
        return PluginException.forThrowing(culprit, thrown, "");
    }

    /** Returns the note for an extension that threw when it was only asked whether something is its own. */
    String passedOver(Throwable thrown, String occasion) {
        return PluginException.forThrowing(extension.getClass(), thrown, occasion)
                        .getMessage() + ", and was passed over";
    }

    PluginException fault(String fault) {
        return new PluginException(extension.getClass(), fault, null);
    }
}
