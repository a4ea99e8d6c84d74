package dev.batten.io.cad;

import dev.batten.core.Limit;
import dev.batten.core.Limits;
import dev.batten.core.internal.Interrupts;
import dev.batten.spi.FormatException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows references between entities: works each out once, refuses circles and deep nesting, and puts the entity's
 * name, which is its key's {@code toString}, before whatever the geometry objects to.
 */
public final class Resolver<K, V> {
    /** Works out the value of one entity, and may resolve others on the way. */
    public interface Work<V> {
        V run() throws FormatException;
    }

    private static final class Entry<V> {
        /** Null while the work is under way. */
        @Nullable
        V value;

        /** The longest chain of references that starts here. */
        int height = 1;
    }

    private final Limits limits;
    private final Map<K, Entry<V>> entries = new HashMap<>();
    private Entry<V> current = new Entry<>();
    private int depth;

    public Resolver(Limits limits) {
        this.limits = limits;
    }

    public boolean isResolved(K key) {
        Entry<V> entry = entries.get(key);
        return entry != null && entry.value != null;
    }

    public V resolve(K key, Work<V> work) throws FormatException {
        Interrupts.check();
        Entry<V> entry = entries.get(key);
        if (entry != null && entry.value == null) {
            throw new FormatException(key.toString(), "circular reference: it contains or depends on itself");
        }
        try {
            limits.check(Limit.NESTING_DEPTH, depth + (entry == null ? 1 : entry.height));
            if (entry == null || entry.value == null) {
                entry = new Entry<>();
                entries.put(key, entry);
                entry.value = within(entry, work);
            }
        } catch (IllegalArgumentException e) {
            throw new FormatException(key.toString(), e);
        }
        current.height = Math.max(current.height, entry.height + 1);
        return entry.value;
    }

    private V within(Entry<V> entry, Work<V> work) throws FormatException {
        Entry<V> outer = current;
        current = entry;
        depth++;
        try {
            return work.run();
        } finally {
            depth--;
            current = outer;
        }
    }
}
