package dev.batten.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.spi.Extension;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks on what any extension says about itself. */
final class Descriptions {
    private Descriptions() {}

    static void check(Extension extension) {
        assertTrue(
                extension.name().matches("[a-z0-9][a-z0-9-]*"),
                "the name \"" + extension.name() + "\" may use only lower-case letters, digits and hyphens");
        assertFalse(extension.description().isBlank(), "the description is blank");
        Set<String> names = new HashSet<>();
        for (Parameter parameter : extension.parameters()) {
            assertTrue(names.add(parameter.name()), "\"" + parameter.name() + "\" is described twice");
            assertFalse(parameter.description().isBlank(), "\"" + parameter.name() + "\" has no description");
        }
    }

    /** Checks that the kernel would let these values through. */
    static void checkKeys(Extension extension, Values values) {
        List<String> names =
                extension.parameters().stream().map(Parameter::name).toList();
        for (String key : values.asMap().keySet()) {
            assertTrue(names.contains(key), "\"" + key + "\" is not among the parameters " + names);
        }
        for (Parameter parameter : extension.parameters()) {
            assertTrue(
                    !parameter.isRequired() || values.has(parameter.name()),
                    "\"" + parameter.name() + "\" is required, but is not in " + values);
        }
    }

    static Values exampleOf(Extension extension) {
        Values values = Values.EMPTY;
        for (Parameter parameter : extension.parameters()) {
            if (parameter.example().isPresent()) {
                values = values.with(parameter.name(), parameter.example().get());
            }
        }
        return values;
    }

    /** Returns the examples, since without any the tests would pass unseen. */
    static List<Values> atLeastOne(List<Values> examples) {
        assertFalse(examples.isEmpty(), "there are no examples");
        return examples;
    }
}
