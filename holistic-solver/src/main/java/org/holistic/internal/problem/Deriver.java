package org.holistic.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.symbolic.pde.Pde;

/** Where closures come from: a derivation, a saved file, or a memory of earlier ones. */
public interface Deriver {
    Deriver AFRESH = (pde, geometry, coupling, progress) -> coupling.derive(pde, geometry, progress);

    Closure derive(Pde pde, Geometry geometry, Coupling coupling, Progress progress);

    /** Derives each distinct closure once, for any number of threads. */
    final class Remembering implements Deriver {
        private final Deriver source;
        private final Map<List<Object>, AtomicReference<Closure>> known = new ConcurrentHashMap<>();
        private final AtomicInteger count = new AtomicInteger();
        private final AtomicLong nanos = new AtomicLong();

        public Remembering(Deriver source) {
            this.source = source;
        }

        @Override
        public Closure derive(Pde pde, Geometry geometry, Coupling coupling, Progress progress) {
            AtomicReference<Closure> slot =
                    known.computeIfAbsent(List.of(pde, geometry, coupling), key -> new AtomicReference<>());
            synchronized (slot) {
                Closure closure = slot.get();
                if (closure == null) {
                    long start = System.nanoTime();
                    closure = source.derive(pde, geometry, coupling, progress);
                    nanos.addAndGet(System.nanoTime() - start);
                    slot.set(closure);
                    count.incrementAndGet();
                }
                return closure;
            }
        }

        /** The time that the derivations have taken so far. */
        public double seconds() {
            return (double) nanos.get() / 1e9;
        }

        /** The number of derivations so far. */
        public int count() {
            return count.get();
        }
    }
}
