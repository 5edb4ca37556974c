package org.holistic.internal.run;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesOptions;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.closure.homogenisation.SpanningMedium;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

/** The choices of a {@link Case}, and the problem that they make. */
final class ProblemDraft {

    String equations = "";
    final Map<String, Double> parameters = new TreeMap<>();
    final Map<Face, String> walls = new EnumMap<>(Face.class);
    final SortedMap<String, Coefficient> coefficients = new TreeMap<>();
    final Map<String, String> cell = new TreeMap<>();
    final Map<String, String> initial = new TreeMap<>();
    final Map<String, String> exact = new TreeMap<>();
    final SortedMap<String, Integer> small = new TreeMap<>();
    double from;
    double to = 2 * Math.PI;
    int elements = 64;
    Optional<Grid> across = Optional.empty();
    int threads = Stepping.DEFAULT.threads();
    Optional<String> stretch = Optional.empty();
    Optional<double[]> edges = Optional.empty();
    Optional<String> period = Optional.empty();
    String initialOfOthers = "sin(x)";
    Optional<String> exactOfOthers = Optional.empty();
    double end = 1;
    DoubleFunction<Frames> frames = last -> Frames.evenly(last, 3);
    Optional<Probes> probes = Optional.empty();
    Stepping.Integrator integrator = Stepping.DEFAULT.method();
    OptionalDouble step = OptionalDouble.empty();
    double tolerance = Stepping.DEFAULT.tolerance();
    boolean following;
    String coupling = "self-adjoint";
    List<String> compared = List.of();
    int order = Truncation.DEFAULT.order();
    int perturbationOrder = Truncation.DEFAULT.perturbationOrder();
    Optional<Polynomial> theta = Optional.empty();
    Amplitude amplitude = SeriesOptions.DEFAULT.amplitude();
    OptionalInt leading = OptionalInt.empty();
    OptionalInt wallOrder = OptionalInt.empty();
    Optional<ReferenceOptions.Kind> reference = Optional.empty();
    OptionalInt points = OptionalInt.empty();
    Optional<CentredDifferences.Form> classical = Optional.of(CentredDifferences.Form.ADVECTIVE);
    ReferenceOptions.Estimator estimator = ReferenceOptions.Estimator.AUTO;

    Problem problem() {
        PdeReader.Declared declared = new PdeReader.Declared(
                parameters.keySet(),
                cell.isEmpty() ? coefficients.keySet() : cell.keySet(),
                field -> Optional.of(isComplex(field)));
        Pde pde = PdeReader.read(statements("equation", equations), declared);
        Function<Axis, Boundary> ends = axis -> Boundary.of(walls.keySet().stream()
                .filter(face -> face.axis() == axis)
                .flatMap(face -> statements("domain." + face.spelling(), walls.get(face)).stream()
                        .map(source -> WallCondition.read(source, face.side(), pde, declared)))
                .toList());
        Grid grid = new Grid(
                from,
                to,
                elements,
                ends.apply(Axis.X).sides().isEmpty() ? Ends.PERIODIC : Ends.BOUNDED,
                edges.map(Grid.Stretch::through).or(() -> stretch.map(this::stretched)));
        Geometry geometry = new Geometry(
                grid.unequal() ? Spacing.UNEQUAL : Spacing.EQUAL,
                ends.apply(Axis.X),
                coefficients.isEmpty()
                        ? Optional.empty()
                        : Optional.of(period.map(this::medium)
                                .orElseGet(() ->
                                        new SpanningMedium(new TreeMap<>(coefficients), from, to - from, parameters))));
        CouplingKeys keys = keys();
        Domain domain = across.map(y -> new Domain(
                        grid,
                        new Grid(
                                y.from(),
                                y.to(),
                                y.elements(),
                                ends.apply(Axis.Y).sides().isEmpty() ? Ends.PERIODIC : Ends.BOUNDED,
                                Optional.empty())))
                .orElseGet(() -> new Domain(grid));
        List<Geometry> axes = domain.isLine()
                ? List.of(geometry)
                : List.of(geometry, new Geometry(Spacing.EQUAL, ends.apply(Axis.Y), Optional.empty()));
        Model model = new Model(
                pde,
                axes,
                cell.isEmpty() ? Optional.empty() : Optional.of(composite(pde, axes)),
                parameters,
                keys,
                Couplings.named(coupling, keys),
                compared.stream().map(name -> Couplings.named(name, keys)).toList(),
                Deriver.AFRESH);
        Start start = start(pde, domain);
        Stepping stepping = new Stepping(integrator, step, tolerance, threads);
        return new Problem(
                "case",
                grid.unequal() ? model : model.on(grid),
                start,
                frames.apply(end),
                probes,
                following ? stepping.following(order, tolerance) : stepping,
                referenceOptions(model, start),
                Map.of());
    }

