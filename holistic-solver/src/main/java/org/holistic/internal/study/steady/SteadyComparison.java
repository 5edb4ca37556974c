package org.holistic.internal.study.steady;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.run.problem.Problem;

/** A closure's steady state beside the classical scheme's and a reference. */
public record SteadyComparison(
        Problem problem,
        SteadyState closure,
        Optional<SteadyState> classical,
        Optional<SteadyState> fine,
        Optional<Reference> reference) {
    /** Two states further apart than this may be different ones altogether. */
    static final double FAR = 0.1;
    /**
     * What the errors are measured against.
     *
     * @param error its own estimated error, or NaN if there is no estimate
     */
    public record Reference(String label, FineField field, double error) {}

    /** The relative L2 error of a coarse state's amplitudes, or NaN with no reference. */
    public double error(SteadyState coarse) {
        return reference
                .map(truth -> difference(problem, coarse.amplitudes(), amplitudes(problem, truth.field())))
                .orElse(Double.NaN);
    }

    static double[] amplitudes(Problem problem, FineField field) {
        return field.on(problem.grid(), problem.amplitude());
    }

    /** As in a run, a field that has vanished is judged against a share of its initial size. */
    static double difference(Problem problem, double[] amplitudes, double[] truth) {
        double[] initial = problem.initialAmplitudes();
        return Errors.between(List.of(initial, amplitudes), List.of(initial, truth), problem)
                .last();
    }

    /** The closure's state, then those of the classical scheme and the fine splines if they were found. */
    public List<SteadyState> states() {
        return Stream.of(Optional.of(closure), classical, fine)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The grid at whose centres the fields are written and drawn. */
    public Grid fieldGrid() {
        return Sampling.of(problem, List.of(closure.amplitudes())).field();
    }
}
