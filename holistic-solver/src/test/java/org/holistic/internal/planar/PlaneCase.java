package org.holistic.internal.planar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.time.StepMonitor;
import org.jspecify.annotations.Nullable;

/** A problem in the plane on a square, as a test writes it. */
final class PlaneCase {
    private static final PdeReader.Declared NOTHING =
            new PdeReader.Declared(Set.of(), Set.of(), name -> Optional.empty());

    private final Pde pde;
    private final Map<Face, List<WallCondition>> walls = new EnumMap<>(Face.class);
    private final Map<String, Formula> exact = new TreeMap<>();
    private final Map<Symbol.Field, Surface> data = new HashMap<>();
    private double side = 2 * Math.PI;
    private double end = 0.3;
    private PlaneModel model = new SplineModel(new SmoothCoupling(2, Amplitude.AVERAGE));
    private Stepping stepping = Stepping.DEFAULT.adaptive(1e-8);

    /** The solution is each field's initial data too. */
    PlaneCase(String equations, String... solutions) {
        pde = PdeReader.read(sources(equations), NOTHING);
        for (int k = 0; k < solutions.length; k++) {
            exact.put(pde.fields().get(k).name(), formula(solutions[k]));
            starting(pde.fields().get(k), solutions[k]);
        }
    }

    private static List<Source> sources(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(part -> new Source("case", part, Scope.PLANE))
                .toList();
    }

    private static Formula formula(String text) {
        return new Formula(sources(text).get(0), Map.of(), Set.of("x", "y", "t"));
    }

    private PlaneCase starting(Symbol.Field quantity, String text) {
        Formula formula = formula(text);
        data.put(quantity, (x, y) -> formula.at(x, y, 0));
        return this;
    }

    PlaneCase velocity(String text) {
        return starting(pde.fields().get(0).withTimeOrder(1), text);
    }

    /** The conditions at the left, right, bottom and top, or nothing at a face. They make the square a unit one. */
    PlaneCase walls(@Nullable String... conditions) {
        for (Face face : Face.values()) {
            Optional.ofNullable(conditions[List.of(Face.values()).indexOf(face)])
                    .ifPresent(text -> walls.put(
                            face,
                            sources(text).stream()
                                    .map(source -> WallCondition.read(source, face.side(), pde, NOTHING))
                                    .toList()));
        }
        side = 1;
        return this;
    }

    PlaneCase order(int degree) {
        model = new SplineModel(new SmoothCoupling(degree, Amplitude.AVERAGE));
        return this;
    }

    PlaneCase series(String coupling, int order) {
        model = new SeriesModel(
                (SeriesCoupling) Couplings.named(coupling, CouplingKeys.DEFAULT).withOrder(order));
        return this;
    }

    PlaneCase end(double time) {
        end = time;
        return this;
    }

    PlaneCase stepping(Stepping other) {
        stepping = other;
        return this;
    }

    /** Along y there are a few more elements, so that the axes cannot be mixed up. */
    PlaneProblem problem(int elements) {
        PlanePde equations = new PlanePde(pde, walls);
        BiFunction<Axis, Integer, Grid> along = (axis, count) ->
                new Grid(0, side, count, equations.isPeriodic(axis) ? Ends.PERIODIC : Ends.BOUNDED, Optional.empty());
        return new PlaneProblem(
                "case",
                equations,
                Map.of(),
                new Start(new Domain(along.apply(Axis.X, elements), along.apply(Axis.Y, elements * 5 / 4)), data),
                model,
                List.of(),
                Frames.evenly(end, 2),
                stepping,
                new ReferenceOptions(
                        ReferenceOptions.Method.EXACT,
                        OptionalInt.empty(),
                        9,
                        exact,
                        Optional.empty(),
                        ReferenceOptions.Estimator.NONE),
                Map.of());
    }

    static PlaneRun run(PlaneContender contender) {
        return PlaneRun.of(
                contender,
                new ArrayList<>(),
                (time, values) -> {},
                new StepMonitor("", contender.problem().frames().endTime(), Progress.NONE));
    }

    double error(int elements, Function<PlaneProblem, CompiledPlane> scheme) {
        PlaneProblem problem = problem(elements);
        PlaneRun run = run(PlaneContender.of(problem, "", scheme.apply(problem)));
        assertThat(run.outcome().finished()).isTrue();
        return problem.errors(
                        run.amplitudes(),
                        List.of(ExactSurface.amplitudes(problem, 0), ExactSurface.amplitudes(problem, end)))
                .last();
    }

    double error(int elements) {
        return error(elements, problem -> problem.model().closure(problem));
    }

    double classicalError(int elements) {
        return error(elements, problem -> problem.model().rival(problem).code());
    }

    /** From so many elements to twice as many. */
    double slope(int elements) {
        return Math.log(error(elements) / error(2 * elements)) / Math.log(2);
    }
}
