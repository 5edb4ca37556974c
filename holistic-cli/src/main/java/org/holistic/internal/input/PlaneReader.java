package org.holistic.internal.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.planar.PlaneModel;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.print.Json;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;

/** Turns the settings of a problem in two dimensions into its equations, and into a whole problem where they say enough. */
public final class PlaneReader {
    private static final int MOST_ELEMENTS = 16_800_000;

    /** The grid of a problem that leaves its own open, until a run has found a better one. */
    private static final int PROVISIONAL_ELEMENTS = 16;

    private static final String ONLY_ON_A_LINE = "domain\\.(edges|stretch)|probes\\..*|closure\\.file";

    private final Settings settings;
    private final ScopeReader names;
    private final Map<String, Double> parameters;
    private final InitialReader initial;
    private final PlanePde equations;
    private final PlaneModelReader models;

    /** Whether a problem's domain has two axes, or its equations a derivative in y. */
    public static boolean isPlane(Settings settings) {
        return settings.has("equation")
                && ScopeReader.isPlane(
                        settings,
                        ProblemReader.equations(settings),
                        settings.table("parameters").keySet().stream()
                                .map(Keys::firstPart)
                                .collect(Collectors.toSet()));
    }

    /** Each data file gives one note, which says how it was read. */
    public PlaneReader(Settings given, Consumer<String> warnings, Consumer<String> notes) {
        Keys.check(given);
        given.all().stream()
                .filter(setting -> setting.key().matches(ONLY_ON_A_LINE))
                .findFirst()
                .ifPresent(setting -> {
                    throw setting.error("this is not covered in two dimensions");
                });
        names = new ScopeReader(given, ProblemReader.equations(given), warnings, notes);
        settings = given.in(names.scope());
        parameters = ParameterReader.read(settings);
        settings.unusedParameters().forEach(warnings);
        initial = new InitialReader(settings, parameters, warnings, notes);
        models = new PlaneModelReader(settings, parameters, new PlaneMediumReader(settings, parameters, notes).read());
        PdeReader.Declared declared =
                new PdeReader.Declared(names.parameterNames(), models.materials(), initial::isComplex);
        Pde pde = PdeReader.read(ProblemReader.equations(settings), declared);
        Map<Face, List<WallCondition>> conditions = new EnumMap<>(Face.class);
        for (Face face : Face.values()) {
            settings.get("domain." + face.spelling())
                    .ifPresent(setting -> conditions.put(
                            face,
                            setting.statements().stream()
                                    .map(source -> WallCondition.read(source, face.side(), pde, declared))
                                    .toList()));
        }
        equations = new PlanePde(pde, conditions);
    }

    public Settings settings() {
        return settings;
    }

    public PlanePde equations() {
        return equations;
    }

    public Map<String, Double> parameters() {
        return parameters;
    }

    /** How the problem is to be closed. */
    public PlaneModel model() {
        return models.main(equations);
    }

    /** The settings of one axis, under the keys of a line. A single value serves both axes. */
    private DomainReader domain(Axis axis) {
        Settings line = new Settings(settings.name());
        for (String key : List.of("domain.from", "domain.to", "domain.elements", "domain.tolerance")) {
            settings.get(key).ifPresent(setting -> {
                List<Setting> items = setting.forEachAxis("one value, or one for each of x and y");
                line.putIfAbsent(key, items.get(axis == Axis.X ? 0 : 1));
            });
        }
        for (Side side : Side.values()) {
            settings.get("domain." + Face.of(axis, side).spelling())
                    .ifPresent(wall -> line.putIfAbsent("domain." + side.spelling(), wall));
        }
        return new DomainReader(line, parameters);
    }

    /** The error down to which a run is to refine its grid, if the problem leaves that open. */
    public OptionalDouble gridTolerance() {
        return domain(Axis.X).tolerance();
    }

    /** The grid, if the problem gives one. */
    public Optional<Domain> givenGrid() {
        return domain(Axis.X).grid().map(given -> grid());
    }

    private Domain grid() {
        Function<Axis, Grid> along =
                axis -> domain(axis).grid().orElseGet(() -> domain(axis).grid(PROVISIONAL_ELEMENTS));
        Domain grid = new Domain(along.apply(Axis.X), along.apply(Axis.Y));
        if ((long) grid.x().elements() * grid.y().elements() > MOST_ELEMENTS) {
            throw settings.get("domain.elements")
                    .orElseThrow()
                    .error("in two dimensions there may be at most " + MOST_ELEMENTS + " in all");
        }
        return grid;
    }

    /** The whole problem; the error names every key that it lacks. */
    public PlaneProblem problem() {
        Pde pde = equations.pde();
        TimeReader time = new TimeReader(settings, parameters);
        ProblemReader.refuseMissing(settings, missing());
        Frames frames = time.frames(time.end().orElseThrow(), TimeReader.DEFAULT_PLANE_FRAMES);
        names.checkTimes(frames.endTime());

        Domain grid = grid();
        PlaneModel model = model();
        Stepping stepping = time.stepping(model.coupling(), pde);
        ReferenceOptions reference = ReferenceReader.read(settings, pde, parameters, model.suitedReference(equations));

        Map<String, Object> domain = Json.object(
                "from",
                List.of(grid.x().from(), grid.y().from()),
                "to",
                List.of(grid.x().to(), grid.y().to()));
        settings.table("domain").forEach((key, setting) -> domain.putIfAbsent(key, setting.value()));
        List<PlaneModel> compared = models.compared(equations);
        Map<String, Object> closure = model.coupling().parameters();
        if (!compared.isEmpty()) {
            closure.put(
                    "compare",
                    compared.stream().map(other -> other.coupling().name()).toList());
        }
        Map<String, Object> description = Json.object(
                "equation", ProblemReader.describe(pde),
                "parameters", names.describe(parameters),
                "domain", domain,
                "initial", initial.describe(pde),
                "time", time.describe(frames, stepping),
                "closure", closure,
                "reference", ReferenceReader.describe(reference));
        models.medium().ifPresent(medium -> description.put("medium", MediumReader.describe(settings)));
        return new PlaneProblem(
                settings.name(),
                equations,
                parameters,
                initial.start(pde, grid),
                model,
                compared,
                frames,
                stepping,
                reference,
                description);
    }

    /** The keys that a run needs and the problem lacks. */
    private List<String> missing() {
        return Stream.of(
                        equations.parameters().stream()
                                .filter(name -> !parameters.containsKey(name))
                                .map("parameters."::concat),
                        domain(Axis.X).missing().stream(),
                        new TimeReader(settings, parameters).end().isEmpty()
                                ? Stream.of("time.end")
                                : Stream.<String>empty(),
                        initial.missing(equations.pde()).stream())
                .flatMap(keys -> keys)
                .toList();
    }

    /**
     * The closure to print or export. Unless the problem names a coupling it is the paper's, where that takes the
     * problem. If the paper's and a run's differ, one note says which this is.
     */
    public PlaneClosure closure(Messages messages, Consumer<String> notes) {
        Optional<PlaneProblem> whole = missing().isEmpty() ? Optional.of(problem()) : Optional.empty();
        PlaneModel run = model();
        PlaneModel paper = models.printed(equations);
        if (!paper.coupling().equals(run.coupling())) {
            try {
                PlaneClosure series = paper.derive(equations, whole, messages);
                notes.accept(Wording.runWouldTake(run.coupling()));
                return series;
            } catch (InputException refusal) {
                notes.accept(
                        "note: this is the smooth closure; the paper's coupling does not take this problem in two dimensions.");
            }
        }
        return run.derive(equations, whole, messages);
    }
}
