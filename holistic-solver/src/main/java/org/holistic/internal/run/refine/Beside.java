package org.holistic.internal.run.refine;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work that goes on in another thread while the caller does something else. Closing gives it up. */
public final class Beside<T> implements AutoCloseable {
    private final FutureTask<T> task;

    /** With one thread allowed, the work is done only when its result is asked for. */
    public Beside(int threads, Callable<T> work) {
        task = new FutureTask<>(work);
        if (threads > 1) {
            Thread thread = new Thread(task, "beside");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Throws whatever the work threw. */
    public T result() {
        task.run();
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    @Override
    public void close() {
        task.cancel(true);
    }
}
