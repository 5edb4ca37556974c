package org.holistic.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.derive.Progress;
import org.holistic.internal.integrate.Integration;
import org.holistic.internal.integrate.Scheme;
import org.holistic.internal.integrate.Stepper;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.stencil.CentredDifferences;
import org.holistic.internal.stencil.CompiledStencil;
import org.holistic.internal.stencil.KernelChoice;
import org.holistic.internal.stencil.Stencil;
import org.holistic.internal.stencil.StencilOperator;
import org.holistic.internal.store.FrameCsv;
import org.holistic.internal.store.RunFolder;
import org.holistic.internal.store.Trajectory;

/** A scheme integrated on the problem's grid, with its frames on disk. */
record CoarseRun(Outcome outcome, Trajectory amplitudes, Trajectory states) {

    static CoarseRun ofClosure(Problem problem, Closure closure, Scheme scheme, RunFolder folder, Progress progress) {
        double[] state = problem.start().state(problem.pde(), problem.grid(), problem.amplitude());
        Stepper stepper = scheme.stepper(problem.stepping(), state, problem.frames());
        String label = "holistic, width " + closure.options().width();
        return run(
                problem,
                "holistic",
                label,
                stepper,
                state,
                problem.frames(),
                UnaryOperator.identity(),
                folder,
                progress);
    }

    /** Finite differences evolve point values; where averages are compared, they come from the same stencil. */
    static CoarseRun ofClassical(Problem problem, Closure closure, Frames frames, RunFolder folder, Progress progress) {
        Grid grid = problem.grid();
        int radius = closure.options().order();
        Scheme scheme = Scheme.of(problem, CentredDifferences.rates(closure.classical(), radius), grid);
        double[] state = problem.start().state(problem.pde(), grid, Amplitude.MIDPOINT);
        List<Symbol.Field> fields = problem.pde().fields();
        List<Stencil.Output> amplitudes = fields.stream()
                .map(field ->
                        new Stencil.Output(CentredDifferences.amplitude(field, problem.amplitude(), radius), field))
                .toList();
        StencilOperator measure = new CompiledStencil(
                        new Stencil(fields, amplitudes, problem.constants(grid)), KernelChoice.TABLE)
                .on(grid.centres());
        UnaryOperator<double[]> measured = values -> {
            double[] result = new double[values.length];
            measure.apply(0, values, result);
            return result;
        };
        String label = "classical, width "
                + (2 * Math.max(radius, scheme.operator().code().radius()) + 1);
        Stepper stepper = scheme.stepper(problem.stepping(), state, problem.frames());
        return run(problem, "classical", label, stepper, state, frames, measured, folder, progress);
    }

    private static CoarseRun run(
            Problem problem,
            String name,
            String label,
            Stepper stepper,
            double[] state,
            Frames frames,
            UnaryOperator<double[]> measure,
            RunFolder folder,
            Progress progress) {
        List<Symbol.Field> fields = problem.pde().fields();
        Trajectory amplitudes = folder.trajectory();
        Trajectory states = fields.equals(problem.pde().state()) ? amplitudes : folder.trajectory();
        Drift drift = new Drift(fields);
        try (FrameCsv csv = folder.csv(name + ".csv", FrameCsv.columns(fields, ""), problem.grid())) {
            Integration.Observer observer = (index, values) -> {
                double[] own = problem.fieldsOf(values);
                double[] measured = measure.apply(own);
                drift.add(own);
                amplitudes.add(measured);
                csv.add(frames.time(index), measured);
                if (states != amplitudes) {
                    states.add(values);
                }
            };
            Integration integration = Integration.run(stepper, state, frames, observer, name, progress);
            return new CoarseRun(
                    new Outcome(label, problem.grid().elements(), integration, drift, Optional.empty()),
                    amplitudes,
                    states);
        }
    }

    Errors errorsAgainst(Trajectory reference, Problem problem) {
        return Errors.between(amplitudes, reference, problem.pde().fields());
    }
}
