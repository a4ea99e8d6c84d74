package dev.batten.spi;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes one value that a curve type, scheme or format takes, for messages, listings and menus. */
public final class Parameter {
    /** What sort of value it is. */
    public enum Kind {
        /** Any finite number. */
        NUMBER,
        /** A whole number. */
        INTEGER,
        /** A string. */
        TEXT,
        /** A point or a direction: a list of two or three numbers. */
        VECTOR,
        /** A list of numbers. */
        NUMBERS,
        /** A list of points. */
        POINTS
    }

    private final String name;
    private final Kind kind;
    private final String description;
    private final boolean required;
    private final @Nullable Object example;

    private Parameter(String name, Kind kind, String description, boolean required, @Nullable Object example) {
        this.name = Objects.requireNonNull(name, "name");
        this.kind = Objects.requireNonNull(kind, "kind");
        this.description = Objects.requireNonNull(description, "description");
        this.required = required;
        this.example = example;
    }

    /** Describes a value that must be given. */
    public static Parameter required(String name, Kind kind, String description) {
        return new Parameter(name, kind, description, true, null);
    }

    /** Describes a value that may be left out; the description should say what holds then. */
    public static Parameter optional(String name, Kind kind, String description) {
        return new Parameter(name, kind, description, false, null);
    }

    /**
     * Returns this with a value to start from in a menu.
     *
     * @throws IllegalArgumentException unless it has a form that {@link Values#with} takes
     */
    public Parameter withExample(Object value) {
        return new Parameter(name, kind, description, required, Values.plain(value));
    }

    /** Returns the key under which the value stands. */
    public String name() {
        return name;
    }

    /** Returns the sort of value. */
    public Kind kind() {
        return kind;
    }

    /** Returns what the value means, in a phrase. */
    public String description() {
        return description;
    }

    /** Tells whether the value must be given. */
    public boolean isRequired() {
        return required;
    }

    /** Returns the value to start from, in the plain form of {@link Values#asMap}. */
    public Optional<Object> example() {
        return Optional.ofNullable(example);
    }
}
