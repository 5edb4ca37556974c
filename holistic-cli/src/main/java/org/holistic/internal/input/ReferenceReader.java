package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.print.Json;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;

/** Reads the {@code [reference]} table. */
final class ReferenceReader {
    private static final int MOST_POINTS = 50_000_000;
    private static final int MOST_ALONG_A_RECTANGLE = 8192;

    private ReferenceReader() {}

    static ReferenceOptions read(Settings settings, Model model, Start start) {
        Pde pde = model.pde();
        Map<String, Formula> exact = exact(settings, pde, model.parameters(), ScopeReader.coordinates(start.domain()));
        Optional<Setting> named = settings.get("reference.method");
        ReferenceOptions.Kind method = named.map(s -> s.choice(ReferenceOptions.Kind.class))
                .orElse(exact.isEmpty() ? Methods.suitedReference(model, start) : ReferenceOptions.Kind.EXACT);
        checkExact(method, exact, pde);
        boolean line = start.domain().isLine();
        if (line) {
            named.ifPresent(setting -> checkOnLine(setting, method, model, start.domain()));
        }
        OptionalInt points = settings.get("reference.points").stream()
                .mapToInt(s -> s.whole(model.parameters(), 4, line ? MOST_POINTS : MOST_ALONG_A_RECTANGLE))
                .findFirst();
        // With a size given, this is the plain fine-scale model of a line; otherwise it should converge quickly.
        int narrowest =
                1 + 2 * ((pde.jets().stream().mapToInt(Symbol.Jet::order).reduce(1, Math::max) + 1) / 2);
        int width = settings.get("reference.width")
                .map(s -> line ? oddWidth(s, model, narrowest) : s.whole(model.parameters(), 3, 41) / 2 * 2 + 1)
                .orElse(!line ? 9 : points.isPresent() ? narrowest : narrowest + 6);
        return new ReferenceOptions(method, points, width, exact, classical(settings), estimator(settings));
    }

    /** Refuses a method that the user named and that does not take the equations. */
    private static void checkOnLine(Setting named, ReferenceOptions.Kind method, Model model, Domain domain) {
        Pde pde = model.pde();
        if (method == ReferenceOptions.Kind.FINITE_DIFFERENCE && pde.mentions(Jets::isShifted)) {
            throw named.error("finite differences cannot take a lattice's shifts exactly; use spectral");
        }
        boolean plain = pde.isExplicit() && model.geometry().boundary().isPlainFor(pde);
        if (!Layering.isLayered(pde)
                && (method == ReferenceOptions.Kind.FINITE_DIFFERENCE
                        ? !plain
                        : method == ReferenceOptions.Kind.SPECTRAL
                                && !pde.isExplicit()
                                && !ReferenceOptions.needsElements(model, domain))) {
            throw named.error("this reference does not take mixed derivatives, constraints or such walls; use splines");
        }
        boolean needsElements = method == ReferenceOptions.Kind.SPECTRAL
                ? ReferenceOptions.needsElements(model, domain)
                : method == ReferenceOptions.Kind.FINITE_DIFFERENCE && Layering.isLayered(pde);
        if (needsElements
                && pde.equations().stream()
                        .anyMatch(equation -> WeakForm.of(equation).leastDegree() > 1)) {
            throw named.error(
                    "spectral elements need the form u_t = (F)_x + S, with no derivative but u_x in F and S; leave the method to the program");
        }
    }

    private static ReferenceOptions.Estimator estimator(Settings settings) {
        return settings.get("reference.estimate")
                .map(s -> s.choice(ReferenceOptions.Estimator.class))
                .orElse(ReferenceOptions.Estimator.AUTO);
    }

    private static Optional<CentredDifferences.Form> classical(Settings settings) {
        return settings.get("reference.classical")
                .map(ReferenceReader::formOrNone)
                .orElse(Optional.of(CentredDifferences.Form.ADVECTIVE));
    }

    private static Optional<CentredDifferences.Form> formOrNone(Setting setting) {
        List<String> words = Stream.concat(
                        Arrays.stream(CentredDifferences.Form.values()).map(Setting::spelling), Stream.of("none"))
                .toList();
        return setting.word(words).equals("none")
                ? Optional.empty()
                : Optional.of(setting.choice(CentredDifferences.Form.class));
    }

    private static int oddWidth(Setting setting, Model model, int narrowest) {
        int width = setting.whole(model.parameters(), narrowest, 41);
        if (width % 2 == 0) {
            throw setting.error("a centred stencil has an odd width");
        }
        return width;
    }

    private static Map<String, Formula> exact(
            Settings settings, Pde pde, Map<String, Double> parameters, Set<String> coordinates) {
        List<String> names = pde.fields().stream().map(Symbol.Field::name).toList();
        Map<String, Setting> given = settings.table("reference.exact");
        settings.get("reference.exact").ifPresent(only -> given.put(names.get(0), only));
        Map<String, Formula> exact = new TreeMap<>();
        given.forEach((name, setting) -> {
            if (!names.contains(name)) {
                throw setting.error("no field '" + name + "'; the fields are " + String.join(", ", names));
            }
            exact.put(name, new Formula(setting.source(), parameters, coordinates));
        });
        return exact;
    }

    static Map<String, Object> describe(ReferenceOptions options) {
        Map<String, Object> reference = Json.object("method", Setting.spelling(options.method()))
                .with("classical", options.classical().map(Setting::spelling).orElse("none"))
                .with("estimate", Setting.spelling(options.estimator()));
        if (options.method() == ReferenceOptions.Kind.FINITE_DIFFERENCE) {
            reference.put("width", options.width());
        } else if (options.method() == ReferenceOptions.Kind.EXACT) {
            Map<String, Object> formulas = Json.object();
            options.exact()
                    .forEach((name, formula) ->
                            formulas.put(name, formula.source().text()));
            reference.put("exact", formulas);
        }
        return reference;
    }

    private static void checkExact(ReferenceOptions.Kind method, Map<String, Formula> exact, Pde pde) {
        for (Symbol.Field field : pde.fields()) {
            if (method == ReferenceOptions.Kind.EXACT && !exact.containsKey(field.name())) {
                throw new InputException("reference.exact: no formula for " + field.name() + "; give exact = { "
                        + field.name() + " = \"...\" }, in x and t");
            }
        }
    }
}
