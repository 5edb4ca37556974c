package org.holistic.internal.method.composite;

import java.util.HashMap;
import java.util.Map;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.polynomial.Symbol;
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

        CompiledScheme code = new CompositeSchemes(composite, problem)
                .compiled(DispersiveClosure.of(composite.effective()), coupling.order());
        return Simulation.of(
                problem,
                Description.of(Description.label(coupling), problem, grid).saying(about()),
                code,
                shifted(problem.start()));
    }

    /**
     * The data a little way off. Where the capacity is not symmetric about the cell, the heat or momentum of smooth data settles so
     * that the cells' averages move by a fixed share of a period.
     */
    private Start shifted(Start data) {
        Domain grid = data.domain();
        double alongX = composite.effective().correctors().shift(0);
        double alongY = composite.effective().correctors().shift(1);
        Map<Symbol.Field, Surface> moved = new HashMap<>(data.surfaces());
        moved.replaceAll((quantity, surface) -> Surface.of(
                (x, y) -> surface.at(inside(grid.x(), x + alongX), inside(grid.y(), y + alongY)),
                surface.detail().shifted(alongX, alongY)));
        return new Start(grid, moved);
    }

    /** The nearest place within the domain, and just off a wall, where the data may have no value. */
    static double inside(Grid grid, double place) {
        double margin = 1e-6 * grid.spacing();
        return grid.periodic()
                ? grid.wrapped(place)
                : Math.max(grid.from() + margin, Math.min(grid.to() - margin, place));
    }

    @Override
    public int order() {
        return 2 * coupling.order();
    }

    private String about() {
        QuadraticForm tensor = composite.effective().tensor().value();
        double xy = DispersiveClosure.leading(composite.effective()).tensor().xy();
        return "Smooth closure of order " + coupling.order()
                + " for a periodic composite. This is a Galerkin method, not the"
                + " paper's. Products of B-splines in x and in y solve the effective equation with its dispersive terms of fourth"
                + " order. The effective tensor has xx = " + Numbers.rounded(tensor.xx(), 6) + ", xy = "
                + Numbers.rounded(xy, 6) + " and yy = " + Numbers.rounded(tensor.yy(), 6)
                + ", with an estimated error of "
                + Numbers.rounded(composite.effective().tensor().error(), 1) + ".";
    }
}
