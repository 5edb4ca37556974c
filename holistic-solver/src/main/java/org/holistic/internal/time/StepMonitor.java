package org.holistic.internal.time;

import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.linear.Vectors;

/** Counts one integration's steps, reports its progress, and stops it when it blows up or stalls. */
public final class StepMonitor {
    /** Squares of larger values overflow. */
    private static final double OVERFLOWING = 1e150;

    /** The most steps that an integration may still need at its present pace. */
    public static final double MOST_STEPS = 2e9;

    private static final int PACE_WINDOW = 1 << 15;

    /** Where an even pace is expected, a run stalls when a short window falls below this share of its mean pace. */
    private static final double STANDSTILL = 0.02;

    private static final int SHORT_WINDOW = 1 << 11;

    private final String task;
    private final double end;
    private final Progress progress;
    private final Journal journal;
    private final double budget;
    private Runnable pause = () -> {};
    private long steps;
    private double evaluations;
    private double windowStart;
    private boolean expectsEvenPace;
    private double shortWindowStart;
    private double firstSize;
    private boolean justChecked;

    /** A monitor that keeps nothing, and allows any amount of work. */
    public StepMonitor(String task, double end, Progress progress) {
        this(task, end, progress, Journal.NONE, Double.POSITIVE_INFINITY);
    }

    /** The budget is in evaluations of the rates. */
    public StepMonitor(String task, double end, Progress progress, Journal journal, double budget) {
        this.task = task;
        this.end = end;
        this.progress = progress;
        this.journal = journal;
        this.budget = budget;
    }

    Journal journal() {
        return journal;
    }

    double[] memory() {
        return new double[] {(double) steps, evaluations, windowStart, firstSize};
    }

    void recall(double[] memory) {
        steps = (long) memory[0];
        evaluations = memory[1];
        windowStart = memory[2];
        firstSize = memory[3];
    }

    void onPause(Runnable action) {
        pause = action;
    }

    /** Called where the stepper's memory and the state suffice to resume, so that a checkpoint may be written. */
    void mayPause() {
        if (justChecked && journal.wantsPause()) {
            pause.run();
        }
    }

    public void report(double fraction) {
        progress.report(task, fraction);
    }

    /** Notes work, in evaluations of the rates. */
    public void spent(double work) {
        evaluations += work;
    }

    double evaluations() {
        return evaluations;
    }

    public long steps() {
        return steps;
    }

    /** The time at which the whole integration ends. */
    public double end() {
        return end;
    }

    /** Notes some accepted steps that reached this time. */
    public void stepped(int count, double time, double[] state) {
        long before = steps;
        steps += count;
        justChecked = before == 0 || before / 16 != steps / 16;
        if (justChecked) {
            double size = check(time, state);
            firstSize = firstSize == 0 ? size : firstSize;
            report(time / end);
        }
        // Early steps are no guide to later ones, so the pace counts only once a fair share is spent.
        if (evaluations > budget || (evaluations > budget / 4 && evaluations * end > 8 * budget * time)) {
            throw Breakdown.overBudget(time);
        }
        if (before / PACE_WINDOW != steps / PACE_WINDOW) {
            double pace = (time - windowStart) / PACE_WINDOW;
            windowStart = time;
            if (end - time > MOST_STEPS * pace) {
                throw check(time, state) > 100 * firstSize ? Breakdown.blowUp(time) : Breakdown.stall(time, pace);
            }
        }
        if (expectsEvenPace && before / SHORT_WINDOW != steps / SHORT_WINDOW) {
            double pace = (time - shortWindowStart) / SHORT_WINDOW;
            shortWindowStart = time;
            if (pace < STANDSTILL * time / (double) steps) {
                throw Breakdown.stall(time, pace);
            }
        }
    }

    /** Stops an adaptive method whose step no longer moves the time, as happens at a singularity. */
    public void checkStep(double time, double step) {
        if (!(step > 4 * Math.ulp(time) && step > 1e-40 * end)) {
            throw Breakdown.blowUp(time);
        }
    }

    /** The largest value in the state, which must be finite and far from overflow. */
    public double check(double time, double[] state) {
        double size = Vectors.largest(state);
        if (!(size < OVERFLOWING)) {
            throw Breakdown.blowUp(time);
        }
        return size;
    }

    /** Whether the last step was one of those after which a pause may come. */
    boolean hasJustChecked() {
        return justChecked;
    }

    /** Says that the equations' speeds stay bounded on any true solution, so that a sudden crawl means that it is lost. */
    public void expectEvenPace() {
        expectsEvenPace = true;
    }
}
