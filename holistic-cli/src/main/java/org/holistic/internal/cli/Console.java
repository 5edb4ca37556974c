package org.holistic.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.holistic.internal.run.wording.Messages;
import org.jspecify.annotations.Nullable;

/** Standard output for results; standard error for warnings and progress, which is a bar on a terminal. */
final class Console implements Messages {
    private static final int TICKS = 1000;
    private static final long BAR_DELAY = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long LINE_INTERVAL = TimeUnit.SECONDS.toNanos(10);

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private @Nullable ProgressBar bar;
    private long since;
    private double lastFraction = 1;
    private String shownTask = "";
    private long lastShown;

    Console(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    @Override
    public void warn(String message) {
        tell("warning: " + message);
    }

    void note(String message) {
        tell("note: " + message);
    }

    synchronized void tell(String message) {
        endBar();
        err.println(message);
    }

    @Override
    public synchronized void report(String task, double fraction) {
        long now = System.nanoTime();
        // Of tasks that run side by side, one is shown at a time.
        if (!task.equals(shownTask) && lastFraction < 1 && now - lastShown < LINE_INTERVAL) {
            return;
        }
        shownTask = task;
        lastShown = now;
        since = fraction < lastFraction ? now : since;
        lastFraction = fraction;
        if (fraction >= 1) {
            endBar();
        } else if (terminal && now - since > BAR_DELAY) {
            bar = bar != null ? bar : startBar(task, fraction, now - since);
            bar.stepTo((long) (TICKS * fraction));
        } else if (now - since > LINE_INTERVAL) {
            err.println(task + ": " + (int) (100 * fraction) + "%");
            since = now;
        }
    }

    private ProgressBar startBar(String task, double fraction, long elapsed) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(TICKS)
                .startsFrom((long) (TICKS * fraction), Duration.ofNanos(elapsed))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new ConsoleProgressBarConsumer(err, 78))
                .clearDisplayOnFinish()
                .build();
    }

    private void endBar() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
