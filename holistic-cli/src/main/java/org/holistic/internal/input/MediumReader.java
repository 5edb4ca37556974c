package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.closure.homogenisation.SpanningMedium;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Spelling;

/** Reads the {@code [medium]} table. */
final class MediumReader {
    /** A medium, and the domain with the ends that it leaves to the medium's files. */
    record Reading(Optional<Medium> medium, DomainReader domain) {}

    private final Settings settings;
    private final Map<String, Double> parameters;
    private final Consumer<String> warnings;
    private final Consumer<String> notes;
    private final SortedMap<String, CoefficientReader> given = new TreeMap<>();

    MediumReader(Settings settings, Map<String, Double> parameters, Consumer<String> warnings, Consumer<String> notes) {
        this.settings = settings;
        this.warnings = warnings;
        this.notes = notes;
        this.parameters = parameters;
        settings.table("medium").forEach((key, setting) -> {
            String name = Keys.firstPart(key);
            if (key.equals(name + ".image") || key.startsWith(name + ".values.")) {
                throw setting.error("a picture is a medium in two dimensions; give the domain two axes");
            } else if (CoefficientReader.FILE_OPTIONS.stream().anyMatch(option -> key.equals(name + "." + option))) {
                if (settings.get("medium." + name + ".file").isEmpty()) {
                    throw setting.error("needs medium." + name + ".file beside it");
                }
            } else if (!name.equals("period")
                    && (given.put(name, new CoefficientReader(name, setting, settings, parameters)) != null
                            || parameters.containsKey(name))) {
                throw setting.error("'" + name + "' is given twice");
            }
        });
    }

    Set<String> names() {
        return given.keySet();
    }

    Reading read(Pde pde, List<WallCondition> conditions, DomainReader domain) {
        if (settings.table("medium").isEmpty()) {
            return new Reading(Optional.empty(), domain);
        }
        Collection<CoefficientReader> used = used(pde, conditions);
        return settings.get("medium.period")
                .map(period -> new Reading(Optional.of(periodic(pde, used, period, domain.from())), domain))
                .orElseGet(() -> spanning(pde, used, domain));
    }

    /** The coefficients that the equation or a wall names, and those that their formulas name. */
    private Collection<CoefficientReader> used(Pde pde, List<WallCondition> conditions) {
        SortedMap<String, CoefficientReader> used = new TreeMap<>();
        for (String name : given.keySet()) {
            Predicate<Symbol> named = symbol -> symbol instanceof Symbol.Material material
                    && material.name().equals(name);
            if (pde.mentions(named)
                    || conditions.stream().anyMatch(wall -> wall.balance().mentions(named))) {
                use(List.of(name), used);
            }
        }
        if (used.isEmpty()) {
            Setting first = given.isEmpty()
                    ? settings.table("medium").values().iterator().next()
                    : requireNonNull(given.get(given.firstKey())).setting();
            throw first.error("the equation names none of the medium's coefficients"
                    + (given.isEmpty() ? "" : Spelling.suggestion(given.firstKey(), pde.parameters())));
        }
        given.forEach((name, coefficient) -> {
            if (!used.containsKey(name)) {
                warnings.accept(coefficient.setting().place() + ": the equation does not name '" + name
                        + "', so it is left out.");
            }
        });
        return used.values();
    }

    /** Adds the last of a chain of coefficients, each of which the one before names, and all that it names in turn. */
    private void use(List<String> chain, Map<String, CoefficientReader> used) {
        String name = chain.get(chain.size() - 1);
        CoefficientReader coefficient = given.get(name);
        if (coefficient == null || used.containsKey(name)) {
            return;
        }
        coefficient.setting().checkNoCircle(chain);
        Set<String> declared = new TreeSet<>(parameters.keySet());
        declared.addAll(given.keySet());
        coefficient.formula().stream()
                .flatMap(formula -> formula.names(declared).stream().sorted())
                .forEach(other ->
                        use(Stream.concat(chain.stream(), Stream.of(other)).toList(), used));
        used.put(name, coefficient);
    }

    /** The columns of each coefficient that is in a file. A file that serves several is read once. */
    private Map<String, MediumColumns> files(Collection<CoefficientReader> used, DataTable.Limit limit) {
        Map<Path, DataTable> tables = new HashMap<>();
        Map<String, MediumColumns> files = new TreeMap<>();
        for (CoefficientReader coefficient : used) {
            coefficient.file().ifPresent(file -> {
                List<String> headers = used.stream()
                        .filter(other -> other.file().equals(coefficient.file()))
                        .map(CoefficientReader::header)
                        .toList();
                DataTable table =
                        tables.computeIfAbsent(file, key -> MediumColumns.table(key, headers, limit, warnings));
                files.put(
                        coefficient.name(),
                        new MediumColumns(table, coefficient.name(), coefficient.option("column"), warnings));
            });
        }
        return files;
    }

