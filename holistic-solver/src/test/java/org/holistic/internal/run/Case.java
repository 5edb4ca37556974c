package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.method.Simulation;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.refine.GridSearch;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

/**
 * A problem for a test, built without the reader of problem files. Each method returns a changed copy, and is named
 * after the key that it stands for. Unless changed, the problem has 64 elements of the ring [0, 2 pi), runs from sin x
 * to t = 1 in three frames, and takes the self-adjoint coupling.
 */
public final class Case {
    private final Path folder;
    private final Consumer<ProblemDraft> changes;

    private Case(Path folder, Consumer<ProblemDraft> changes) {
        this.folder = folder;
        this.changes = changes;
    }

    /** Each run writes into a new folder inside the one given, which is usually a test's temporary folder. */
    public static Case of(Path folder, String equations) {
        return new Case(folder, draft -> draft.equations = equations);
    }

    private Case with(Consumer<ProblemDraft> change) {
        return new Case(folder, changes.andThen(change));
    }

    /** Several are separated by semicolons. */
    public Case equations(String text) {
        return with(draft -> draft.equations = text);
    }

    public Case parameter(String name, double value) {
        return with(draft -> draft.parameters.put(name, value));
    }

    public Case interval(double from, double to) {
        return with(draft -> {
            draft.from = from;
            draft.to = to;
        });
    }

    public Case elements(int count) {
        return with(draft -> draft.elements = count);
    }

    /** A rising formula in s, whose values from s = 0 to 1 are scaled to fill the interval. */
    public Case stretch(String formula) {
        return with(draft -> draft.stretch = Optional.of(formula));
    }

    /** Sets the interval and the number of elements too. */
    public Case edges(double... edges) {
        return with(draft -> {
            draft.from = edges[0];
            draft.to = edges[edges.length - 1];
            draft.elements = edges.length - 1;
            draft.edges = Optional.of(edges);
        });
    }

    /** The conditions at each end; several at one end are separated by semicolons. */
    public Case walls(String left, String right) {
        return with(draft -> draft.walls.putAll(Map.of(Face.LEFT, left, Face.RIGHT, right)));
    }

    /** Makes the domain a rectangle, with y from 0 to some height. */
    public Case across(double height, int elements) {
        return with(draft -> draft.across = Optional.of(new Grid(0, height, elements)));
    }

    /** The conditions at one face of a rectangle. */
    public Case wall(Face face, String conditions) {
        return with(draft -> draft.walls.put(face, conditions));
    }

    /** One condition on both faces across x, and another on both across y. */
    public Case box(String leftAndRight, String bottomAndTop) {
        return walls(leftAndRight, leftAndRight).wall(Face.BOTTOM, bottomAndTop).wall(Face.TOP, bottomAndTop);
    }

    public Case threads(int count) {
        return with(draft -> draft.threads = count);
    }

    @SafeVarargs
    public final Case probes(List<Double>... places) {
        List<List<Double>> all = List.of(places);
        return with(draft -> draft.probes = Optional.of(new Probes(all, 4)));
    }

    /** The medium's period, which may name parameters. */
    public Case period(String formula) {
        return with(draft -> draft.period = Optional.of(formula));
    }

    public Case medium(String name, Coefficient coefficient) {
        return with(draft -> draft.coefficients.put(name, coefficient));
    }

    /** The initial data of every field that has none of its own. */
    public Case initial(String formula) {
        return with(draft -> draft.initialOfOthers = formula);
    }

    /** The initial data of a field such as u, or of a velocity such as u_t, which is otherwise zero. */
    public Case initial(String name, String formula) {
        return with(draft -> draft.initial.put(name, formula));
    }

    public Case end(double time) {
        return with(draft -> draft.end = time);
    }

    public Case frames(int count) {
        return with(draft -> draft.frames = end -> Frames.evenly(end, count));
    }

    public Case every(double interval) {
        return with(draft -> draft.frames = end -> Frames.every(interval, end));
    }

    public Case integrator(Stepping.Integrator method) {
        return with(draft -> draft.integrator = method);
    }

    public Case step(double step) {
        return with(draft -> draft.step = OptionalDouble.of(step));
    }

    public Case tolerance(double tolerance) {
        return with(draft -> draft.tolerance = tolerance);
    }

    /** Lets the steps' tolerance follow the grid's error, as a problem file does that gives none for the smooth closure. */
    public Case followingTolerance() {
        return with(draft -> draft.following = true);
    }

    public Case coupling(String name) {
        return with(draft -> draft.coupling = name);
    }

    public Case compare(String... couplings) {
        return with(draft -> draft.compared = List.of(couplings));
    }

    public Case order(int order) {
        return with(draft -> draft.order = order);
    }

