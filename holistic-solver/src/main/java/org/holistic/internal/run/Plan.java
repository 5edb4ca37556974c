package org.holistic.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.diagnose.Preflight;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.problem.Problem;

/**
 * The methods of a run, checked and compiled. Making a plan writes nothing, and refuses a problem that cannot run.
 *
 * @param compared the closures to run beside the main one, by the names of their couplings; nothing for one that was refused
 * @param seconds the time taken to derive and to compile the main closure
 */
record Plan(
        Simulation holistic,
        Map<String, Optional<Simulation>> compared,
        Optional<Simulation> classical,
        Optional<Method> reference,
        Map<String, Double> seconds) {
    static Plan of(Problem given, Listener listener) {
        Deriver.Remembering deriver = new Deriver.Remembering(given.model().deriver());
        Problem problem = given.withModel(given.model().withDeriver(deriver));
        long start = System.nanoTime();
        Simulation holistic = closure(problem, listener);
        Map<String, Double> seconds = new LinkedHashMap<>();
        seconds.put("derive", deriver.seconds());
        seconds.put("compile", (System.nanoTime() - start) / 1e9 - deriver.seconds());
        Optional<Method> reference = Methods.reference(problem);
        Coupling own = problem.model().coupling();
        Optional<Simulation> classical = problem.reference()
                .classical()
                .flatMap(form -> unlessRefused(
                        () -> ready(Methods.rival(problem, own.order(), form), problem, listener),
                        listener,
                        Finding.NoClassicalScheme::new));
        Map<String, Optional<Simulation>> compared = new LinkedHashMap<>();
        for (Coupling other : problem.model().compared()) {
            if (!other.equals(own)) {
                Listener named = listener.heard(finding -> new Finding.OfCompared(other.name(), finding));
                compared.put(
                        other.name(),
                        unlessRefused(
                                () -> closure(problem.withCoupling(other), named), named, Finding.NotCompared::new));
            }
        }
        return new Plan(holistic, compared, classical, reference, seconds);
    }

    private static Simulation closure(Problem problem, Listener listener) {
        Simulation closure = ready(Methods.closure(problem), problem, listener);
        Preflight.checkStep(
                problem, closure.code().system(), closure.stableStep().get(), listener);
        return closure;
    }

    /** The start and the subgrid field are needed only later, but a refusal of either must come before the run. */
    private static Simulation ready(Method method, Problem problem, Listener listener) {
        Simulation simulation = method.discretise(problem, problem.domain().shape(), listener);
        requireNonNull(simulation.start().get());
        simulation.code().fluxes();
        return simulation;
    }

    private static Optional<Simulation> unlessRefused(
            Supplier<Simulation> work, Listener listener, Function<InputException, Finding> finding) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            listener.found(finding.apply(refusal));
            return Optional.empty();
        }
    }
}
