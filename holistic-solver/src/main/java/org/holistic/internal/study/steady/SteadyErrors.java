package org.holistic.internal.study.steady;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;

/** Measures steady states against each other, on a problem's grid. */
final class SteadyErrors {
    private final Problem problem;

    /** As in a run, a field that has vanished is judged against a share of its initial size. */
    private final double[] initial;

    SteadyErrors(Problem problem) {
        this.problem = problem;
        initial = problem.initialAmplitudes(problem.domain());
    }

    /** The errors of a run of two frames, the initial data and the state. Where a state is missing, there is only the first. */
    Errors between(Optional<double[]> amplitudes, Optional<double[]> truth) {
        Function<Optional<double[]>, List<double[]>> frames =
                state -> Stream.concat(Stream.of(initial), state.stream()).toList();
        return Errors.between(
                frames.apply(amplitudes), frames.apply(truth), problem.pde().fields(), problem.domain());
    }

    /** The L2 difference, relative to the truth's variation. */
    double between(double[] amplitudes, double[] truth) {
        return between(Optional.of(amplitudes), Optional.of(truth)).last();
    }
}
