package org.holistic.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.choice.ClassicalChoice;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.run.diagnose.Preflight;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.difference.ClassicalScheme;

/**
 * The schemes of a run, derived, checked and compiled. Making a plan writes nothing, and refuses a problem that cannot run.
 * @param compared the closures to run beside the main one
 * @param seconds the time taken to derive and to compile
 */
record Plan(
        Closure closure,
        Contender holistic,
        List<Other> compared,
        Optional<Contender> classical,
        ClassicalScheme.Kind rivalKind,
        Map<String, Double> seconds) {
    /** A closure that is ready to run. */
    record Ready(Closure closure, Contender contender) {}

    /** A compared coupling's name, and its closure unless that was refused. */
    record Other(String name, Optional<Ready> ready) {}

    static Plan of(Problem problem, Messages messages) {
        long start = System.nanoTime();
        Closure closure = derive(problem, messages);
        long derived = System.nanoTime();
        Contender holistic = compile(problem, closure);
        Map<String, Double> seconds = new LinkedHashMap<>();
        seconds.put("derive", (derived - start) / 1e9);
        seconds.put("compile", (System.nanoTime() - derived) / 1e9);
        Preflight.checkStep(problem, holistic.simulation(), messages);
        Optional<ClassicalScheme> rival = Optional.empty();
        Optional<Contender> classical = Optional.empty();
        try {
            rival = problem.reference()
                    .classical()
                    .flatMap(form -> ClassicalChoice.choose(
                            problem, closure.macroscale(), closure.coupling().order(), form));
            classical = rival.map(scheme -> Contender.of(problem, scheme));
        } catch (InputException refusal) {
            messages.warn("no classical scheme: " + Wording.of(refusal));
        }
        List<Other> compared = problem.model().compared().stream()
                .filter(coupling -> !coupling.equals(problem.model().coupling()))
                .map(coupling -> new Other(
                        coupling.name(),
                        prepare(
                                problem.withModel(problem.model().withCoupling(coupling)),
                                messages.about(coupling.name()))))
                .toList();
        return new Plan(
                closure,
                holistic,
                compared,
                classical,
                rival.map(ClassicalScheme::kind).orElse(ClassicalScheme.Kind.DIFFERENCES),
                seconds);
    }

    private static Closure derive(Problem problem, Messages messages) {
        Closure closure = ClosureChoice.choose(problem, messages);
        Preflight.checkClosure(problem, closure, messages);
        return closure;
    }

    private static Contender compile(Problem problem, Closure closure) {
        Contender contender = Contender.of(problem, closure);
        // The subgrid field is needed only at the end, but a refusal of its size must come before the run.
        contender.code().rebuiltQuantities();
        return contender;
    }

    /** Checks a compared closure as the main one is checked, but a refusal is only a warning. */
    private static Optional<Ready> prepare(Problem open, Messages messages) {
        try {
            Problem problem = open.on(open.grid());
            if (problem.model().coupling() instanceof SeriesCoupling series
                    && series.thetaValue().isEmpty()) {
                throw new InputException("closure.theta: a run needs a number");
            }
            Closure closure = derive(problem, messages);
            Contender contender = compile(problem, closure);
            Preflight.checkStep(problem, contender.simulation(), messages);
            return Optional.of(new Ready(closure, contender));
        } catch (InputException refusal) {
            messages.warn("not compared: " + Wording.of(refusal));
            return Optional.empty();
        }
    }
}
