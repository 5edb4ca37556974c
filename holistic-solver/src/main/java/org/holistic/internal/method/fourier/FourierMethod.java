package org.holistic.internal.method.fourier;

import java.util.function.UnaryOperator;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.method.Description;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.PairStepper;

/** Fourier collocation on a ring or a torus, with a point for each element. It does not remove aliasing. */
public enum FourierMethod implements Method {
    /** With steps that meet their tolerance by themselves, as those of the coarse schemes do. */
    RIVAL,

    /** With cheaper steps, whose error only a ladder of tolerances shows. */
    REFERENCE;

    /** Whether the coefficients are smooth, and those of the second and higher derivatives are free of the fields. */
    public static boolean suitsTorus(Pde pde) {
        return !pde.mentions(symbol -> Smooth.isRough(symbol) || symbol instanceof Symbol.Material)
                && pde.equations().stream()
                        .allMatch(equation -> Jets.in(equation.rate()).stream()
                                .noneMatch(jet -> jet.order() + jet.yOrder() >= 2
                                        && Calculus.derivative(equation.rate(), jet)
                                                .mentions(Jets::isJet)));
    }

    @Override
    public Simulation discretise(Problem problem, Shape shape, Listener listener) {
        Domain domain = problem.domain().map(axis -> axis.evenly(1)).with(shape);
        SpectralScheme code = new SpectralScheme(problem, domain);
        return Simulation.of(problem, Description.ofSize("spectral", problem, shape), code)
                .steppedBy((stepping, start, interval) -> this == REFERENCE
                        ? new ExponentialStepper(code.modes(), stepping.tolerance())
                        : new PairStepper(code.modes(), stepping.tolerance(), PairStepper.EVALUATIONS));
    }

    /** On a smooth solution its error falls faster than any power. */
    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Shape coarsest(Problem problem) {
        return problem.domain().isLine() ? Shape.line(pointsToResolve(problem)) : quick(Method.super.coarsest(problem));
    }

    /** A number of points on a ring, a power of two, that resolves the initial data to a few parts in a thousand. */
    private static int pointsToResolve(Problem problem) {
        Grid check = problem.grid().evenly(Math.max(256, Math.min(problem.grid().elements(), 1 << 14)));
        double[] truth = problem.start().state(problem.pde(), check, Amplitude.AVERAGE);
        int points = 32;
        for (; points < check.elements(); points *= 2) {
            Fourier fourier = new Fourier(check.withElements(points));
            double[] coarse = problem.start().state(problem.pde(), check.withElements(points), Amplitude.AVERAGE);
            UnaryOperator<double[]> refined =
                    row -> fourier.amplitudes(fourier.spectrum(row, Amplitude.AVERAGE), check, Amplitude.AVERAGE);
            double[] seen = Shape.line(points).mapLines(coarse, 0, check.elements(), refined);
            Vectors.addTo(seen, -1, truth);
            if (Vectors.dot(seen, seen) <= 1e-5 * Vectors.dot(truth, truth)) {
                break;
            }
        }
        return points;
    }

    @Override
    public Shape finer(Problem problem, Shape grid) {
        return quick(grid.scaled(growth(problem)));
    }

    private static Shape quick(Shape wanted) {
        return new Shape(wanted.counts().stream().map(FourierMethod::quickSize).toList());
    }

    /** The least multiple of 4 with no prime factor above 5 that is at least a count. Such sizes transform quickly. */
    private static int quickSize(int count) {
        for (int size = (count + 3) / 4 * 4; ; size += 4) {
            int rest = size;
            for (int factor = 2; factor <= 5; factor++) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1) {
                return size;
            }
        }
    }
}
