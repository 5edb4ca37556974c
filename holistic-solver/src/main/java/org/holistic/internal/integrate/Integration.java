package org.holistic.internal.integrate;

import java.util.Optional;
import org.holistic.internal.derive.Progress;
import org.holistic.internal.problem.Frames;

/**
 * How an integration went.
 *
 * @param seconds the time spent stepping, without that spent on frames
 * @param frames the number of frames that it reached
 */
public record Integration(String method, long steps, double seconds, int frames, Optional<Breakdown> breakdown) {

    /** Receives each frame as it is reached. The state is only lent. */
    public interface Observer {
        void frame(int index, double[] state);
    }

    /** Advances the state in place through the frames, or as far as it can be followed. */
    public static Integration run(
            Stepper stepper, double[] state, Frames frames, Observer observer, String task, Progress progress) {
        Watch watch = new Watch(task, frames.endTime(), progress);
        observer.frame(0, state);
        long nanos = 0;
        int reached = 1;
        Optional<Breakdown> breakdown = Optional.empty();
        while (reached < frames.count() && breakdown.isEmpty()) {
            long start = System.nanoTime();
            try {
                stepper.advance(state, frames.time(reached - 1), frames.time(reached), watch);
                watch.check(frames.time(reached), state);
            } catch (Breakdown e) {
                breakdown = Optional.of(e);
            }
            nanos += System.nanoTime() - start;
            if (breakdown.isEmpty()) {
                observer.frame(reached++, state);
            }
        }
        progress.report(task, 1);
        return new Integration(stepper.name(), watch.steps(), nanos / 1e9, reached, breakdown);
    }
}
