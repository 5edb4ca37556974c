package org.holistic.internal.planar;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.holistic.internal.compare.Drift;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Runaway;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/**
 * A scheme integrated on the problem's grid.
 *
 * @param last the state in the last frame that it reached
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record PlaneRun(PlaneContender contender, Outcome outcome, List<double[]> amplitudes, double[] last) {
    /** Adds the frames to a list, and writes them, as they come. */
    static PlaneRun of(
            PlaneContender contender,
            List<double[]> amplitudes,
            BiConsumer<Double, double[]> writer,
            StepMonitor monitor) {
        PlaneProblem problem = contender.problem();
        Drift drift = new Drift(problem.pde().fields(), problem.grid()::share);
        double[] last = contender.start().clone();
        Integration integration = contender.run(
                problem.frames(),
                (index, state) -> {
                    double time = problem.frames().time(index);
                    double[] measured = contender.code().amplitudes(problem.grid(), problem.amplitude(), time, state);
                    drift.add(measured, measured);
                    amplitudes.add(measured);
                    writer.accept(time, measured);
                    System.arraycopy(state, 0, last, 0, last.length);
                },
                monitor);
        return new PlaneRun(
                contender,
                new Outcome(
                        contender.label(), contender.code().system().points(), integration, drift, Optional.empty()),
                amplitudes,
                last);
    }

    /** The additions and multiplications that it took. */
    double work() {
        return contender.work(outcome.integration());
    }

    /** The outcome, with its errors if there is a reference. A solution that has run away counts as blown up. */
    Outcome judgedBy(Optional<List<double[]>> reference, Optional<Estimate> estimate) {
        PlaneProblem problem = contender.problem();
        return new Runaway(
                        problem.frames(),
                        List.of(problem.grid().x(), problem.grid().y()))
                .judge(outcome, amplitudes, reference, estimate)
                .withErrors(reference.map(frames -> problem.errors(amplitudes, frames)));
    }
}
