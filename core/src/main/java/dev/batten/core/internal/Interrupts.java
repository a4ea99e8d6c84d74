package dev.batten.core.internal;

import java.util.concurrent.CancellationException;

/** Lets long work stop when its thread is interrupted. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws if the thread is interrupted, and leaves the flag set for the callers further up. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
