package dev.batten.nurbs.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value made at first use. Threads may race to make it, and one that is interrupted leaves nothing behind; each gets
 * an equal value.
 */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        T known = value;
        if (known == null) {
            known = maker.get();
            value = known;
        }
        return known;
    }
}
