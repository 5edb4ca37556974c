package org.holistic.internal.study.steady;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.views.Sampling;

/** A closure's steady state beside the classical scheme's and a reference. */
public record SteadyComparison(
        Problem problem,
        SteadyState closure,
        Optional<SteadyState> classical,
        Optional<SteadyState> fine,
        Optional<Reference> reference) {
    /** Two states further apart than this may be different ones altogether. */
    static final double FAR = 0.1;

    /** The field of a rectangle is written and drawn on about this many points along each axis. */
    private static final int MAP_POINTS = 200;

    /**
     * What the errors are measured against.
     *
     * @param amplitudes those on the problem's grid
     * @param error its own estimated error, or NaN if there is no estimate
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Reference(String label, double[] amplitudes, Function<Points, double[]> values, double error) {}

    /** The relative L2 error of a coarse state's amplitudes, or NaN with no reference. */
    public double error(SteadyState coarse) {
        return errors(coarse).map(errors -> errors.ofSize().last()).orElse(Double.NaN);
    }

    /** The same, relative to the reference's variation about its mean. */
    public double errorOfVariation(SteadyState coarse) {
        return errors(coarse).map(Errors::last).orElse(Double.NaN);
    }

    private Optional<Errors> errors(SteadyState coarse) {
        Optional<double[]> own = Optional.of(coarse.amplitudes(problem.domain()));
        return reference.map(truth -> new SteadyErrors(problem).between(own, Optional.of(truth.amplitudes)));
    }

    /** The closure's state, then those of the classical scheme and the fine solution if they were found. */
    public List<SteadyState> states() {
        return Stream.of(Optional.of(closure), classical, fine)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The grid at whose centres the fields are written and drawn. */
    public Domain fieldGrid() {
        Domain own = problem.domain();
        return own.isLine()
                ? new Domain(
                        Sampling.of(problem, List.of(closure.amplitudes(own))).field())
                : own.map(axis -> axis.subdivided(0, axis.elements(), Math.max(1, MAP_POINTS / axis.elements())));
    }
}
