package dev.batten.kernel;

import org.jspecify.annotations.Nullable;

/** An extension failed to load or broke its contract. The message names its class, its jar and the fault. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The class at fault. */
    private final String className;

    /** Where the class came from. */
    private final String origin;

    PluginException(String className, String origin, String fault, @Nullable Throwable cause) {
        super("the plugin " + className + " (" + origin + ") " + fault, cause);
        this.className = className;
        this.origin = origin;
    }

    PluginException(Class<?> culprit, String fault, @Nullable Throwable cause) {
        this(culprit.getName(), Origins.of(culprit), fault, cause);
    }

    /** Returns the name of the class at fault. */
    public String className() {
        return className;
    }

    /** Returns the jar or folder that the class came from. */
    public String origin() {
        return origin;
    }
}
