package org.holistic.internal.method.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.Preflight;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.print.ClosureDigest;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** The closure of a coupling on a line, be it a series or splines. */
public record LineClosure(Coupling coupling, Lowering lowering) implements Method {
    /** Binds a derived closure to a grid and to numbers. */
    public interface Lowering {
        Scheme scheme(Closure closure, Start start, Constants constants);
    }

    public LineClosure(Coupling coupling) {
        this(coupling, Closure::scheme);
    }

    @Override
    public Simulation discretise(Problem open, Shape grid, Listener listener) {
        Problem problem = open.withCoupling(coupling).on(grid);
        Closure closure = ClosureChoice.choose(problem, listener);
        Preflight.checkClosure(problem, closure, listener);
        Description description = new Description(
                Description.label(coupling),
                () -> ClosureDigest.of(closure).about(),
                OptionalInt.empty(),
                identity(problem, closure),
                Optional.of(closure));
        return Simulation.of(
                problem, description, lowering.scheme(closure, problem.start(), problem.constants(problem.grid())));
    }

    @Override
    public int order() {
        return 2 * coupling.order();
    }

    /** A series needs whole periods of a medium in each element. */
    @Override
    public Shape nearest(Problem problem, Shape wanted) {
        return problem.grid().unequal()
                ? wanted
                : Shape.line(problem.model()
                        .withCoupling(coupling)
                        .usableElements(problem.grid().withElements(wanted.count(0))));
    }

    /** What a closure's states depend on that the program chose, or that a later end may change. */
    private static Object identity(Problem problem, Closure closure) {
        if (!(closure instanceof SeriesClosure series)) {
            return List.of(
                    closure.coupling().name(),
                    closure.coupling().order(),
                    problem.grid().elements(),
                    problem.frames().every());
        }
        List<Object> choices = new ArrayList<>(List.of(
                series.coupling().theta().orElse(Polynomial.ZERO),
                series.walls().stream().map(Wall::order).toList(),
                problem.frames().every()));
        series.coupling().options().leading().ifPresent(choices::add);
        return choices;
    }
}
