package org.holistic.internal.closure.coupling;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for, by whichever thread asks. */
public final class Lazy<T> implements Supplier<T> {
    private @Nullable Supplier<T> source;
    private @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        if (source != null) {
            value = source.get();
            source = null;
        }
        return requireNonNull(value);
    }
}
