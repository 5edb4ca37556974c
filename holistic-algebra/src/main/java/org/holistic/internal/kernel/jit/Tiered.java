package org.holistic.internal.kernel.jit;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Two forms of some code that give the same bits: a plain one, and a generated one that is faster once the JIT has compiled it,
 * and far slower until then. Work starts on the plain form. When enough has been done to repay the compiling, another thread
 * generates the other form, warms it up, and swaps it in when it measures faster.
 */
public final class Tiered<T> {
    /** The JIT counts calls, so short ones warm code at the least cost. */
    private static final int SHORT_SIZE = 32;

    private static final int WARMING_CALLS = 200;
    private static final long LONGEST_WARMING = TimeUnit.MINUTES.toNanos(2);
    private static final long IDLE_TIME = TimeUnit.MILLISECONDS.toNanos(300);

    /** Work enough to show that the code is still in use. */
    private static final long SIGN_OF_USE = 30_000_000;

    private final T plain;
    private final Supplier<T> generator;
    private final Supplier<ObjIntConsumer<T>> exercise;
    private final int usualSize;

    private volatile T current;
    private volatile boolean wanted;
    private volatile boolean warming;
    private volatile @Nullable T generated;
    private long workLeft;

    /**
     * Starts on the plain form.
     *
     * @param exercise makes a task that runs either form on so many points of its own data
     * @param usualSize the number of points on which the forms are compared
     * @param patience the operations that the plain form does before the other is generated
     */
    public Tiered(T plain, Supplier<T> generator, Supplier<ObjIntConsumer<T>> exercise, int usualSize, long patience) {
        this.plain = plain;
        this.generator = generator;
        this.exercise = exercise;
        this.usualSize = usualSize;
        current = plain;
        workLeft = patience;
    }

    public boolean hasSwitched() {
        return current != plain;
    }

    /** The form with which to do so many operations. Threads may lose each other's counts, which only delays the switch. */
    public T forWork(long operations) {
        T form = current;
        if (form == plain && (workLeft -= operations) < 0) {
            workLeft = SIGN_OF_USE;
            keepWarming();
        }
        return form;
    }

    private synchronized void keepWarming() {
        wanted = true;
        if (!warming) {
            warming = true;
            Thread warmer = new Thread(this::warm, "code warmer");
            warmer.setDaemon(true);
            warmer.start();
        }
    }

    /** Pauses when the work has ended, and gives up for good on a form that never wins. */
    private void warm() {
        T form = generated != null ? requireNonNull(generated) : generator.get();
        generated = form;
        ObjIntConsumer<T> task = exercise.get();
        long start = System.nanoTime();
        long lastWanted = start;
        for (long now = start; now - start < LONGEST_WARMING; now = System.nanoTime()) {
            for (int call = 0; call < WARMING_CALLS; call++) {
                task.accept(form, SHORT_SIZE);
            }
            if (time(task, form) < time(task, plain)) {
                current = form;
                return;
            }
            lastWanted = wanted ? now : lastWanted;
            wanted = false;
            if (now - lastWanted > IDLE_TIME) {
                warming = false;
                return;
            }
            // The JIT's own threads need the processor more than this one does.
            LockSupport.parkNanos((System.nanoTime() - now) / 2);
        }
    }

    private long time(ObjIntConsumer<T> task, T form) {
        long best = Long.MAX_VALUE;
        for (int trial = 0; trial < 3; trial++) {
            long start = System.nanoTime();
            task.accept(form, usualSize);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
