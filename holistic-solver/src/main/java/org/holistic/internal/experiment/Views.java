package org.holistic.internal.experiment;

import java.util.Arrays;
import java.util.List;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.store.Trajectory;

/**
 * What the pictures show of one solution.
 *
 * @param coarse the amplitudes on the closure's grid, through time
 * @param fine the field itself, through time; empty for the closure
 * @param profiles the field inside the elements at a few times, the last frame among them
 */
public record Views(List<Snapshot> coarse, List<Snapshot> fine, List<Snapshot> profiles) {

    static List<Snapshot> coarse(Problem problem, Sampling sampling, Trajectory trajectory) {
        return Arrays.stream(sampling.pictureFrames())
                .filter(frame -> frame < trajectory.count())
                .mapToObj(frame -> new Snapshot(
                                problem.pde().fields(),
                                problem.frames().time(frame),
                                problem.grid(),
                                trajectory.frame(frame))
                        .thinned(Sampling.PICTURE_COLUMNS))
                .toList();
    }
}
