package org.holistic.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.compare.Beside;
import org.holistic.internal.compare.CoarseRun;
import org.holistic.internal.compare.Compared;
import org.holistic.internal.compare.Comparison;
import org.holistic.internal.compare.Errors;
import org.holistic.internal.compare.Estimate;
import org.holistic.internal.compare.FineRun;
import org.holistic.internal.compare.FrontCheck;
import org.holistic.internal.compare.Outcome;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.views.PlaneViews;
import org.holistic.internal.run.views.ProbeSamples;
import org.holistic.internal.run.views.ViewRecorder;
import org.holistic.internal.run.wording.Messages;

/** Runs a problem: derive, compile, integrate, compare. */
public final class Experiment {
    /** Matches every file that a run and its report may write. */
    private static final String FILES = "(holistic|classical|reference|" + String.join("|", Couplings.names())
            + ")(\\.csv|_[^/]+\\.npy)|[tx]\\.npy|(field|probes|window)\\.csv|summary\\.json"
            + "|views\\.bin|report\\.html|(error|medium)\\.png|(spacetime|profiles|microscale|probes)-[^/]+\\.png|"
            + PlaneViews.FILES;

    private final Problem problem;
    private final WarningLog warnings;
    private final Messages messages;
    private final Plan plan;

    /** Derives and compiles, and refuses a problem that cannot run. It writes nothing. */
    public Experiment(Problem problem, Messages outer) {
        this.problem = problem;
        warnings = new WarningLog(outer);
        messages = warnings.messages();
        plan = Plan.of(problem, messages);
    }

    /** A run's claim to a folder, given the fingerprint of its problem. */
    public static ResultFolder.Claim claim(String fingerprint, List<Double> span) {
        return new ResultFolder.Claim("run", fingerprint, span, FILES);
    }

    /** Writes the frames as it goes. Each scheme goes as far as it can, whatever becomes of the others. */
    public Comparison run(ResultFolder folder, FrameWriter.Format format) {
        Stages stages = new Stages(problem, plan, folder, format, messages);
        Optional<ProbeStages> probes = problem.probes().map(given -> new ProbeStages(problem, given, folder, messages));
        CoarseRun closure;
        Map<String, CoarseRun> compared;
        Optional<CoarseRun> classical;
        try (Beside<Optional<CoarseRun>> rival =
                new Beside<>(problem.stepping().threads(), stages::integrateClassical)) {
            closure = stages.integrateClosure(probes);
            compared = stages.integrateCompared();
            classical = rival.result();
        }
        Sampling sampling = Sampling.of(problem, closure.amplitudes());
        Optional<FineRun> reference = stages.solveReference(sampling, closure, compared.values(), classical);
        Optional<Estimate> estimate = stages.estimateError(closure, reference);
        Optional<ProbeSamples> samples = probes.map(recorded -> recorded.samples(reference));
        stages.checkSubgrid(sampling, closure);
        Comparison comparison = compare(closure, compared, classical, reference, estimate);
        ViewRecorder.record(comparison, sampling, closure, compared, classical, reference, samples, folder);
        return comparison;
    }

    private Comparison compare(
            CoarseRun closure,
            Map<String, CoarseRun> compared,
            Optional<CoarseRun> classical,
            Optional<FineRun> reference,
            Optional<Estimate> estimate) {

        Optional<Outcome> rival = classical.map(run -> run.judgedBy(reference, estimate));
        rival.flatMap(Outcome::breakdown)
                .ifPresent(breakdown -> messages.found(new Finding.ClassicalBrokeDown(breakdown)));
        Outcome judged = closure.judgedBy(reference, estimate);
        Optional<Errors> errors = judged.errors().or(() -> estimate.flatMap(Estimate::errors));
        Optional<Finding.UnresolvedFront> front = new FrontCheck(closure, judged, errors, reference, messages).find();
        front.ifPresent(messages::found);
        return new Comparison(
                problem,
                plan.closure(),
                plan.holistic().simulation(),
                judged,
                plan.compared().stream()
                        .map(other -> new Compared(
                                other.name(),
                                Optional.ofNullable(compared.get(other.name()))
                                        .map(run -> run.judgedBy(reference, estimate))))
                        .toList(),
                rival,
                plan.rivalKind(),
                reference.map(FineRun::outcome),
                estimate,
                front,
                plan.seconds(),
                warnings.all());
    }
}
