package org.holistic.internal.planar;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.holistic.InputException;
import org.holistic.internal.run.diagnose.Preflight;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;

/**
 * The schemes of a run in two dimensions, checked and compiled. Making a plan writes nothing, and refuses a problem that
 * cannot run.
 *
 * @param compared the closures to run beside the main one, by the names of their couplings; nothing for a refused one
 * @param seconds the time taken to compile the main closure
 */
record PlanePlan(
        PlaneContender holistic,
        Map<String, Optional<PlaneContender>> compared,
        Optional<PlaneModel.Rival> rival,
        double seconds) {
    static PlanePlan of(PlaneProblem problem, Messages messages) {

        long start = System.nanoTime();
        PlaneContender holistic = PlaneContender.checkedClosure(problem, messages);
        double seconds = (System.nanoTime() - start) / 1e9;

        Preflight.checkStep(
                problem.stepping(),
                problem.frames(),
                problem.grid().periodic(),
                problem::timeFeatures,
                holistic.stableStep(),
                messages);
        checkReference(problem);
        Map<String, Optional<PlaneContender>> compared = new LinkedHashMap<>();
        for (PlaneModel model : problem.compared()) {
            String name = model.coupling().name();
            if (!model.coupling().equals(problem.model().coupling())) {
                compared.put(
                        name,
                        unlessRefused(
                                () -> PlaneContender.of(problem, model, messages.about(name)),
                                name + ": not compared: ",
                                messages));
            }
        }
        Optional<PlaneModel.Rival> rival = problem.reference()
                .classical()
                .flatMap(
                        form -> unlessRefused(() -> problem.model().rival(problem), "no classical scheme: ", messages));
        return new PlanePlan(holistic, compared, rival, seconds);
    }

    /** The reference is solved last, but a method that the model lacks must be refused before the run. */
    private static void checkReference(PlaneProblem problem) {
        ReferenceOptions.Method method = problem.reference().method();
        if (method != ReferenceOptions.Method.NONE && method != ReferenceOptions.Method.EXACT) {
            problem.model().reference(problem);
        }
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work, String warning, Messages messages) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            messages.warn(warning + Wording.of(refusal));
            return Optional.empty();
        }
    }
}
