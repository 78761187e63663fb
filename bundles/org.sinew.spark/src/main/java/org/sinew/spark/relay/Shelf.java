package org.sinew.spark.relay;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what is in use, and up to a number of bytes of what was used last. */
public final class Shelf<T> {
    /** What keeping anything costs besides its bytes, generously. */
    static final long OVERHEAD_BYTES = 1 << 16;

    public record Item<T>(T value, long bytes) {}

    /** Makes what the shelf lacks. */
    @FunctionalInterface
    public interface Maker<T> {
        Item<T> make() throws IOException;
    }

    /** Filled by the first thread that needs it, while the others that do wait. */
    private static final class Slot<T> {
        private volatile @Nullable Item<T> item;
        private int users;

        synchronized T fill(Maker<T> maker) throws IOException {
            Item<T> known = item;
            if (known == null) {
                known = maker.make();
                item = known;
            }
            return known.value();
        }
    }

    private final long mostIdleBytes;
    private final Consumer<T> disposer;
    private final Map<String, Slot<T>> slots = new HashMap<>();

    /** The longest unused first. */
    private final Map<String, Item<T>> idle = new LinkedHashMap<>();

    private long idleBytes;

    public Shelf(long mostIdleBytes, Consumer<T> disposer) {
        this.mostIdleBytes = mostIdleBytes;
        this.disposer = disposer;
    }

    /** To be released, unless this throws. */
    public T take(String key, Maker<T> maker) throws IOException {
        Slot<T> slot = reserve(key);
        try {
            return slot.fill(maker);
        } catch (IOException | RuntimeException | Error e) {
            release(key);
            throw e;
        }
    }

    private synchronized Slot<T> reserve(String key) {
        Item<T> unused = idle.remove(key);
        idleBytes -= unused == null ? 0 : cost(unused);
        Slot<T> slot = slots.computeIfAbsent(key, absent -> new Slot<>());
        slot.users++;
        return slot;
    }

    public synchronized void release(String key) {
        Slot<T> slot = Objects.requireNonNull(slots.get(key));
        if (--slot.users > 0) {
            return;
        }
        Item<T> item = slot.item;
        if (item == null) {
            slots.remove(key);
            return;
        }
        idle.put(key, item);
        idleBytes += cost(item);
        for (Iterator<Map.Entry<String, Item<T>>> entries = idle.entrySet().iterator(); idleBytes > mostIdleBytes; ) {
            Map.Entry<String, Item<T>> oldest = entries.next();
            slots.remove(oldest.getKey());
            idleBytes -= cost(oldest.getValue());
            disposer.accept(oldest.getValue().value());
            entries.remove();
        }
    }

    private static long cost(Item<?> item) {
        return item.bytes() + OVERHEAD_BYTES;
    }
}
