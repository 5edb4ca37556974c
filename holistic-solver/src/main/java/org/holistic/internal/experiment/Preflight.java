package org.holistic.internal.experiment;

import java.util.Collection;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.analysis.UniformState;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.derive.Split;
import org.holistic.internal.integrate.Scheme;
import org.holistic.internal.integrate.Watch;
import org.holistic.internal.pde.Jets;
import org.holistic.internal.pde.WallCondition;
import org.holistic.internal.polynomial.Calculus;
import org.holistic.internal.polynomial.Evaluator;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.Stepping;
import org.holistic.internal.stencil.Constants;
import org.holistic.internal.syntax.Numbers;

/** Refuses a run that cannot work, before it writes anything. */
final class Preflight {
    private Preflight() {}

    static void checkClosure(Problem problem, Closure closure, Listener listener) {
        if (closure.size() == 0) {
            throw new InputException("closure.order: the closure is empty, so there is nothing to run");
        }
        Constants constants = problem.constants(problem.grid());
        List<UniformState> samples = problem.start().samples();
        double lattice = problem.pde().jets().stream()
                .mapToDouble(jet -> constants.value(jet.shift()).norm())
                .reduce(0, Math::max);
        if (lattice > 1.001 * constants.spacing()) {
            listener.warn("the lattice reaches " + Numbers.brief(lattice)
                    + ", further than an element is wide. The closure is a series in"
                    + " that distance, so more elements will not make it more accurate; a higher order will.");
        }
        for (WallCondition condition : problem.model().geometry().conditions()) {
            Collection<Polynomial> slopes =
                    Calculus.partials(condition.balance(), Jets::isJet).values();
            if (slopes.stream()
                    .allMatch(slope -> Evaluator.isConstant(slope)
                            && constants.value(slope).isZero())) {
                throw condition
                        .source()
                        .error("with these parameters this says nothing about "
                                + condition.field().name());
            }
        }
        for (Closure.Part part : closure.parts()) {
            checkLeadingCoefficient(closure, part.split(), constants, samples);
            for (UniformState state : samples) {
                Complex rate = state.evaluator(constants)
                        .value(Jets.onUniformFields(closure.macroscale()
                                .equation(part.equation().name())
                                .rate()));
                if (rate.isNaN() || rate.isInfinite()) {
                    throw part.equation()
                            .source()
                            .error("the equation has no finite value on the initial data near x = "
                                    + Numbers.brief(state.x()));
                }
            }
        }
    }

    /** The subgrid field is divided by this coefficient. */
    private static void checkLeadingCoefficient(
            Closure closure, Split split, Constants constants, List<UniformState> samples) {
        List<Complex> values = samples.stream()
                .map(state -> state.evaluator(constants).value(split.coefficient()))
                .toList();
        double largest = values.stream().mapToDouble(Complex::norm).reduce(0, Math::max);
        for (int k = 0; k < values.size(); k++) {
            Complex value = values.get(k);
            if (value.norm() <= 1e-4 * largest
                    || value.multiply(values.get(Math.max(0, k - 1)).conjugate())
                                    .getReal()
                            < 0) {
                String where = Evaluator.isConstant(split.coefficient())
                        ? "with these parameters. Remove that term"
                        : "near x = " + Numbers.brief(samples.get(k).x()) + " at the start. Keep it away from zero";
                throw split.equation()
                        .source()
                        .error("the closure divides by the leading coefficient, "
                                + new Printer(Notation.text(closure), false).inline(split.coefficient())
                                + ", which vanishes "
                                + where + ", or set closure.leading = 0 to interpolate the subgrid field instead");
            }
        }
    }

    static void checkStep(Problem problem, Scheme scheme, Listener listener) {
        Stepping stepping = problem.stepping();
        boolean fixed = stepping.method() == Stepping.Method.RK4;
        double step = stepping.step().orElse(0);
        String past = "time.step: " + Numbers.brief(step)
                + " is past the stability limit of rk4 on this closure, which is " + Numbers.brief(scheme.stableStep());
        if (step > scheme.stableStep() && fixed) {
            throw new InputException(past + ". Take a shorter step, or leave integrator and step to the program");
        } else if (step > scheme.stableStep() && stepping.method() == Stepping.Method.AUTO) {
            listener.warn(past + ", so the steps are chosen adaptively instead.");
        }
        double taken = step > 0 ? step : scheme.stableStep();
        boolean fixedSteps =
                fixed || (stepping.method() == Stepping.Method.AUTO && step > 0 && step <= scheme.stableStep());
        if (fixedSteps && problem.frames().endTime() > Watch.MOST_STEPS * taken) {
            throw new InputException("time.step: a step of " + Numbers.brief(taken) + " needs more than the limit of "
                    + Numbers.brief(Watch.MOST_STEPS) + " steps. Leave integrator and step to the program");
        }
    }
}
