package org.holistic.internal.time;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * How an integration went.
 *
 * @param evaluations its work, in evaluations of the rates
 * @param seconds the time spent stepping, without that spent on frames
 * @param frames the number of frames that it reached
 * @param resumed whether some of the work came from a journal, and so is not in the seconds
 */
public record Integration(
        String method,
        long steps,
        double evaluations,
        double seconds,
        int frames,
        boolean resumed,
        Optional<Breakdown> breakdown) {
    /** Receives each frame as it is reached. The state is overwritten after the call, so copy it to keep it. */
    public interface Observer {
        void frame(int index, double[] state);
    }

    /** The same integration, found afterwards to have blown up. */
    public Integration blownUpAt(double time) {
        return new Integration(
                method, steps, evaluations, seconds, frames, resumed, Optional.of(Breakdown.blowUp(time)));
    }

    /** The same integration, with its frames counted in another way. */
    public Integration withFrames(int count) {
        return new Integration(method, steps, evaluations, seconds, count, resumed, breakdown);
    }

    /** Advances the state in place through the frames, or as far as it can be followed. */
    public static Integration run(
            Stepper stepper, double[] state, Frames frames, Observer observer, StepMonitor monitor) {
        Journal journal = monitor.journal();
        observer.frame(0, state);
        int reached = 1;
        for (;
                reached < frames.count()
                        && recall(stepper, monitor, journal.read(reached, false, frames.time(reached), state));
                reached++) {
            observer.frame(reached, state);
        }
        boolean resumed = (reached < frames.count()
                        && recall(stepper, monitor, journal.read(reached, true, frames.time(reached), state)))
                || reached > 1;
        long nanos = 0;
        Optional<Breakdown> breakdown = Optional.empty();
        while (reached < frames.count() && breakdown.isEmpty()) {
            int frame = reached;
            double time = frames.time(frame);
            Consumer<Boolean> record = paused ->
                    journal.write(frame, paused, time, new Journal.Entry(monitor.memory(), stepper.memory()), state);
            monitor.onPause(() -> record.accept(true));
            double from = frames.time(frame - 1);
            long start = System.nanoTime();
            try {
                stepper.advance(state, from, time, monitor);
                monitor.check(time, state);
            } catch (Breakdown e) {
                breakdown = Optional.of(e);
            }
            nanos += System.nanoTime() - start;
            if (breakdown.isEmpty()) {
                record.accept(false);
                observer.frame(reached++, state);
            }
        }
        monitor.report(1);
        return new Integration(
                stepper.name(), monitor.steps(), monitor.evaluations(), nanos / 1e9, reached, resumed, breakdown);
    }

    private static boolean recall(Stepper stepper, StepMonitor monitor, Optional<Journal.Entry> entry) {
        entry.ifPresent(found -> {
            monitor.recall(found.monitor());
            if (found.stepper().length > 0) {
                stepper.recall(found.stepper());
            }
        });
        return entry.isPresent();
    }
}
