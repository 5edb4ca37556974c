package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.choice.ClosureChoice;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.compare.Contender;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.kernel.line.CompiledScheme;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.diagnose.Preflight;
import org.holistic.internal.run.problem.Deriver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Probes;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.symbolic.pde.Equation;

/**
 * A run in one dimension.
 *
 * @param problem what the reader gives, before the run has made its own choices
 */
record LineJob(ProblemReader reader, Problem problem) implements Job {
    @Override
    public Settings settings() {
        return reader.settings();
    }

    @Override
    public Frames frames() {
        return problem.frames();
    }

    @Override
    public Ready begin(Messages messages) {
        return ready(RunChoices.make(reader, problem, messages), messages);
    }

    @Override
    public Ready resume(Path folder, ResultFolder.Claim claim, Messages messages) {
        ResultFolder.earlier(folder, claim)
                .filter(this::hadOtherSamples)
                .ifPresent(earlier -> messages.warn(
                        "the probes' samples now fall at other times, so the closure starts again from t = 0."
                                + " With probes.every, a later end keeps the earlier samples."));
        return ready(RunChoices.stored(folder, claim, reader), messages);
    }

    @Override
    public ClosureOde compile(Messages messages) {
        // A search for the grid may take long, so what the equations show is refused before it.
        if (problem.pde().equations().stream().anyMatch(Equation::isConstraint)) {
            throw ClosureOde.constrained();
        }
        Problem chosen = RunChoices.make(reader, problem, messages).applied(reader, problem);
        Closure closure = ClosureChoice.choose(chosen, messages);
        Preflight.checkClosure(chosen, closure, messages);
        CompiledScheme code = Contender.of(chosen, closure).code();
        return new ClosureOde(
                code.system(),
                code.settled(chosen.start()).orElseGet(() -> code.project(chosen.start())),
                chosen.pde().fields(),
                new Centres(chosen.grid().centres(), new double[0]),
                code::amplitudes);
    }

    private Ready ready(RunChoices choices, Messages messages) {
        Experiment experiment = new Experiment(choices.applied(reader, problem), messages);
        return new Ready(
                choices.notes(settings()),
                (folder, format) -> choices.addedTo(Summary.of(experiment.run(folder, format))));
    }

    /** Whether an earlier run with the same frames took its samples at another rate, as the default may. */
    private boolean hadOtherSamples(ResultFolder.Claim earlier) {
        List<Double> span = earlier.span();
        return !settings().has("probes.every")
                && span.get(1) == frames().every().doubleValue()
                && problem.probes()
                        .filter(probes ->
                                probes.perFrame() != Probes.usualPerFrame(Frames.every(span.get(1), span.get(0))))
                        .isPresent();
    }

    /** A saved closure stays. */
    @Override
    public Job withDeriver(Deriver deriver) {
        return problem.model().deriver() == Deriver.AFRESH
                ? new LineJob(reader, problem.withModel(problem.model().withDeriver(deriver)))
                : this;
    }
}
