package org.holistic.internal.method.difference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.closure.LineClosure;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.difference.ClassicalScheme;

/** What a user would run on a line instead of a closure: centred differences, with any medium averaged. */
public record ClassicalRival(int radius, CentredDifferences.Form form) implements Method {
    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.on(grid);
        Macroscale macroscale =
                problem.model().derive(problem.model().coupling(), listener).macroscale();
        ClassicalScheme classical = ClassicalChoice.choose(problem, macroscale, radius, form)
                .orElseThrow(() -> new InputException(
                        "there is no usual one for an equation of this order whose coefficients jump"));
        String inForm = CentredDifferences.hasForms(macroscale.limit()) ? ", in " + form.spelling() + " form" : "";
        String about = switch (classical.kind()) {
            case DIFFERENCES -> "finite differences of the same width" + inForm;
            case HARMONIC_MEAN -> "the harmonic mean" + inForm;
            case BACKUS -> "Backus averaging on the same grid";
        };
        String name = switch (classical.kind()) {
            case DIFFERENCES -> "classical";
            case HARMONIC_MEAN -> "harmonic mean";
            case BACKUS -> "Backus";
        };
        List<Integer> wallOrders = classical.scheme() instanceof StencilScheme stencil
                ? stencil.evolution().walls().stream().map(Wall::order).toList()
                : List.of();
        Object identity = List.of(wallOrders, problem.frames().every());
        String label = name + ", width " + classical.width();
        Description description = new Description(label, () -> about, OptionalInt.empty(), identity, Optional.empty());
        return Simulation.of(problem, description, classical.scheme());
    }

    @Override
    public int order() {
        return 2 * radius;
    }

    /** The rival of a series solves the same limit of a medium, and so takes the same grids. */
    @Override
    public Shape nearest(Problem problem, Shape wanted) {
        return new LineClosure(problem.model().coupling()).nearest(problem, wanted);
    }
}
