package org.holistic.internal.method.fourier;

import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Shape;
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

    /** On a ring with cheaper steps, whose error only a ladder of tolerances shows. */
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
        Description description = Description.ofSize("spectral", problem, shape);
        if (!domain.isLine()) {
            return Simulation.of(
                    problem,
                    description,
                    new SpectralTorus(
                            problem.pde(),
                            domain,
                            problem.constants(domain.x()),
                            problem.stepping().threads()));
        }
        SpectralRing ring = new SpectralRing(problem, domain);
        return Simulation.of(problem, description, ring)
                .steppedBy((stepping, start, interval) -> this == REFERENCE
                        ? new ExponentialStepper(ring.modes(), stepping.tolerance())
                        : new PairStepper(ring.modes(), stepping.tolerance(), PairStepper.EVALUATIONS));
    }

    /** On a smooth solution its error falls faster than any power. */
    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Shape coarsest(Problem problem) {
        return problem.domain().isLine()
                ? Shape.line(Fourier.pointsToResolve(problem))
                : quick(Method.super.coarsest(problem));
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
