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
import java.util.function.Function;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.Start;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.SavedClosure;
import org.holistic.internal.problem.Conditions;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.symbolic.syntax.Spelling;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

/** Turns the settings of a line or a rectangle into a model, and into a whole problem where they say enough. */
public final class ProblemReader {
    /** The elements of a line that leaves its grid open, until a run has found a better one. A rectangle has half as many along x. */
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
    private final Space space;

    private final CouplingReader couplings;
    private final Model model;

    public ProblemReader(Settings given, DefaultCoupling fallback, Consumer<String> warnings) {
        this(given, fallback, warnings, note -> {});
    }

    /** Each data file gives one note, which says how it was read. */
    public ProblemReader(Settings given, DefaultCoupling fallback, Consumer<String> warnings, Consumer<String> notes) {
        Keys.check(given);
        names = new ScopeReader(given, equations(given), warnings, notes);
        Space.checkKeys(given, names.scope());
        Optional<JsonValue> saved = given.get("closure.file").map(file -> ClosureReader.saved(file.file()));
        this.settings = saved.map(json -> ClosureReader.withSavedChoices(given, json))
                .orElse(given)
                .in(names.scope());
        this.warnings = warnings;
        parameters = ParameterReader.read(settings);
        settings.unusedParameters().forEach(warnings);
        initial = new InitialReader(settings, parameters, warnings, notes);
        time = new TimeReader(settings, parameters);
        Function<Set<String>, PdeReader.Declared> declare =
                materials -> new PdeReader.Declared(names.parameterNames(), materials, initial::isComplex);
        space = names.scope().isPlane()
                ? Space.rectangle(
                        settings, parameters, new PlaneMediumReader(settings, parameters, notes).read(), declare)
                : Space.line(settings, parameters, new MediumReader(settings, parameters, warnings, notes), declare);
        couplings = new CouplingReader(settings, parameters, space);
        Coupling coupling = couplings.coupling(fallback);
        Deriver deriver = saved.<Deriver>map(json -> (equations, shape, wanted, progress) -> wanted.equals(coupling)
                                && shape.spacing() == space.geometry().get(0).spacing()
                        ? SavedClosure.read(json, equations, shape, wanted)
                        : wanted.derive(equations, shape, progress))
                .orElse(Deriver.AFRESH);
        model = new Model(
                space.pde(),
                space.geometry(),
                space.composite(),
                parameters,
                couplings.keys(),
                coupling,
                couplings.compared(),
                deriver);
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
        return space.isLine()
                ? domain().map(Domain::x)
                        .filter(grid -> model.unboundParameters().isEmpty() && !grid.unequal())
                        .map(model::on)
                        .orElse(model)
                : model;
    }

    /** The grid, if the domain is given in full. */
    public Optional<Domain> domain() {
        return space.domain();
    }

    public boolean isLine() {
        return space.isLine();
    }

    /** The numbers that decide the stability of a closure on a line, if there are enough. Fields with no initial data are zero. */
    public Optional<Conditions> conditions() {
        return domain().map(Domain::x).flatMap(this::conditions);
    }

    /** The same on any grid. */
    public Optional<Conditions> conditions(Grid grid) {
        initial.missing(model.pde());
        return Optional.of(model)
                .filter(known -> known.unboundParameters().isEmpty())
                .map(known -> Conditions.of(
                        known,
                        initial.start(known.pde(), new Domain(grid)),
                        time.end().orElse(1.0)));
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
        Domain domain = domain().orElseGet(this::provisionalDomain);
        Grid grid = domain.x();
        Frames frames = time.frames(time.end().orElseThrow(), domain);
        if ((double) frames.count() * domain.elements() > MOST_VALUES) {
            throw new InputException("time.frames: frames times elements is limited to " + Numbers.brief(MOST_VALUES));
        }
        names.checkTimes(frames.endTime());
        Stepping stepping = stepping(model.coupling(), grid);
        Start start = initial.start(pde, domain);
        ReferenceOptions reference = ReferenceReader.read(settings, model, start);

        Map<String, Object> description = Json.object("equation", describe(pde))
                .with("parameters", names.describe(parameters))
                .with("domain", space.describe(domain))
                .with("initial", initial.describe(pde))
                .with("time", time.describe(frames, stepping))
                .with("closure", couplings.describe(model.coupling()))
                .with("reference", ReferenceReader.describe(reference));
        if (model.geometry().medium().isPresent() || model.composite().isPresent()) {
            description.put("medium", MediumReader.describe(settings));
        }
        Optional<Probes> probes = new ProbeReader(settings, parameters, warnings).read(domain, frames);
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
    private static Object describe(Pde pde) {
        List<String> texts = pde.equations().stream()
                .map(equation -> equation.source().text())
                .toList();
        return texts.size() == 1 ? texts.get(0) : texts;
    }

    private Domain provisionalDomain() {
        Domain plain = space.domain(PROVISIONAL_ELEMENTS);
        return space.isLine()
                ? space.domain(model.usableElements(plain.x()))
                : plain.with(plain.squared(PROVISIONAL_ELEMENTS / 2));
    }

    /** The error down to which a run is to refine its grid, if the problem leaves that open. */
    public OptionalDouble gridTolerance() {
        OptionalDouble tolerance = space.axes().get(0).tolerance();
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
    public Problem problem(Problem open, Coupling coupling, Shape shape) {
        Domain domain = open.domain().with(shape);
        Map<String, Object> description = new LinkedHashMap<>(open.description());
        description.put("domain", space.describe(domain));
        description.put("closure", couplings.describe(coupling));
        Stepping stepping = stepping(coupling, domain.x());
        description.put("time", time.describe(open.frames(), stepping));
        Model model = open.model().withCoupling(coupling);
        Start start = open.start();
        Problem chosen = new Problem(
                open.name(), model, start, open.frames(), open.probes(), stepping, open.reference(), description);
        return chosen.on(shape);
    }

    /** The keys that a run needs and the problem lacks. */
    private List<String> missing() {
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
        missing.addAll(space.axes().get(0).missing());
        if (time.end().isEmpty()) {
            missing.add("time.end");
        }
        missing.addAll(initial.missing(model.pde()));
        return missing;
    }

    /** Whether the settings say enough for a run. */
    public boolean isComplete() {
        return missing().isEmpty();
    }

    private void checkComplete() {
        List<String> missing = missing();
        if (!missing.isEmpty()) {
            throw new InputException(settings.name() + ": a run also needs " + String.join(", ", missing) + ". Give "
                    + (missing.size() > 1 ? "them" : "it") + " in a problem file, or as --set key=value");
        }
    }

    /** On a line, layers and unequal elements make a state rough however accurate it is, so there the tolerance is fixed. The exception is a wave in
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
        return grid.unequal() || (space.isLine() && Layering.isLayered(pde) && (diffuses || !manyLayers))
                ? time.stepping()
                : time.stepping(coupling, pde);
    }
}
