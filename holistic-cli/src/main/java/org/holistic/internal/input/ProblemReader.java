package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.derive.ClosureOptions;
import org.holistic.internal.experiment.Conditions;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.pde.PdeReader;
import org.holistic.internal.print.Json;
import org.holistic.internal.problem.Frames;
import org.holistic.internal.problem.Grid;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.problem.Stepping;
import org.holistic.internal.syntax.Numbers;
import org.holistic.internal.syntax.Source;
import org.holistic.internal.syntax.Spelling;

/** Turns settings into a model, and into a whole problem where they say enough. */
public final class ProblemReader {
    private static final int MOST_ELEMENTS = 50_000_000;
    private static final int MOST_EQUATIONS = 20;

    private final Settings settings;
    private final Consumer<String> warnings;
    private final Map<String, Double> parameters;
    private final InitialReader initial;
    private final TimeReader time;
    private final Model model;

    public ProblemReader(Settings settings, Consumer<String> warnings) {
        Keys.check(settings);
        this.settings = settings;
        this.warnings = warnings;
        parameters = ParameterReader.read(settings);
        initial = new InitialReader(settings, parameters);
        time = new TimeReader(settings, parameters);
        Pde pde =
                PdeReader.read(equations(), new PdeReader.Declared(parameters.keySet(), Set.of(), initial::isComplex));
        ClosureOptions options = ClosureReader.read(settings, parameters, pde.parameters());
        model = new Model(
                pde, parameters, options, settings.get("closure.theta").isPresent());
    }

    private List<Source> equations() {
        Setting setting = settings.get("equation")
                .orElseThrow(() -> new InputException(settings.name()
                        + ": no equation; begin the file with a line such as equation = \"u_t = u_xx\""));
        List<?> items = setting.value() instanceof List<?> list
                ? list
                : List.of(setting.source().text().split("(?<=\\S)\\s*;\\s*(?=\\S)", -1));
        if (items.isEmpty() || items.size() > MOST_EQUATIONS) {
            throw setting.error("expected from 1 to " + MOST_EQUATIONS + " equations");
        }
        return IntStream.range(0, items.size())
                .mapToObj(k -> setting.item(items.size() > 1 ? " " + (k + 1) : "", items.get(k))
                        .source())
                .toList();
    }

    public Model model() {
        return model;
    }

    /** The grid, if the domain is given in full. */
    public Optional<Grid> grid() {
        double from = settings.get("domain.from").map(s -> s.number(parameters)).orElse(0.0);
        return settings.get("domain.to").flatMap(end -> {
            double to = end.number(parameters);
            if (!(to > from && Double.isFinite(to - from))) {
                throw end.error("must lie to the right of domain.from, which is " + Numbers.brief(from));
            }
            return settings.get("domain.elements").map(s -> new Grid(from, to, s.whole(parameters, 1, MOST_ELEMENTS)));
        });
    }

    /** The numbers that decide a closure's stability, if there are enough. Fields with no initial data are zero. */
    public Optional<Conditions> conditions() {
        initial.missing(model.pde());
        return grid().filter(grid -> model.unboundParameters().isEmpty())
                .map(grid -> Conditions.of(
                        model,
                        initial.start(model.pde(), grid, warnings),
                        time.end().orElse(1.0)));
    }

    /** The whole problem; the error names every key that it lacks. */
    public Problem problem() {
        checkComplete();
        Pde pde = model.pde();
        if (model.options().theta().asRational().isEmpty()) {
            throw settings.get("closure.theta")
                    .orElseThrow()
                    .error("a run needs a number; 'symbolic' is for derive and analyse");
        }
        Grid grid = grid().orElseThrow();
        Frames frames = time.frames(time.end().orElseThrow());
        Stepping stepping = time.stepping();
        ReferenceOptions reference = ReferenceReader.read(settings, model);
        List<String> equations = pde.equations().stream()
                .map(equation -> equation.source().text())
                .toList();
        Map<String, Object> description = Json.object(
                "equation", equations.size() == 1 ? equations.get(0) : equations,
                "parameters", parameters,
                "domain", Json.object("from", grid.from(), "to", grid.to(), "elements", grid.elements()),
                "initial", initial.describe(pde),
                "time", time.describe(frames, stepping),
                "closure", ClosureReader.describe(model.options()),
                "reference", ReferenceReader.describe(reference));
        return new Problem(
                settings.name(), model, initial.start(pde, grid, warnings), frames, stepping, reference, description);
    }

    private void checkComplete() {
        List<String> missing = new ArrayList<>();
        Set<String> spare = new TreeSet<>(parameters.keySet());
        spare.removeAll(model.pde().parameters());
        model.pde().fields().forEach(field -> spare.add(field.name()));
        for (String name : model.unboundParameters()) {
            missing.add("parameters." + name
                    + Spelling.nearest(name, spare)
                            .map(near -> " (or did you mean '" + near + "'?)")
                            .orElse(""));
        }
        Stream.of("domain.to", "domain.elements", "time.end")
                .filter(key -> settings.get(key).isEmpty())
                .forEach(missing::add);
        missing.addAll(initial.missing(model.pde()));
        if (!missing.isEmpty()) {
            throw new InputException(settings.name() + ": a run also needs " + String.join(", ", missing) + ". Give "
                    + (missing.size() > 1 ? "them" : "it") + " in a problem file, or as --set key=value");
        }
    }
}
