package org.holistic.internal.planar;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.scheme.rectangle.PlaneDifferences;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** A scheme on ever finer grids, as a reference. */
public record SchemeReference(String name, PlaneProblem problem, Function<PlaneProblem, CompiledPlane> compiled)
        implements PlaneReference {
    /** About a gigabyte while it is stepped. */
    public static final int MOST_ELEMENTS = 1_100_000;

    /** Splines of a higher degree than the closure's, so that the two do not share their errors; or differences. */
    static SchemeReference of(PlaneProblem problem) {
        int threads = problem.stepping().threads();
        int degree = Math.max(5, Math.min(8, problem.model().coupling().order() + 1));
        int width = problem.reference().width();
        return switch (problem.reference().method()) {
            case SPLINES ->
                new SchemeReference(
                        "fine splines",
                        problem,
                        fine -> CompiledPlane.of(
                                PlaneGalerkin.scheme(fine.equations(), fine.start(), fine.constants(), degree),
                                threads));
            case FINITE_DIFFERENCE ->
                new SchemeReference(
                        "finite differences, width " + width,
                        problem,
                        fine -> CompiledPlane.of(
                                PlaneDifferences.scheme(fine.equations(), fine.start(), fine.constants(), width / 2),
                                threads));
            default ->
                throw new InputException(
                        "reference.method: in two dimensions this problem takes spectral, splines, finite-difference, exact or none");
        };
    }

    /** Each has half as many elements again along an axis. A given size comes after one coarser grid, which estimates its error. */
    @Override
    public List<Domain> grids() {
        Domain own = problem.grid();
        OptionalInt given = problem.reference().points();
        DoubleStream factors = given.isPresent()
                ? DoubleStream.of(1 / 1.5, 1)
                        .map(share -> share * given.getAsInt() / own.x().elements())
                : DoubleStream.iterate(1, factor -> factor * 1.5).limit(6);
        return factors.mapToObj(factor -> own.withElements(scaled(own.x(), factor), scaled(own.y(), factor)))
                .filter(grid -> given.isPresent() || grid.elements() <= MOST_ELEMENTS)
                .toList();
    }

    private static int scaled(Grid grid, double factor) {
        return (int) Math.max(2, Math.round(factor * grid.elements()));
    }

    @Override
    public Solve on(Domain fine, double tolerance) {
        PlaneProblem finer =
                problem.on(fine).withTimes(problem.frames(), problem.stepping().adaptive(tolerance));
        CompiledPlane code = compiled.apply(finer);
        return new Solve() {
            @Override
            public double work() {
                return code.system().operations();
            }

            @Override
            public Integration run(Frames frames, Integration.Observer amplitudes, StepMonitor monitor) {
                return PlaneContender.of(finer, name, code).runMeasuredOn(problem.grid(), frames, amplitudes, monitor);
            }
        };
    }
}
