package org.holistic.internal.compare;

import org.holistic.InputException;
import org.holistic.internal.choice.ClassicalChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Simulation;
import org.holistic.internal.time.StepMonitor;

/** A coarse scheme on a problem's grid, ready to run, and what it is called. */
public record Contender(Problem problem, String label, Simulation simulation) {
    public static Contender of(Problem problem, Closure closure) {
        return of(
                problem,
                closure.coupling().name() + ", width " + closure.coupling().width(),
                closure.scheme(problem.start(), problem.constants(problem.grid())));
    }

    static Contender of(Problem problem, String label, Scheme scheme) {
        return new Contender(problem, label, Simulation.of(scheme, problem.start()));
    }

    public static Contender of(Problem problem, ClassicalScheme classical) {
        String name = switch (classical.kind()) {
            case DIFFERENCES -> "classical";
            case HARMONIC_MEAN -> "harmonic mean";
            case BACKUS -> "Backus";
            case EFFECTIVE_TENSOR -> "effective tensor";
        };
        return of(problem, name + ", width " + classical.width(), classical.scheme());
    }

    /** The classical scheme of some radius and form, for a problem that has one. */
    public static Contender classical(
            Problem problem, Macroscale macroscale, int radius, CentredDifferences.Form form) {
        return of(
                problem,
                ClassicalChoice.choose(problem, macroscale, radius, form)
                        .orElseThrow(() -> new InputException("no classical scheme takes this problem")));
    }

    public CompiledScheme code() {
        return simulation.code();
    }

    /** Integrates through some of the problem's frames. */
    public Integration run(Frames frames, Integration.Observer observer, StepMonitor monitor) {
        new EquationTraits(problem).limitPace(monitor);
        return simulation.run(problem.stepping(), problem.timeFeatures(), frames, observer, monitor);
    }
}