    private List<Source> statements(String place, String text) {
        return Arrays.stream(text.split(";", -1))
                .map(statement -> source(place, statement.strip()))
                .toList();
    }

    private boolean isComplex(String field) {
        return (initial.getOrDefault(field, initialOfOthers) + " " + initial.getOrDefault(field + "_t", ""))
                .matches("(.*[^A-Za-z_])?i\\b.*");
    }

    private Grid.Stretch stretched(String text) {
        Formula formula = new Formula(new Source("domain.stretch", text), parameters, Set.of("s", "x"));
        double first = formula.at(0, 0).getReal();
        double span = formula.at(1, 0).getReal() - first;
        return (number, count) -> number == count
                ? to
                : from + (to - from) * (formula.at((double) number / count, 0).getReal() - first) / span;
    }

    private Medium medium(String text) {
        Source source = new Source("medium.period", text);
        Polynomial length = new Translator(source, Map.of(), parameters.keySet(), Set.of())
                .translate(Parser.expression(source, parameters.keySet()));
        // As in a problem file, a coefficient that no equation names is left out.
        SortedMap<String, Coefficient> named = new TreeMap<>(coefficients);
        named.keySet()
                .removeIf(name -> !Pattern.compile("(?<![A-Za-z])" + name + "(?![A-Za-z])")
                        .matcher(equations + walls.values())
                        .find());
        return new PeriodicMedium(length, named, from, Rational.HALF, parameters);
    }

    private CompositeEquation composite(Pde pde, List<Geometry> axes) {
        double side = formula("medium.period", period.orElseThrow()).at(0, 0, 0).getReal();
        SortedMap<String, CellPattern> patterns = new TreeMap<>();
        Map<String, Formula> formulas = new TreeMap<>();
        cell.forEach((name, text) -> {
            Formula formula = formula("medium." + name, text);
            formulas.put(name, formula);
            patterns.put(
                    name,
                    CellPattern.of((x, y) -> formula.at(x * side, y * side, 0).getReal()));
        });
        return new CompositeEquation(
                PlanePde.of(pde, axes.stream().map(Geometry::boundary).toList()),
                new PlaneMedium(side, side, patterns, formulas),
                parameters);
    }

    private CouplingKeys keys() {
        Truncation truncation = new Truncation(order, small, perturbationOrder, Truncation.DEFAULT.limit());
        return new CouplingKeys(
                new SeriesOptions(truncation, amplitude, leading, wallOrder), theta, CouplingKeys.DEFAULT.flux());
    }

    private Start start(Pde pde, Domain domain) {
        Map<Symbol.Field, Surface> profiles = new LinkedHashMap<>();
        for (Symbol.Field quantity : pde.state()) {
            String text = quantity.timeOrder() > 0
                    ? initial.get(quantity.name() + "_t")
                    : initial.getOrDefault(quantity.name(), initialOfOthers);
            if (text != null) {
                Formula formula = formula("initial", text);
                profiles.put(quantity, Surface.of(formula));
            }
        }
        return new Start(domain, profiles);
    }

    private ReferenceOptions referenceOptions(Model model, Start start) {
        Map<String, Formula> solutions = new TreeMap<>();
        for (Symbol.Field field : model.pde().fields()) {
            Optional.ofNullable(exact.get(field.name()))
                    .or(() -> exactOfOthers)
                    .ifPresent(text -> solutions.put(field.name(), formula("reference.exact", text)));
        }
        ReferenceOptions.Kind method = reference.orElseGet(
                () -> solutions.isEmpty() ? Methods.suitedReference(model, start) : ReferenceOptions.Kind.EXACT);
        // The widths are those that a problem file gets by default.
        int highest = model.pde().jets().stream().mapToInt(Symbol.Jet::order).reduce(1, Math::max);
        int narrowest = 1 + 2 * ((highest + 1) / 2);
        return new ReferenceOptions(
                method, points, points.isPresent() ? narrowest : narrowest + 6, solutions, classical, estimator);
    }

    private Formula formula(String place, String text) {
        return new Formula(
                source(place, text), parameters, across.isEmpty() ? Set.of("x", "t") : Set.of("x", "y", "t"));
    }

    private Source source(String place, String text) {
        return across.isEmpty() ? new Source(place, text) : new Source(place, text, Scope.PLANE);
    }
}
