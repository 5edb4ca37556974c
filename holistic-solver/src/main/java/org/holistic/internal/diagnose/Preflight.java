package org.holistic.internal.diagnose;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.symbolic.features.Features;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepping;

/** Finds what would keep a run from working, before it writes anything. */
public final class Preflight {
    private static final int MOST_PIECES = 100_000;

    private Preflight() {}

    public static void checkClosure(Problem problem, Closure closure, Listener listener) {
        Optional<SeriesChecks> series =
                closure instanceof SeriesClosure own ? Optional.of(new SeriesChecks(problem, own)) : Optional.empty();
        Conditions conditions = Conditions.of(problem);
        series.ifPresent(checks -> checks.checkTruncation(listener));
        checkBoundary(problem, conditions.constants(), listener);
        if (series.isEmpty() && !problem.model().geometry().boundary().isPlainFor(problem.pde())) {
            for (WallPlan wall : problem.weak(problem.grid()).walls()) {
                wall.spare().forEach(condition -> listener.found(new Finding.SpareCondition(condition)));
                if (!wall.inflow().blended().isEmpty()) {
                    listener.found(new Finding.OpenWall(wall.side()));
                }
            }
        }
        series.ifPresent(checks -> checks.checkLeadingCoefficients(conditions, listener));
        checkRates(closure.macroscale().limit(), conditions, listener);
        series.ifPresent(checks -> checks.checkTimes(conditions, listener));
    }

    private static void checkBoundary(Problem problem, Constants constants, Listener listener) {
        for (WallCondition condition : problem.model().geometry().conditions()) {
            Collection<Polynomial> slopes =
                    Calculus.partials(condition.balance(), Jets::isJet).values();
            if (slopes.stream()
                    .allMatch(slope -> Evaluator.isConstant(slope)
                            && constants.value(slope).isZero())) {
                listener.found(new Finding.EmptyCondition(condition));
            }
        }
    }

    private static void checkRates(Pde pde, Conditions conditions, Listener listener) {
        List<UniformState> samples = conditions.start().samples();
        // A constrained field has no values yet.
        for (Equation equation :
                pde.equations().stream().anyMatch(Equation::isConstraint) ? List.<Equation>of() : pde.equations()) {
            Polynomial uniform = Jets.onUniformFields(equation.rate());
            samples.stream()
                    .filter(state -> !Double.isFinite(state.evaluator(conditions.constants())
                            .value(uniform)
                            .norm()))
                    .findFirst()
                    .ifPresent(state -> listener.found(new Finding.InfiniteRate(equation.source(), state.x())));
        }
    }

    /** Checks the problem's way of stepping against a scheme's system, and its stability limit. */
    public static void checkStep(Problem problem, OdeSystem system, double stableStep, Listener listener) {
        Stepping stepping = problem.stepping();
        Frames frames = problem.frames();
        boolean fixed = stepping.method() == Stepping.Integrator.RK4;
        boolean exponential = stepping.method() == Stepping.Integrator.ETDRK4;
        boolean open = stepping.method() == Stepping.Integrator.AUTO;
        if (system.hasConstraints()) {
            if (!open
                    && stepping.method() != Stepping.Integrator.ROSENBROCK
                    && stepping.method() != Stepping.Integrator.RADAU) {
                listener.found(new Finding.ConstraintsNeedImplicitSteps());
            }
            return;
        }

        if (exponential && !problem.domain().periodic()) {
            listener.found(new Finding.ExponentialNeedsRing());
        }
        double step = stepping.step().orElse(0);
        if (step > stableStep && (fixed || open)) {
            listener.found(
                    fixed ? new Finding.StepUnstable(step, stableStep) : new Finding.StepReplaced(step, stableStep));
        }
        double taken = step > 0 ? step : stableStep;
        boolean fixedSteps = fixed || (step > 0 && (exponential || (open && step <= stableStep)));
        if (fixedSteps && frames.endTime() > StepMonitor.MOST_STEPS * taken) {
            listener.found(new Finding.TooManySteps(taken));
        } else if (fixedSteps) {
            checkEvents(
                    problem.timeFeatures(),
                    frames,
                    step > 0 ? step : Math.min(stableStep, frames.every().doubleValue() / 10),
                    listener);
        }
    }

    /** Names the shortest piece of time that a formula needs, if the step is longer. Periodic forcing shows that early. */
    private static void checkEvents(Features events, Frames frames, double step, Listener listener) {
        double[] shortest = {0, Double.POSITIVE_INFINITY};
        int[] budget = {MOST_PIECES};
        double end = frames.endTime();
        events.forEachPiece(0, end, (from, to) -> {
            if (to - from < Math.min(shortest[1], end * (1 - 1e-9))) {
                shortest[0] = from;
                shortest[1] = to - from;
            }
            return budget[0]-- > 0;
        });
        if (shortest[1] < Math.min(step, frames.every().doubleValue()) / 2) {
            listener.found(new Finding.StepSpansEvent(step, shortest[0], shortest[1]));
        }
    }
}
