package org.holistic.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.assess.FrontCheck;
import org.holistic.internal.run.assess.Runaway;
import org.holistic.internal.run.assess.SharedErrors;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Estimate;
import org.holistic.internal.run.refine.GridSearch;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.refine.Refinement;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.views.PlaneViews;
import org.holistic.internal.run.views.ProbeSamples;
import org.holistic.internal.run.views.ViewRecorder;
import org.holistic.internal.run.wording.Messages;

/** Runs a problem on a line or a rectangle: compile, integrate, compare. */
public final class Experiment {
    /** Matches every file that a run and its report may write. */
    private static final String FILES = "(holistic|classical|reference|" + String.join("|", Couplings.names())
            + ")(\\.csv|_[^/]+\\.npy)|[tx]\\.npy|(field|probes|window)\\.csv|summary\\.json"
            + "|views\\.bin|report\\.html|(error|medium)\\.png|(spacetime|profiles|microscale|probes)-[^/]+\\.png|"
            + PlaneViews.FILES;

    private final Optional<GridChoice> grid;
    private final List<Finding> findings = new ArrayList<>();
    private final Listener listener;
    private final Plan plan;

    /** The reference of the last run. */
    private Optional<Run> judge = Optional.empty();

    /**
     * Derives and compiles, and refuses a problem that cannot run. It writes nothing.
     *
     * @param grid the outcome of the search that gave the problem its grid, if one did
     */
    public Experiment(Problem problem, Optional<GridChoice> grid, Messages messages) {
        this.grid = grid;
        listener = Listener.of(messages, finding -> {
            messages.found(finding);
            findings.add(finding);
        });
        plan = Plan.of(problem, listener);
    }

    /** A run's claim to a folder, given the fingerprint of its problem. */
    public static ResultFolder.Claim claim(String fingerprint, List<Double> span) {
        return new ResultFolder.Claim("run", fingerprint, span, FILES);
    }

    /** Writes the frames as it goes. Each scheme goes as far as it can, whatever becomes of the others. */
    public Comparison run(ResultFolder folder, FrameWriter.Format format) {
        Problem problem = plan.holistic().problem();
        Stages stages = new Stages(plan, folder, format, listener);
        Optional<ProbeStages> probes = problem.probes().map(given -> new ProbeStages(problem, given, folder, listener));
        Map<String, Run> runs = stages.integrate(probes);
        Run closure = requireNonNull(runs.get("holistic"));
        Optional<Refinement.Reference> reference = stages.solveReference(
                closure, runs.values().stream().skip(1).filter(Run::finished).toList(), tolerance());
        Optional<Run> fine = reference.map(Refinement.Reference::run);
        Optional<Estimate> estimate = stages.estimateError(closure, fine);
        Optional<ProbeSamples> samples = probes.map(recorded -> recorded.samples(fine));
        stages.checkSubgrid(closure);
        Comparison comparison = compare(runs, reference, estimate);
        fine.ifPresent(run -> runs.put("reference", run));
        judge = fine;
        ViewRecorder.record(comparison, runs, samples, folder);
        return comparison;
    }

    private double tolerance() {
        return grid.map(GridChoice::tolerance).orElse(GridChoice.USUAL_TOLERANCE);
    }

    /**
     * A finer grid, if the reference of a run has contradicted the search that gave it its own. It must be asked for while
     * the run's folder is open. No grid lowers the error of a composite's effective equation.
     */
    public Optional<GridChoice> finerGrid(Comparison comparison) {
        Problem problem = comparison.problem();
        boolean claimed = grid.filter(GridChoice::isMet).isPresent()
                && problem.model().composite().isEmpty();
        return comparison.grid().filter(shown -> claimed && !shown.isMet()).flatMap(shown -> {
            listener.found(new Finding.SearchReopened(shown.grid(), shown.error()));
            return new GridSearch(problem, shown.tolerance(), listener).reopen(shown, judge.orElseThrow());
        });
    }

    private Comparison compare(
            Map<String, Run> runs, Optional<Refinement.Reference> reference, Optional<Estimate> estimate) {
        Optional<Run> fine = reference.map(Refinement.Reference::run);
        Function<String, Optional<Outcome>> judged =
                name -> Optional.ofNullable(runs.get(name)).map(run -> judge(run, fine, estimate));
        Map<String, Optional<Outcome>> compared = new LinkedHashMap<>();
        for (String name : plan.compared().keySet()) {
            Optional<Outcome> other = judged.apply(name);
            compared.put(name, other);
            other.flatMap(Outcome::breakdown)
                    .map(Finding.ComparedBrokeDown::new)
                    .ifPresent(fate -> listener.found(new Finding.OfCompared(name, fate)));
        }
        Optional<Outcome> classical = judged.apply("classical");
        classical
                .flatMap(Outcome::breakdown)
                .map(Finding.ClassicalBrokeDown::new)
                .ifPresent(listener::found);
        Outcome holistic = judged.apply("holistic").orElseThrow();
        Optional<Errors> errors = holistic.errors().or(() -> estimate.flatMap(Estimate::errors));
        new FrontCheck(requireNonNull(runs.get("holistic")), holistic, errors, fine, listener)
                .find()
                .ifPresent(listener::found);

        new SharedErrors(requireNonNull(runs.get("holistic")), holistic, reference, estimate)
                .find(tolerance())
                .forEach(listener::found);
        double uncertainty =
                reference.flatMap(Refinement.Reference::error).map(Errors::last).orElse(0.0);
        Optional<Errors> atEnd = holistic.errors()
                .filter(own -> own.count() == plan.holistic().problem().frames().count());
        return new Comparison(
                plan.holistic(),
                holistic,
                compared,
                classical,
                reference.map(solved -> solved.run().outcome(solved.error()).asReference()),
                estimate,
                grid.map(own -> atEnd.map(known -> own.checkedBy(known.last(), uncertainty))
                        .orElse(own)),
                plan.seconds(),
                List.copyOf(findings));
    }

    /** A run's outcome, with its errors if there is a reference. A solution that has run away counts as blown up. */
    private static Outcome judge(Run run, Optional<Run> reference, Optional<Estimate> estimate) {
        return new Runaway(run.frames(), run.measuredOn().shape())
                .judge(
                        run.outcome(reference.map(run::differenceFrom)),
                        run.amplitudes(),
                        reference.map(Run::amplitudes),
                        estimate);
    }
}
