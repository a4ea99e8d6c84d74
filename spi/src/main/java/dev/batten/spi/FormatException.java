package dev.batten.spi;

import java.io.IOException;

/** A file cannot be read or written as its format requires. The message names the place and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    /**
     * Makes the exception.
     *
     * @param place where the fault is, such as "line 12" or "entity #40"; the kernel adds the file's name
     * @param problem what is wrong there and, if there is one, the cure
     */
    public FormatException(String place, String problem) {
        super(place + ": " + problem);
    }

    /** Makes the exception from another, whose message says what is wrong at the place. */
    public FormatException(String place, Throwable cause) {
        super(place + ": " + cause.getMessage(), cause);
    }
}
