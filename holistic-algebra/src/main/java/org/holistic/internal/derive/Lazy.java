package org.holistic.internal.derive;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for. Values that share a lock may share what they are computed from. */
final class Lazy<T> implements Supplier<T> {
    private final Object lock;
    private @Nullable Supplier<T> source;
    private @Nullable T value;

    Lazy(Object lock, Supplier<T> source) {
        this.lock = lock;
        this.source = source;
    }

    @Override
    public T get() {
        synchronized (lock) {
            if (source != null) {
                value = source.get();
                source = null;
            }
            return requireNonNull(value);
        }
    }
}
