package org.holistic.internal.method.composite;

import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.Correctors;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.syntax.Numbers;

/** The closure of a periodic composite: splines for its effective equation with the dispersive terms. */
public record CompositeClosure(CompositeEquation composite, Coupling coupling) implements Method {
    public CompositeClosure {
        if (!(coupling instanceof SmoothCoupling)) {
            throw new InputException("closure.coupling: a composite in two dimensions takes only the smooth coupling");
        } else if (coupling.order() < 2 || coupling.order() > SmoothCoupling.HIGHEST_ORDER) {
            throw new InputException(
                    "closure.order: a composite takes splines of a degree from 2 to " + SmoothCoupling.HIGHEST_ORDER);
        } else if (coupling.amplitude() != Amplitude.AVERAGE) {
            throw new InputException("closure.amplitude: in a composite the amplitudes are averages");
        }
    }

    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.on(grid);
        composite.check(problem.domain());
        Correctors correctors = composite.effective().correctors();
        CompiledScheme code = new CompositeSchemes(composite, problem)
                .compiled(DispersiveClosure.of(composite.effective()), coupling.order());
        return Simulation.of(
                problem,
                Description.of(Description.label(coupling), problem, grid).saying(about()),
                new ShiftedStart(code, correctors.shift(0), correctors.shift(1)));
    }

    @Override
    public int order() {
        return 2 * coupling.order();
    }

    private String about() {
        QuadraticForm tensor = composite.effective().tensor().value();
        return "Smooth closure of order " + coupling.order()
                + " for a periodic composite. This is a Galerkin method, not the"
                + " paper's. Products of B-splines in x and in y solve the effective equation with its dispersive terms of fourth"
                + " order. The effective tensor has xx = " + Numbers.rounded(tensor.xx(), 6) + ", xy = "
                + Numbers.rounded(
                        DispersiveClosure.leading(composite.effective())
                                .tensor()
                                .xy(),
                        6) + " and yy = "
                + Numbers.rounded(tensor.yy(), 6)
                + ", with an estimated error of "
                + Numbers.rounded(composite.effective().tensor().error(), 1) + ".";
    }
}
