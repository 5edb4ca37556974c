package org.holistic.internal.method;

import java.util.List;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.kernel.PlainSystem;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;

/** A solution that is known at any time without stepping. As a scheme it has an empty state. */
public abstract class ClosedForm implements CompiledScheme, Stepper {
    private final Domain domain;

    protected ClosedForm(Domain domain) {
        this.domain = domain;
    }

    public final Simulation simulation(Problem problem, Description description) {
        return Simulation.of(problem, description, this).steppedBy((stepping, start, interval) -> this);
    }

    @Override
    public final Domain domain() {
        return domain;
    }

    @Override
    public final OdeSystem system() {
        return new PlainSystem(List.of(), Shape.line(0), 0, 0, (time, state, rates) -> {});
    }

    @Override
    public final double[] project(Start data) {
        return new double[0];
    }

    @Override
    public final void advance(double[] state, double from, double to, StepMonitor monitor) {
        monitor.report(to / monitor.end());
    }

    @Override
    public final double[] memory() {
        return new double[0];
    }

    @Override
    public final void recall(double[] memory) {}
}