    public Case perturbationOrder(int order) {
        return with(draft -> draft.perturbationOrder = order);
    }

    public Case small(String parameter, int power) {
        return with(draft -> draft.small.put(parameter, power));
    }

    public Case theta(double theta) {
        return with(draft -> draft.theta = Optional.of(Polynomial.of(Rational.ofDecimal(theta))));
    }

    public Case amplitude(Amplitude amplitude) {
        return with(draft -> draft.amplitude = amplitude);
    }

    public Case leading(int order) {
        return with(draft -> draft.leading = OptionalInt.of(order));
    }

    public Case wallOrder(int order) {
        return with(draft -> draft.wallOrder = OptionalInt.of(order));
    }

    public Case reference(ReferenceOptions.Kind method) {
        return with(draft -> draft.reference = Optional.of(method));
    }

    /** The reference's size. */
    public Case points(int count) {
        return with(draft -> draft.points = OptionalInt.of(count));
    }

    /** The solution, in x and t, of every field that has none of its own. It is the reference unless one is named. */
    public Case exact(String formula) {
        return with(draft -> draft.exactOfOthers = Optional.of(formula));
    }

    public Case exact(String field, String formula) {
        return with(draft -> draft.exact.put(field, formula));
    }

    public Case classical(CentredDifferences.Form form) {
        return with(draft -> draft.classical = Optional.of(form));
    }

    public Case withoutClassical() {
        return with(draft -> draft.classical = Optional.empty());
    }

    public Case estimator(ReferenceOptions.Estimator estimator) {
        return with(draft -> draft.estimator = estimator);
    }

    /** A coefficient of the medium as a formula in x. */
    public Case medium(String name, String formula) {
        return medium(name, new Coefficient.Varying(new Source("medium." + name, formula)));
    }

    /** A coefficient of a composite on a rectangle, as a formula in x and y over a square cell of the {@link #period}. */
    public Case cell(String name, String formula) {
        return with(draft -> draft.cell.put(name, formula));
    }

    /** A coefficient of the medium as layers: a share of the period, its value, the next share, and so on. */
    public Case layers(String name, double... sharesAndValues) {
        List<Rational> ends = new ArrayList<>();
        List<Rational> values = new ArrayList<>();
        Rational end = Rational.ZERO;
        for (int k = 0; k < sharesAndValues.length; k += 2) {
            end = end.plus(Rational.ofDecimal(sharesAndValues[k]));
            ends.add(end);
            values.add(Rational.ofDecimal(sharesAndValues[k + 1]));
        }
        assertThat(end).as("the sum of the shares").isEqualTo(Rational.ONE);
        return medium(name, new Coefficient.Layers(ends, values, true));
    }

    /** Leaves out the reference, the classical scheme and the estimate. */
    public Case alone() {
        return reference(ReferenceOptions.Kind.NONE).withoutClassical().estimator(ReferenceOptions.Estimator.NONE);
    }

    public Problem problem() {
        ProblemDraft draft = new ProblemDraft();
        changes.accept(draft);
        return draft.problem();
    }

    /** A problem's own closure on its own grid. */
    public static Simulation closureOf(Problem problem) {
        return Methods.closure(problem).discretise(problem, problem.domain().shape(), Listener.SILENT);
    }

    /** Runs, whether or not the end is reached. A problem that is refused throws its InputException. */
    public CaseResult attempt() {
        return attempt(new Experiment(problem(), Optional.empty(), Messages.NONE));
    }

    /** Runs on the grid that a search finds for a tolerance. */
    public CaseResult searched(double tolerance) {
        GridChoice found = new GridSearch(problem(), tolerance, Progress.NONE).search();
        return attempt(new Experiment(problem().on(found.grid()), Optional.of(found), Messages.NONE));
    }

    private CaseResult attempt(Experiment experiment) {
        Path path = Disk.get(() -> Files.createTempDirectory(folder, "run"));
        try (ResultFolder results =
                new ResultFolder(path, Experiment.claim("test", List.of()), ResultFolder.Mode.OVERWRITE)) {
            return new CaseResult(experiment.run(results, FrameWriter.Format.CSV), path);
        }
    }

    /** Runs, and must reach the end. */
    public CaseResult run() {
        CaseResult result = attempt();
        assertThat(result.failure()).isEmpty();
        return result;
    }

    /** The message with which the problem must be refused. */
    public String refusal() {
        Throwable thrown = catchThrowable(this::attempt);
        assertThat(thrown).isInstanceOf(InputException.class);
        return String.valueOf(thrown.getMessage());
    }

    /** The log-log slope of the closure's error between two numbers of elements. */
    public double slope(int coarse, int fine) {
        double ratio = elements(coarse).run().error() / elements(fine).run().error();
        return Math.log(ratio) / Math.log((double) fine / coarse);
    }
}
