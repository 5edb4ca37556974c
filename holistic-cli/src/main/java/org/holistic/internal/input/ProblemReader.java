package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.SavedClosure;
import org.holistic.internal.run.problem.Conditions;
import org.holistic.internal.run.problem.Deriver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.problem.Model;
import org.holistic.internal.run.problem.Probes;
import org.holistic.internal.run.problem.Problem;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.problem.Stepping;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.symbolic.syntax.Spelling;

/** Turns settings into a model, and into a whole problem where they say enough. */
public final class ProblemReader {
    /** The grid of a problem that leaves its own open, until a run has found a better one. */
    private static final int PROVISIONAL_ELEMENTS = 32;

    private static final int MOST_EQUATIONS = 20;
    /** Frames times elements: about a terabyte of CSV. */
    private static final double MOST_VALUES = 2e10;

    private final Settings settings;
    private final Consumer<String> warnings;
    private final Map<String, Double> parameters;
    private final ScopeReader names;
    private final InitialReader initial;
    private final TimeReader time;
    private final DomainReader domain;

    private final CouplingReader couplings;
    private final Model model;

    public ProblemReader(Settings given, DefaultCoupling fallback, Consumer<String> warnings) {
        this(given, fallback, warnings, note -> {});
    }

    /** Each data file gives one note, which says how it was read. */
    public ProblemReader(Settings given, DefaultCoupling fallback, Consumer<String> warnings, Consumer<String> notes) {
        Keys.check(given);
        Optional<JsonValue> saved = given.get("closure.file").map(file -> ClosureReader.saved(file.file()));
        names = new ScopeReader(given, equations(given), warnings, notes);
        if (names.scope().isPlane()) {
            throw new InputException(given.name() + ": this command does not cover two dimensions");
        }
        given.get("domain.bottom").or(() -> given.get("domain.top")).ifPresent(face -> {
            throw face.error(
                    "this is for two dimensions, but the domain has one axis and no equation has a derivative in y");
        });
        this.settings = saved.map(json -> ClosureReader.withSavedChoices(given, json))
                .orElse(given)
                .in(names.scope());
        this.warnings = warnings;
        parameters = ParameterReader.read(settings);
        settings.unusedParameters().forEach(warnings);
        initial = new InitialReader(settings, parameters, warnings, notes);
        time = new TimeReader(settings, parameters);
        DomainReader typed = new DomainReader(settings, parameters);
        MediumReader medium = new MediumReader(settings, parameters, warnings, notes);
        PdeReader.Declared declared =
                new PdeReader.Declared(names.parameterNames(), medium.names(), initial::isComplex);
        Pde pde = PdeReader.read(equations(settings), declared);
        List<WallCondition> conditions = typed.conditions(pde, declared);
        MediumReader.Reading reading = medium.read(pde, conditions, typed);
        domain = reading.domain();
        Geometry geometry = new Geometry(domain.spacing(), Boundary.of(conditions), reading.medium());
        couplings = new CouplingReader(settings, parameters, pde, geometry, domain::grid);
        Coupling coupling = couplings.coupling(fallback);
        Deriver deriver = saved.<Deriver>map(json -> (equations, shape, wanted, progress) ->
                        wanted.equals(coupling) && shape.spacing() == geometry.spacing()
                                ? SavedClosure.read(json, equations, shape, wanted)
                                : wanted.derive(equations, shape, progress))
                .orElse(Deriver.AFRESH);
        model = new Model(pde, geometry, parameters, couplings.keys(), coupling, couplings.compared(), deriver);
    }

    static List<Source> equations(Settings settings) {
        Setting setting = settings.get("equation")
                .orElseThrow(() -> new InputException(settings.name()
                        + ": no equation; begin the file with a line such as equation = \"u_t = u_xx\""));
        List<Source> equations = setting.statements();
        if (equations.isEmpty() || equations.size() > MOST_EQUATIONS) {
            throw setting.error("expected from 1 to " + MOST_EQUATIONS + " equations");
        }
        return equations;
    }

    public Settings settings() {
        return settings;
    }

    public Model model() {
        return grid().filter(grid -> model.unboundParameters().isEmpty() && !grid.unequal())
                .map(model::on)
                .orElse(model);
    }

    /** The grid, if the domain is given in full. */
    public Optional<Grid> grid() {
        return domain.grid();
    }

    /** The numbers that decide a closure's stability, if there are enough. Fields with no initial data are zero. */
    public Optional<Conditions> conditions() {
        return grid().flatMap(this::conditions);
    }

    /** The same on any grid. */
    public Optional<Conditions> conditions(Grid grid) {
        initial.missing(model.pde());
        return Optional.of(model)
                .filter(known -> known.unboundParameters().isEmpty())
                .map(known -> Conditions.of(
                        known, initial.start(known.pde(), grid), time.end().orElse(1.0)));
    }

