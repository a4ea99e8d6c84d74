package dev.batten.kernel;

import java.util.concurrent.CancellationException;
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

    /** Returns the blame for what a plugin threw, or throws that on if it is no new fault of the plugin's. */
    static PluginException forThrowing(Class<?> culprit, Throwable thrown, String occasion) {
        if (thrown instanceof OutOfMemoryError error) {
            throw error;
        } else if (thrown instanceof CancellationException || thrown instanceof PluginException) {
            throw (RuntimeException) thrown;
        }
        return new PluginException(culprit, ("threw " + thrown + " " + occasion).strip(), thrown);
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
