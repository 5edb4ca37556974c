package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.time.Frames;

/**
 * A problem that has been read, as a run sees it.
 *
 * @param problem what the reader gives, before the run has made its own choices
 */
public record Job(ProblemReader reader, Problem problem) {
    /**
     * A run that has made its choices and has been checked.
     *
     * @param notes those choices, to be stored with it
     */
    record Ready(RunChoices choices, JsonValue notes, Experiment experiment) {}

    /** Each data file gives one note, which says how it was read. */
    public static Job read(Settings settings, Consumer<String> warnings, Consumer<String> notes) {
        ProblemReader reader = new ProblemReader(settings, DefaultCoupling.AUTO, warnings, notes);
        return new Job(reader, reader.problem());
    }

    Settings settings() {
        return reader.settings();
    }

    Frames frames() {
        return problem.frames();
    }

    /** Makes the run's own choices. */
    Ready begin(Messages messages) {
        return ready(RunChoices.make(this, messages), messages);
    }

    /** Takes those of the earlier run in a folder. */
    Ready resume(Path folder, ResultFolder.Claim claim, Messages messages) {
        ResultFolder.earlier(folder, claim)
                .filter(this::hadOtherSamples)
                .ifPresent(earlier -> messages.warn(
                        "the probes' samples now fall at other times, so the closure starts again from t = 0."
                                + " With probes.every, a later end keeps the earlier samples."));
        return ready(StoredRun.choices(ResultFolder.notes(folder, claim), this), messages);
    }

    /** The same run on another grid. */
    Ready on(GridChoice grid, Ready earlier, Messages messages) {
        return ready(new RunChoices(earlier.choices().coupling(), Optional.of(grid)), messages);
    }

    private Ready ready(RunChoices choices, Messages messages) {
        return new Ready(
                choices, choices.notes(settings()), new Experiment(choices.applied(this), choices.grid(), messages));
    }

    /** The closure that a run would begin with, for someone else to integrate. It refuses constraints. */
    public ClosureOde compile(Messages messages) {
        // A search for the grid may take long, so what the equations show is refused before it.
        if (problem.pde().equations().stream().anyMatch(Equation::isConstraint)) {
            throw ClosureOde.constrained();
        }
        Problem chosen = RunChoices.make(this, messages).applied(this);
        return new ClosureOde(
                Methods.closure(chosen).discretise(chosen, chosen.domain().shape(), messages));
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

    /** The same job, whose closure comes from elsewhere unless it is a saved one. */
    Job withDeriver(Deriver deriver) {
        return problem.model().deriver() == Deriver.AFRESH
                ? new Job(reader, problem.withModel(problem.model().withDeriver(deriver)))
                : this;
    }
}