    /** The whole problem; the error names every key that it lacks. */
    public Problem problem() {
        checkComplete();
        Pde pde = model.pde();
        if (model.coupling() instanceof SeriesCoupling series
                && series.thetaValue().isEmpty()) {
            throw settings.get("closure.theta")
                    .or(() -> settings.get("closure.series.theta"))
                    .orElseThrow()
                    .error("a run needs a number; 'symbolic' is for derive and analyse");
        }
        Grid grid = grid().orElseGet(this::provisionalGrid);
        Frames frames = time.frames(time.end().orElseThrow());
        if ((double) frames.count() * grid.elements() > MOST_VALUES) {
            throw new InputException("time.frames: frames times elements is limited to " + Numbers.brief(MOST_VALUES));
        }
        names.checkTimes(frames.endTime());
        Stepping stepping = stepping(model.coupling(), grid);
        Start start = initial.start(pde, grid);
        ReferenceOptions reference = ReferenceReader.read(settings, model, start);

        Map<String, Object> description = Json.object(
                "equation", describe(pde),
                "parameters", names.describe(parameters),
                "domain", domain.describe(grid),
                "initial", initial.describe(pde),
                "time", time.describe(frames, stepping),
                "closure", couplings.describe(model.coupling()),
                "reference", ReferenceReader.describe(reference));
        model.geometry().medium().ifPresent(present -> description.put("medium", MediumReader.describe(settings)));
        Optional<Probes> probes = new ProbeReader(settings, parameters, warnings).read(grid, frames);
        probes.ifPresent(present -> description.put("probes", ProbeReader.describe(present, frames)));
        return new Problem(
                settings.name(),
                grid.unequal() ? model : model.on(grid),
                start,
                frames,
                probes,
                stepping,
                reference,
                description);
    }

    /** The equations as they were typed: one text, or a list of several. */
    static Object describe(Pde pde) {
        List<String> texts = pde.equations().stream()
                .map(equation -> equation.source().text())
                .toList();
        return texts.size() == 1 ? texts.get(0) : texts;
    }

    private Grid provisionalGrid() {
        return domain.grid(model.usableElements(domain.grid(PROVISIONAL_ELEMENTS)));
    }

    /** The error down to which a run is to refine its grid, if the problem leaves that open. */
    public OptionalDouble gridTolerance() {
        OptionalDouble tolerance = domain.tolerance();
        settings.get("domain.tolerance")
                .filter(unused -> tolerance.isEmpty())
                .ifPresent(
                        setting -> warnings.accept(setting.place() + ": the elements are given, so this is not used."));
        return tolerance;
    }

    /** The problem's coupling under another default. */
    public Coupling coupling(DefaultCoupling fallback) {
        return couplings.coupling(fallback);
    }

    /** The coupling that a run would take, if that is not the model's. */
    public Optional<Coupling> otherCouplingOfRun() {
        return Optional.of(coupling(DefaultCoupling.AUTO)).filter(own -> !own.equals(model.coupling()));
    }

    /** A problem that this reader gave, with another coupling and grid. */
    public Problem problem(Problem open, Coupling coupling, Grid grid) {
        Map<String, Object> description = new LinkedHashMap<>(open.description());
        description.put("domain", domain.describe(grid));
        description.put("closure", couplings.describe(coupling));
        Stepping stepping = stepping(coupling, grid);
        description.put("time", time.describe(open.frames(), stepping));
        return new Problem(
                        open.name(),
                        open.model().withCoupling(coupling),
                        open.start(),
                        open.frames(),
                        open.probes(),
                        stepping,
                        open.reference(),
                        description)
                .on(grid);
    }

    private void checkComplete() {
        List<String> missing = new ArrayList<>();
        Set<String> spare = new TreeSet<>(parameters.keySet());
        spare.removeAll(model.parameterNames());
        model.pde().fields().forEach(field -> spare.add(field.name()));
        for (String name : model.unboundParameters()) {
            missing.add("parameters." + name
                    + Spelling.nearest(name, spare)
                            .map(near -> " (or did you mean '" + near + "'?)")
                            .orElse(""));
        }
        missing.addAll(domain.missing());
        if (time.end().isEmpty()) {
            missing.add("time.end");
        }
        missing.addAll(initial.missing(model.pde()));
        refuseMissing(settings, missing);
    }

    static void refuseMissing(Settings settings, List<String> missing) {
        if (!missing.isEmpty()) {
            throw new InputException(settings.name() + ": a run also needs " + String.join(", ", missing) + ". Give "
                    + (missing.size() > 1 ? "them" : "it") + " in a problem file, or as --set key=value");
        }
    }

    /** Layers and unequal elements make a state rough however accurate it is, so there the tolerance is fixed. The exception is a wave in
     * many layers, whose fast parts leave an error on any coarse grid. */
    private Stepping stepping(Coupling coupling, Grid grid) {
        Pde pde = model.pde();
        boolean manyLayers = model.geometry()
                .medium()
                .filter(medium -> 4 * Layering.pieces(medium, grid) >= grid.elements())
                .isPresent();
        boolean diffuses = pde.equations().stream()
                .anyMatch(equation -> equation.timeOrder() == 1
                        && pde.orderOf(equation.name()) > 1
                        && equation.field().kind() == Symbol.Kind.REAL);
        return grid.unequal() || (Layering.isLayered(pde) && (diffuses || !manyLayers))
                ? time.stepping()
                : time.stepping(coupling, pde);
    }
}