    private void note(Collection<MediumColumns> read) {
        read.stream()
                .collect(Collectors.groupingBy(columns -> columns.table.file(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ofOneFile -> notes.accept(MediumColumns.note(ofOneFile)));
    }

    private Medium periodic(Pde pde, Collection<CoefficientReader> used, Setting setting, double origin) {
        Polynomial period = new Translator(setting.source(), Map.of(), parameters.keySet(), Set.of())
                .translate(Parser.expression(setting.source(), parameters.keySet()));
        if (!Evaluator.isConstant(period)) {
            throw setting.error("cannot depend on x or t");
        }
        OptionalDouble length = parameters.keySet().containsAll(Pde.parametersOf(period))
                ? OptionalDouble.of(setting.positive(parameters))
                : OptionalDouble.empty();
        Map<String, MediumColumns> files = files(used, PeriodFile.LIMIT);
        SortedMap<String, Coefficient> coefficients = new TreeMap<>();
        for (CoefficientReader coefficient : used) {
            if (coefficient.missing() != MissingValues.REFUSE) {
                throw coefficient.option("missing").orElseThrow().error("is for a medium with no period");
            }
            boolean positive = mustBePositive(pde, coefficient.name());
            MediumColumns file = files.get(coefficient.name());
            coefficients.put(
                    coefficient.name(),
                    file == null
                            ? coefficient.inPeriod(positive)
                            : new PeriodFile(file, length, origin, warnings)
                                    .read(new LayerList(coefficient.name(), positive)));
        }
        note(files.values());
        Medium medium = new PeriodicMedium(period, coefficients, origin, Rational.HALF, parameters);
        checkFormulas(pde, medium);
        return new PeriodicMedium(period, coefficients, origin, Rational.HALF, ownParameters(medium));
    }

    private Reading spanning(Pde pde, Collection<CoefficientReader> used, DomainReader typed) {
        Map<String, MediumColumns> files = files(used, SpanningFile.LIMIT);
        Map<String, SpanningCoefficient> asGiven = new TreeMap<>();
        for (CoefficientReader coefficient : used) {
            boolean positive = mustBePositive(pde, coefficient.name());
            MediumColumns file = files.get(coefficient.name());
            asGiven.put(
                    coefficient.name(),
                    file == null
                            ? extent -> coefficient.spanning(positive, extent)
                            : new SpanningFile(file, positive, coefficient.missing()).read());
        }
        DomainReader domain = typed.hasBothEnds()
                ? typed
                : commonExtent(asGiven).map(typed::withDefaultEnds).orElse(typed);
        Optional<Extent> extent = domain.extent();
        SortedMap<String, Coefficient> coefficients = new TreeMap<>();
        asGiven.forEach((name, own) -> coefficients.put(name, own.over(extent)));
        note(files.values());
        if (!typed.hasBothEnds() && domain.hasBothEnds()) {
            notes.accept("the domain runs from " + extent.orElseThrow()
                    + ": an end that is not given lies as far out as all the medium's columns have values.");
        }
        // With no domain there is no run, and a derivation needs only the names.
        double length = extent.map(Extent::length).orElse(1.0);
        Medium medium = new SpanningMedium(coefficients, domain.from(), length, parameters);
        if (extent.isPresent()) {
            checkFormulas(pde, medium);
        }
        return new Reading(
                Optional.of(new SpanningMedium(coefficients, domain.from(), length, ownParameters(medium))), domain);
    }

    /** Where all the coefficients that have places have values, if any has places. */
    private static Optional<Extent> commonExtent(Map<String, SpanningCoefficient> asGiven) {
        Map<String, Extent> extents = new TreeMap<>();
        asGiven.forEach((name, own) -> own.extent().ifPresent(extent -> extents.put(name, extent)));
        Optional<Extent> common = extents.values().stream()
                .reduce((a, b) -> new Extent(Math.max(a.from(), b.from()), Math.min(a.to(), b.to())));
        if (common.isPresent() && common.get().length() <= 0) {
            throw new InputException("medium: no range of x has all the coefficients: "
                    + extents.entrySet().stream()
                            .map(entry -> entry.getKey() + " runs from " + entry.getValue())
                            .collect(Collectors.joining(", ")));
        }
        return common;
    }

    private void checkFormulas(Pde pde, Medium medium) {
        if (!parameters.keySet().containsAll(medium.parameterNames())) {
            return;
        }
        medium.coefficients().forEach((name, coefficient) -> {
            if (coefficient instanceof Coefficient.Varying varying) {
                FormulaCheck check = new FormulaCheck(medium, name, varying.source());
                if (mustBePositive(pde, name)) {
                    check.requirePositive();
                }
                if (medium instanceof PeriodicMedium) {
                    check.requirePeriodic();
                }
            }
        });
    }

    /** With only its own parameters, a medium is the same one whatever the others are. */
    private Map<String, Double> ownParameters(Medium medium) {
        Map<String, Double> own = new TreeMap<>(parameters);
        own.keySet().retainAll(medium.parameterNames());
        return own;
    }

    /** A conductivity, a capacity or a divisor must be; a reaction rate may take any sign. */
    private static boolean mustBePositive(Pde pde, String name) {
        Symbol material = new Symbol.Material(name, 0);
        return pde.equations().stream()
                .anyMatch(equation -> equation.capacity().mentions(material::equals)
                        || Calculus.derivative(equation.rate(), equation.jet(2)).mentions(material::equals)
                        || !equation.rate().isPolynomialIn(material::equals));
    }

    static Map<String, Object> describe(Settings settings) {
        Map<String, Object> medium = Json.object();
        settings.table("medium").forEach((key, setting) -> {
            String name = Keys.firstPart(key);
            Map<String, Object> table = Json.object();
            settings.table("medium." + name).forEach((inner, value) -> table.put(inner, value.value()));
            medium.put(name, table.isEmpty() ? setting.value() : table);
        });
        return medium;
    }
}
