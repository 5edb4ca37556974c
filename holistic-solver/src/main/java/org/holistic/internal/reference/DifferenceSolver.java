package org.holistic.internal.reference;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Start;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.Simulation;
import org.holistic.internal.time.StepMonitor;

/** Centred finite differences on a fine grid, through the same compiler and integrators as the closure. */
record DifferenceSolver(Problem problem) implements FineSolver {
    /** Rules of this order are stable on a fine grid, where higher ones need checking. */
    private static final int WALL_ORDER = 4;

    @Override
    public String name() {
        return "finite differences, width " + problem.reference().width();
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.of(
                problem.grid().periodic()
                        ? Fourier.pointsToResolve(problem)
                        : Math.max(32, Math.min(problem.grid().elements(), 2048)));
    }

    /**
     * Richardson's estimate 1 / (2^p - 1). The order p is kept from 2 to 4, since a coarse solve seldom shows a higher one.
     */
    @Override
    public double errorShare() {
        int highest =
                problem.pde().jets().stream().mapToInt(Symbol.Jet::order).max().orElse(0);
        int order = problem.reference().width() + 1 - (highest + 1) / 2 * 2;
        return 1 / (Math.pow(2, Math.max(2, Math.min(4, order))) - 1);
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, StepMonitor monitor) {
        Grid grid = problem.grid().evenly(resolution.points());
        Start start = problem.start().on(grid);
        CentredDifferences differences =
                new CentredDifferences(problem.reference().width() / 2, Spacing.EQUAL);
        Stencil stencil = differences
                .stencil(problem.pde(), CentredDifferences.Form.ADVECTIVE, problem.constants(grid))
                .between(differences
                        .wallRules(problem.pde(), problem.model().geometry().boundary())
                        .upTo(
                                start.singularSides(problem.pde(), problem.constants(grid))
                                                .isEmpty()
                                        ? WALL_ORDER
                                        : WallOrder.LOWEST));
        Simulation simulation =
                Simulation.of(differences.scheme(problem.pde(), grid, stencil, Amplitude.MIDPOINT), start);
        // A size that the user fixed is for comparing costs, so it uses the closure's integrator.
        Stepping.Method method =
                problem.reference().points().isPresent() ? problem.stepping().method() : Stepping.Method.AUTO;
        Stepping stepping = new Stepping(
                method,
                OptionalDouble.empty(),
                resolution.tolerance(),
                problem.stepping().threads());
        Fourier fourier = new Fourier(grid);
        Function<double[], FineField> field = values -> grid.periodic()
                ? fourier.field(fourier.transform(values, Amplitude.MIDPOINT))
                : interpolated(grid, values);
        return simulation.run(
                stepping,
                problem.timeFeatures(),
                frames,
                (index, values) -> observer.frame(index, field.apply(problem.fieldsOf(values))),
                monitor);
    }

    /** The field between the points, by Lagrange interpolation through each point's nearest neighbours. */
    private static FineField interpolated(Grid grid, double[] values) {
        int points = grid.elements();
        double[] nodes =
                IntStream.range(0, Math.min(7, points)).asDoubleStream().toArray();
        PiecewiseField.Values polynomial = (row, point, place) -> {
            int first = Math.max(0, Math.min(points - nodes.length, point - nodes.length / 2));
            return PiecewiseField.interpolate(nodes, values, row * points + first, point - first + place / 2);
        };
        return new PiecewiseField(grid, values.length / points, polynomial, Optional::empty);
    }
}
