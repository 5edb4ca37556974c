package org.holistic.internal.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Spelling;

/** Reads the {@code [initial]} table: for each field, and for a wave's u_t, a formula or a file of samples. */
final class InitialReader {

    /** The name under which a lone {@code initial = "..."} is kept until the field's name is known. */
    private static final String ONLY = "";

    private final Map<String, Double> parameters;
    private final Consumer<String> warnings;
    private final Consumer<String> notes;
    private final Map<String, Setting> given = new TreeMap<>();
    private final Map<String, SampleFile> files = new HashMap<>();

    InitialReader(
            Settings settings, Map<String, Double> parameters, Consumer<String> warnings, Consumer<String> notes) {
        this.parameters = parameters;
        this.warnings = warnings;
        this.notes = notes;
        settings.get("initial").ifPresent(only -> given.put(ONLY, only));
        settings.table("initial").forEach((key, setting) -> given.put(key.replaceFirst("\\.file$", ""), setting));
    }

    private Optional<Setting> setting(String name) {
        return Optional.ofNullable(given.get(name))
                .or(() -> Optional.ofNullable(name.endsWith("_t") ? null : given.get(ONLY)));
    }

    private static String name(Symbol.Field quantity) {
        return quantity.name() + (quantity.timeOrder() > 0 ? "_t" : "");
    }

    /** Whether a field's data are complex, if it has any. */
    Optional<Boolean> isComplex(String field) {
        return Stream.of(field, field + "_t")
                .flatMap(name -> setting(name)
                        .map(setting -> setting.namesFile()
                                ? !setting.source().scope().isPlane()
                                        && file(name, setting).isComplex()
                                : usesI(setting))
                        .stream())
                .reduce(Boolean::logicalOr);
    }

    private boolean usesI(Setting setting) {
        return !parameters.containsKey("i")
                && Parser.expression(setting.source(), parameters.keySet())
                        .parts()
                        .anyMatch(part -> (part instanceof Expression.Name name
                                        && name.name().equals("i"))
                                || (part instanceof Expression.Application call
                                        && call.name().equals("i")));
    }

    /** The keys that a run needs and does not have, after those that it has are checked. */
    List<String> missing(Pde pde) {
        List<String> names = pde.state().stream().map(InitialReader::name).toList();
        given.forEach((name, setting) -> {
            if (name.equals(ONLY) ? pde.fields().size() > 1 : !names.contains(name)) {
                String suggestion = Spelling.suggestion(name, names);
                throw setting.error("the equations take initial data for " + String.join(", ", names) + suggestion);
            }
        });
        return pde.equations().stream()
                .filter(equation ->
                        !equation.isConstraint() && setting(equation.name()).isEmpty())
                .map(equation -> "initial." + equation.name())
                .toList();
    }

    Map<String, Object> describe(Pde pde) {
        Map<String, Object> initial = Json.object();
        for (Symbol.Field quantity : pde.state()) {
            initial.put(
                    name(quantity),
                    setting(name(quantity))
                            .map(setting -> setting.namesFile() ? Map.of("file", setting.value()) : setting.value())
                            .orElse(0));
        }
        return initial;
    }

    private SampleFile file(String name, Setting setting) {
        return files.computeIfAbsent(name, unused -> {
            SampleFile file = new SampleFile(setting.file(), name, warnings);
            notes.accept(file.note());
            return file;
        });
    }

    Start start(Pde pde, Domain domain) {
        Map<Symbol.Field, Surface> surfaces = new LinkedHashMap<>();
        for (Symbol.Field quantity : pde.state()) {
            setting(name(quantity)).ifPresent(setting -> {
                if (setting.namesFile()) {
                    surfaces.put(
                            quantity,
                            domain.isLine()
                                    ? file(name(quantity), setting).profile(domain.x(), warnings)
                                    : CellMatrix.read(setting.file(), name(quantity), notes)
                                            .surface(domain, notes));
                } else {
                    Formula formula = new Formula(setting.source(), parameters, ScopeReader.coordinates(domain));
                    surfaces.put(quantity, Surface.of(formula));
                }
            });
        }
        return new Start(domain, surfaces);
    }
}
