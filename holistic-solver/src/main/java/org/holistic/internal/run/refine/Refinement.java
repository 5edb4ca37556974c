package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.method.Method;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.Scratch;
import org.holistic.internal.time.Frames;

/**
 * Solves the reference finely enough to judge the coarse schemes, and says so when it is not.
 *
 * @param rivals the classical scheme and any compared closures
 */
public record Refinement(Run closure, List<Run> rivals, double tolerance, Scratch scratch, Listener listener) {
    /** Past this share of a scheme's error, the reference cannot judge that scheme. */
    public static final double TOO_COARSE = 0.3;

    /** Errors below this come from time stepping and round-off, and are not worth telling apart. */
    public static final double NEGLIGIBLE = 1e-9;

    /**
     * The reference that was reached.
     *
     * @param error its own estimated error; nothing if it has none, as a formula has not
     */
    public record Reference(Run run, Optional<Errors> error) {}

    /**
     * Whether a reference with some error of its own shows what a scheme's error is. The true error may be their sum. Above 1% that
     * must be sharp, and below it must be within a factor of 3 or within the tolerance.
     */
    public static boolean isConclusive(double error, double ownError, double tolerance) {
        double most = error + ownError;
        return !(most > Errors.ACCEPTABLE ? ownError > TOO_COARSE * error : most > Math.max(3 * error, tolerance));
    }

    /** Nothing, with a finding, if the method is refused, or its coarsest solves would take far more than the budget. */
    public Optional<Reference> solve(Method method, Budget budget) {
        Frames all = closure.problem().frames();
        try {
            // Past the closure's breakdown the PDE's own solution may be singular, and cost any amount.
            Optional<Reference> reference = through(all, method, budget)
                    .or(() -> closure.finished()
                            ? Optional.empty()
                            : through(all.first(closure.lastFrame() + 1), method, budget.renewed()));
            if (reference.isEmpty()) {
                listener.found(new Finding.ReferenceTooCostly());
            }
            return reference;
        } catch (InputException refusal) {
            listener.found(new Finding.ReferenceRefused(refusal));
            return Optional.empty();
        }
    }

    private Optional<Reference> through(Frames frames, Method method, Budget budget) {
        Problem problem = closure.problem();
        Ladder<Run> ladder = Ladder.ofReference(
                problem, method, MethodRuns.ofReference(problem, method, frames, scratch, listener), budget);
        ReferenceCheck check = new ReferenceCheck(closure, rivals, tolerance);
        if (!ladder.climb(check)) {
            return Optional.empty();
        }
        if (check.isAtClosuresGrid(ladder)) {
            // On the closure's own grid a reference may share most of its error, so the step beyond is worth more.
            ladder.with(budget.doubled()).climb(own -> !check.isAtClosuresGrid(own) || check.isMet(own));
        }
        Run run = ladder.best();
        ladder.error()
                .map(error -> check.shortfall(run, error))
                .orElseGet(() -> check.wrongStart(run))
                .ifPresent(listener::found);
        return Optional.of(new Reference(run, ladder.error()));
    }
}
