package org.holistic.internal.diagnose;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** What can go wrong with a series closure on a given problem, apart from its stability. */
public record SeriesChecks(Problem problem, SeriesClosure closure) {
    /** A second difference of the widths' logarithms that no smooth stretch of a usable grid has. */
    private static final double ABRUPT = 0.4;

    /** Whether it has any terms, and the errors that more elements would not remove. */
    void checkTruncation(Listener listener) {
        if (closure.size() == 0) {
            listener.found(new Finding.EmptyClosure());
        }
        Grid grid = problem.grid();
        Constants constants = problem.constants(grid);
        if (problem.pde().hasFunctionOfDerivative()) {
            listener.found(new Finding.SlopeExpanded());
        }
        double lattice = problem.pde().jets().stream()
                .mapToDouble(jet -> constants.value(jet.shift()).norm())
                .reduce(0, Math::max);
        if (lattice > 1.001 * constants.spacing()) {
            listener.found(new Finding.WideLattice(lattice));
        }
        roughPlace().ifPresent(x -> listener.found(new Finding.RoughData(x)));
        if (grid.unequal() && !closure.coupling().takesAnyWidths()) {
            IntStream.range(grid.periodic() ? 0 : 1, grid.elements() - (grid.periodic() ? 0 : 1))
                    .filter(j ->
                            Math.abs(Math.log(grid.width(j - 1) / grid.width(j) * grid.width(j + 1) / grid.width(j)))
                                    > ABRUPT)
                    .findFirst()
                    .ifPresent(j -> listener.found(new Finding.AbruptWidths(grid.centre(j))));
        }
    }

    private OptionalDouble roughPlace() {
        return closure.macroscale().slips(problem.constants(problem.grid()), 1).values().stream()
                .limit(1)
                .flatMapToDouble(slip -> slip.roughPlace(problem.start()).stream())
                .findFirst();
    }

    /** Whether the series leaves out terms of the model that no higher order in gamma would bring in. */
    public boolean leavesOutTerms() {
        boolean truncated = closure.macroscale() instanceof Homogenised
                ? !closure.coupling().truncation().small().isEmpty()
                : !Omissions.of(closure).isEmpty();
        return truncated || roughPlace().isPresent();
    }

    void checkLeadingCoefficients(Conditions conditions, Listener listener) {
        for (SeriesClosure.FieldRule rule : closure.rules()) {
            Polynomial coefficient = rule.split().coefficient();
            Singularities.whereLeadingVanishes(rule.split(), conditions)
                    .ifPresent(x -> listener.found(new Finding.LeadingVanishes(
                            rule.equation().source(),
                            new Printer(Notation.text(closure), false).inline(coefficient),
                            Evaluator.isConstant(coefficient) ? OptionalDouble.empty() : OptionalDouble.of(x),
                            closure.walls().isEmpty())));
        }
    }

    /** A later singularity is only named, since the frames before it are of use. */
    void checkTimes(Conditions conditions, Listener listener) {
        Singularities.firstTime(closure, conditions)
                .ifPresent(time ->
                        listener.found(time == 0 ? new Finding.SingularAtStart() : new Finding.SingularLater(time)));
    }

    /**
     * Checks the rebuilt field at the centres of a finer grid. A smooth field strays from its element's amplitude by half
     * the difference between neighbours, so one that strays much further comes from a series that has failed.
     */
    public void checkSubgrid(Grid where, double[] field, double[] amplitudes, Listener listener) {
        Grid grid = problem.grid();
        int count = grid.elements();
        double size = Arrays.stream(amplitudes).map(Math::abs).reduce(0, Math::max);
        for (int row = 0; row < amplitudes.length / count; row++) {
            int first = row * count;
            double difference = IntStream.range(1, count)
                    .mapToDouble(j -> Math.abs(amplitudes[first + j] - amplitudes[first + j - 1]))
                    .reduce(0, Math::max);
            for (int point = 0; point < where.elements(); point++) {
                int element = grid.locate(where.centre(point));
                boolean inner = grid.periodic() || (element > 0 && element < count - 1);
                double stray = Math.abs(field[row * where.elements() + point] - amplitudes[first + element]);
                if (inner && stray > difference + 0.01 * size + 1e-9) {
                    listener.found(new Finding.SubgridSwings(grid.periodic()));
                    return;
                }
            }
        }
    }
}
