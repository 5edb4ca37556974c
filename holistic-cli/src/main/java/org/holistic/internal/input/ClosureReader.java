package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesOptions;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.print.SavedClosure;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.TermLimit;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Spelling;

/** Reads the {@code [closure]} table. */
final class ClosureReader {
    private static final int MOST_ORDER = 30;
    private static final int MOST_POWER = 20;
    private static final int MOST_GRADES = 20_000;

    private ClosureReader() {}

    static CouplingKeys keys(Settings settings, Map<String, Double> parameters, Set<String> names) {
        SeriesOptions series = new SeriesOptions(
                truncation(settings, parameters, names),
                settings.get("closure.amplitude")
                        .map(s -> s.choice(Amplitude.class))
                        .orElse(SeriesOptions.DEFAULT.amplitude()),
                settings.get("closure.leading").stream()
                        .mapToInt(s -> s.whole(parameters, 0, MOST_POWER))
                        .findFirst(),
                settings.get("closure.wall_order").stream()
                        .mapToInt(s -> s.whole(parameters, WallOrder.LOWEST, WallOrder.HIGHEST) / 2 * 2)
                        .findFirst());
        return new CouplingKeys(
                series,
                settings.get("closure.theta").map(s -> theta(s, parameters)),
                settings.get("closure.flux")
                        .map(s -> s.choice(SelfAdjointCoupling.Flux.class))
                        .orElse(CouplingKeys.DEFAULT.flux()));
    }

    private static Truncation truncation(Settings settings, Map<String, Double> parameters, Set<String> names) {
        Truncation defaults = Truncation.DEFAULT;

        SortedMap<String, Integer> small = new TreeMap<>();
        settings.table("closure.small").forEach((name, power) -> {
            if (!names.contains(name)) {
                throw power.error("the equation has no parameter '" + name + "'" + Spelling.suggestion(name, names));
            }
            small.put(name, power.whole(parameters, 0, MOST_POWER));
        });
        Optional<Integer> order = settings.get("closure.order").map(s -> s.whole(parameters, 1, MOST_ORDER));
        Optional<Integer> power =
                settings.get("closure.perturbation_order").map(s -> s.whole(parameters, 0, MOST_POWER));
        Optional<Integer> terms = settings.get("closure.max_terms").map(s -> s.whole(parameters, 1, 2_000_000_000));
        TermLimit limit = terms.map(TermLimit::new).orElse(defaults.limit());
        Truncation options = new Truncation(
                order.orElse(defaults.order()), small, power.orElse(defaults.perturbationOrder()), limit);
        double grades = small.values().stream()
                .reduce(
                        (options.order() + 1.0) * (options.perturbationOrder() + 1),
                        (n, p) -> n * (p + 1),
                        (a, b) -> a * b);
        if (grades > MOST_GRADES) {
            throw new InputException("closure.small: the orders together make " + Numbers.brief(grades)
                    + " combinations of powers, past the limit of " + MOST_GRADES + "; lower some of them");
        }
        return options;
    }

    private static Polynomial theta(Setting setting, Map<String, Double> parameters) {
        String text = setting.source().text().strip();
        if (!parameters.containsKey(text)
                && Spelling.nearest(text, List.of("symbolic")).isPresent()) {
            setting.word(List.of("symbolic"));
            return Polynomial.of(Symbol.Own.THETA);
        }
        return Polynomial.of(setting.exact(parameters));
    }

    static JsonValue saved(Path file) {
        return SavedClosure.checked(JsonValue.parse(TextFile.read(file, TextFile.MOST_MEGABYTES), file.toString()));
    }

    /** The settings with the choices that made a saved closure, in place of the problem's own. */
    static Settings withSavedChoices(Settings given, JsonValue saved) {
        Settings settings = given.copy();
        given.table("closure.series").values().forEach(setting -> settings.remove(setting.key()));
        saved.find("closure").ifPresent(choices -> {
            Map<String, Object> values = new LinkedHashMap<>();
            choices.members().forEach((key, value) -> {
                if (key.equals("small")) {
                    value.members().forEach((name, power) -> values.put("small." + name, power.value()));
                } else {
                    values.put(key, value.value());
                }
            });
            given.table("closure").forEach((key, setting) -> {
                boolean fixed =
                        !List.of("file", "max_terms", "wall_order", "compare").contains(key)
                                && !key.startsWith("series.");
                if (fixed
                        && setting.origin().isEmpty()
                        && !setting.value().toString().equals(String.valueOf(values.get(key)))) {
                    throw setting.error("a saved closure cannot be changed; derive it again");
                } else if (fixed) {
                    settings.remove(setting.key());
                }
            });
            values.forEach((key, value) -> settings.put(
                    "closure." + key,
                    value,
                    given.get("closure.file").orElseThrow().source().text()));
        });
        return settings;
    }
}
