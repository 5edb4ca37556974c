package org.holistic.internal.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.symbolic.polynomial.TimeSeries;
import org.holistic.internal.symbolic.syntax.Coordinate;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;

/** Reads the names that all of a problem's texts share: its coordinate, and the parameters that are functions of t. */
final class ScopeReader {
    private final Map<String, SeriesFile> files = new TreeMap<>();
    private final Set<String> parameterNames = new TreeSet<>();
    private final Scope scope;

    ScopeReader(Settings settings, List<Source> equations, Consumer<String> warnings, Consumer<String> notes) {
        Map<String, Setting> parameters = settings.table("parameters");
        parameters.keySet().forEach(key -> parameterNames.add(Keys.firstPart(key)));
        boolean plane = isPlane(settings, equations, parameterNames);
        String coordinate = plane ? "x" : Coordinate.of(equations, parameterNames);
        if (plane && parameters.containsKey("y")) {
            throw parameters.get("y").error("in two dimensions y is a coordinate, so it cannot be a parameter");
        }
        parameters.forEach((key, setting) -> {
            String name = Keys.firstPart(key);
            if (List.of("x", "t", coordinate).contains(name)) {
                throw setting.error((name.equals("x") ? name : coordinate)
                        + " and t are the coordinates, so they cannot be parameters");
            } else if (setting.namesFile()) {
                Optional<Setting> column = Optional.ofNullable(parameters.get(name + ".column"));
                files.put(name, new SeriesFile(name, setting, column, warnings, notes));
            } else if (!key.equals(name) && !parameters.containsKey(name + ".file")) {
                throw setting.error("a column needs a file, as in " + name + " = { file = \"" + name + ".csv\" }");
            }
        });
        settings.table("medium").forEach((key, setting) -> {
            if (files.containsKey(Keys.firstPart(key))
                    || (!coordinate.equals("x") && coordinate.equals(Keys.firstPart(key)))) {
                throw setting.error("'" + Keys.firstPart(key) + "' is already "
                        + (files.containsKey(Keys.firstPart(key)) ? "a parameter" : "the coordinate"));
            }
        });
        Map<String, TimeSeries> series = new TreeMap<>();
        files.forEach((name, file) -> series.put(name, file.series()));
        scope = new Scope(coordinate, plane ? 2 : 1, Collections.unmodifiableMap(series));
    }

    Scope scope() {
        return scope;
    }

    /** The names of all parameters, be they numbers or functions of t. */
    Set<String> parameterNames() {
        return parameterNames;
    }

    /** Refuses a run that would leave the times of a file. */
    void checkTimes(double end) {
        files.values().forEach(file -> file.checkCovers(end));
    }

    /** The whole {@code [parameters]} table, given its numbers. */
    Map<String, Object> describe(Map<String, Double> numbers) {
        Map<String, Object> table = new TreeMap<>(numbers);
        files.forEach((name, file) -> table.put(name, file.describe()));
        return table;
    }

    /** A problem is in the plane if its domain has two axes, or its equations a derivative in y. */
    private static boolean isPlane(Settings settings, List<Source> equations, Set<String> declared) {
        return Stream.of("from", "to", "elements")
                        .flatMap(key -> settings.get("domain." + key).stream())
                        .anyMatch(setting -> setting.value() instanceof List<?> list && list.size() == 2)
                || Coordinate.usesY(equations, declared);
    }

    /** What a formula for a field may depend on. */
    static Set<String> coordinates(Domain domain) {
        return domain.isLine() ? Set.of("x", "t") : Set.of("x", "y", "t");
    }
}
