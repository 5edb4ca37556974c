package org.holistic.internal.reference;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.derive.Progress;
import org.holistic.internal.integrate.Integration;
import org.holistic.internal.integrate.Scheme;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.Stepping;
import org.holistic.internal.stencil.CentredDifferences;

/** Centred finite differences on a fine grid, through the same compiler and integrators as the closure. */
record DifferenceSolver(Problem problem) implements FineSolver {
    @Override
    public String name() {
        return "finite differences, width " + problem.reference().width();
    }

    @Override
    public OptionalInt fewestPoints() {
        return OptionalInt.of(Fourier.pointsToResolve(problem));
    }

    /** Richardson's estimate, at no more than fourth order, since a coarse solve seldom shows a higher one yet. */
    @Override
    public double errorShare() {
        int highest =
                problem.pde().jets().stream().mapToInt(Symbol.Jet::order).max().orElse(0);
        int order = problem.reference().width() + 1 - (highest + 1) / 2 * 2;
        return 1 / (Math.pow(2, Math.max(2, Math.min(4, order))) - 1);
    }

    @Override
    public Integration solve(Resolution resolution, Frames frames, Observer observer, Progress progress) {
        Grid grid = problem.grid().withElements(resolution.points());
        Scheme scheme = Scheme.of(
                problem,
                CentredDifferences.rates(problem.pde(), problem.reference().width() / 2),
                grid);
        double[] state = problem.start().state(problem.pde(), grid, Amplitude.MIDPOINT);
        // A size that the user fixed asks for a fair race, so it takes the closure's integrator.
        Stepping.Method method =
                problem.reference().points().isPresent() ? problem.stepping().method() : Stepping.Method.AUTO;
        Stepping stepping = new Stepping(method, OptionalDouble.empty(), resolution.tolerance());
        Fourier fourier = new Fourier(grid);
        return Integration.run(
                scheme.stepper(stepping, state, frames),
                state,
                frames,
                (index, values) -> observer.frame(
                        index, fourier.field(fourier.transform(problem.fieldsOf(values), Amplitude.MIDPOINT))),
                "reference",
                progress);
    }
}
