package dev.batten.spi;

import java.util.List;

/**
 * What the three kinds of extension have in common. Implement one of {@link CurveType}, {@link ParameterizationScheme}
 * and {@link FileFormat}. One instance serves every thread, so it should keep no state, and must describe itself the
 * same way each time.
 */
public interface Extension {
    /** Returns the name by which users ask for it: lower-case letters, digits and hyphens. */
    String name();

    /** Returns what it is, in a phrase. */
    String description();

    /** Returns the values that it takes. Unless overridden there are none. */
    default List<Parameter> parameters() {
        return List.of();
    }
}
