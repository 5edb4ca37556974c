package org.holistic.internal.kernel.tensor;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range of work out among threads. What is computed never depends on how many there are. Waking a thread can take as long as
 * a share does, so a helper that has finished waits a moment for the next, awake. It serves one caller at a time.
 */
@SuppressWarnings("ThreadPriorityCheck") // a waiting thread yields only to be polite; no result depends on it
final class Workers {

    private static final long LINGERING = TimeUnit.MILLISECONDS.toNanos(1);

    /** One worker's share. */
    interface Share {
        void run(int worker, int from, int to);
    }

    private final int count;
    private final AtomicInteger helpers = new AtomicInteger();
    private volatile @Nullable Round round;

    Workers(int count) {
        this.count = count;
    }

    static Workers of(int threads, int points) {
        return new Workers(Math.max(1, Math.min(threads, points / (CompiledTensorScheme.FEWEST_SHARED / 2))));
    }

    int count() {
        return count;
    }

    /** The caller takes the first share, and any that no helper has taken by then. */
    void share(int size, Share work) {
        if (count == 1) {
            work.run(0, 0, size);
            return;
        }
        Round own = new Round(size, work);
        round = own;
        while (helpers.get() < count - 1) {
            helpers.incrementAndGet();
            ForkJoinPool.commonPool().execute(this::help);
        }
        own.run(0);
        own.takeShares();
        while (own.done.get() < count) {
            Thread.yield();
        }
        own.rethrow();
    }

    private void help() {
        for (long last = System.nanoTime(); System.nanoTime() - last < LINGERING; Thread.yield()) {
            if (requireNonNull(round).takeShares()) {
                last = System.nanoTime();
            }
        }
        helpers.decrementAndGet();
    }

    private final class Round {
        private final int size;
        private final Share work;
        private final AtomicInteger next = new AtomicInteger(1);
        private final AtomicInteger done = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Round(int size, Share work) {
            this.size = size;
            this.work = work;
        }

        /** Says whether any was left. */
        boolean takeShares() {
            boolean any = false;
            while (next.get() < count) {
                int worker = next.getAndIncrement();
                if (worker < count) {
                    run(worker);
                    any = true;
                }
            }
            return any;
        }

        void run(int worker) {
            try {
                work.run(worker, size * worker / count, size * (worker + 1) / count);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                done.incrementAndGet();
            }
        }

        void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            } else if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
