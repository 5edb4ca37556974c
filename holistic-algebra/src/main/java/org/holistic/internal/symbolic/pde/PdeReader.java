package org.holistic.internal.symbolic.pde;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;

/** Finds the fields of typed equations, decides which are complex, and solves each for its time derivative. */
public final class PdeReader {
    /**
     * What the rest of a problem says about names.
     *
     * @param startsComplex whether a field's initial data are complex, where there are any
     */
    public record Declared(
            Set<String> parameters, Set<String> materials, Function<String, Optional<Boolean>> startsComplex) {
        boolean hasValue(String name) {
            return parameters.contains(name) || materials.contains(name);
        }

        boolean hasData(String name) {
            return startsComplex.apply(name).isPresent();
        }
    }

    private PdeReader() {}

    public static Pde read(List<Source> sources, Declared declared) {
        List<Expression.Equality> parsed = sources.stream()
                .map(source -> Parser.equation(source, declared.parameters))
                .toList();
        FieldNames names = FieldNames.of(parsed, declared);

        // Start from all fields complex, to see which are conjugated; then let being complex spread.
        Pde general = solve(parsed, names, names.all(), declared);
        Set<String> complex = new TreeSet<>();
        for (String name : names.all()) {
            boolean conjugated = general.jets().stream()
                    .anyMatch(jet ->
                            jet.field().name().equals(name) && jet.field().kind() == Symbol.Kind.CONJUGATE);
            if (declared.startsComplex
                    .apply(name)
                    .orElseGet(() -> conjugated && !hasItsSizeTaken(name, general, parsed, names, declared))) {
                complex.add(name);
            }
        }
        while (true) {
            Pde pde = solve(parsed, names, complex, declared);
            List<String> notReal = pde.equations().stream()
                    .filter(e -> !isReal(e.rate()))
                    .map(Equation::name)
                    .toList();
            if (!complex.addAll(notReal)) {
                pde.equations().forEach(equation -> check(equation, pde));
                return pde;
            }
        }
    }

    /** Whether a field stands in |u| or an odd power of that. Unlike |u|^2, that is no sign of a complex field. */
    private static boolean hasItsSizeTaken(
            String name, Pde general, List<Expression.Equality> parsed, FieldNames names, Declared declared) {
        if (!general.mentions(
                symbol -> symbol instanceof Symbol.Call call && call.function() instanceof Smooth.Power)) {
            return false;
        }
        Set<String> others = new TreeSet<>(names.all());
        others.remove(name);
        return solve(parsed, names, others, declared)
                .mentions(symbol -> symbol instanceof Symbol.Call call
                        && call.function() == Smooth.Elementary.ABS
                        && Jets.in(call.argument()).stream()
                                .anyMatch(jet -> jet.field().name().equals(name)));
    }

    private static boolean isReal(Polynomial expression) {
        return Substitution.vanishes(expression.minus(expression.conjugate()));
    }

    private static void check(Equation equation, Pde pde) {
        if (!pde.hasFixedMass(equation.rate())) {
            throw equation.source()
                    .error("a mixed derivative, or a second field's time derivative, may have a coefficient in x"
                            + " alone. Otherwise name the derivative, as in u_t = w, and write this equation in w");
        } else if (equation.isConstraint() && equation.rate().mentions(pde::isUnknownRate)) {
            throw equation.source().error("this holds a defined field's time derivative; write it out");
        } else if (equation.rate()
                .mentions(symbol -> Smooth.isRough(symbol) && !isReal(((Symbol.Call) symbol).argument()))) {
            throw equation.source().error("min, max, step and comparisons need real arguments");
        }
    }

    private static Pde solve(
            List<Expression.Equality> parsed, FieldNames names, Set<String> complex, Declared declared) {
        Map<String, Symbol.Field> fields = new TreeMap<>();
        for (String name : names.all()) {
            fields.put(
                    name, new Symbol.Field(name, complex.contains(name) ? Symbol.Kind.COMPLEX : Symbol.Kind.REAL, 0));
        }
        List<Balance> balances = parsed.stream()
                .map(equality -> Balance.of(
                        equality, new Translator(equality.source(), fields, declared.parameters, declared.materials)))
                .collect(Collectors.toCollection(ArrayList::new));
        names.constrained().forEach((k, name) -> {
            Balance own = balances.get(k);
            Definition.of(own.terms(), requireNonNull(fields.get(name)))
                    .ifPresent(definition ->
                            balances.replaceAll(other -> other.equals(own) ? own : other.map(definition::appliedTo)));
        });
        Map<String, Equation> equations = new TreeMap<>();
        List<Balance> timed = new ArrayList<>();
        for (int k = 0; k < balances.size(); k++) {
            Balance balance = balances.get(k);
            String name = names.constrained().get(k);
            if (name == null) {
                timed.add(balance);
            } else {
                Symbol.Field field = requireNonNull(fields.get(name));
                equations.put(name, Equation.constraint(balance.source(), field, balance.terms(), balance.typedFlux()));
            }
        }
        solveForRates(timed, equations);
        for (String name : names.all()) {
            if (!equations.containsKey(name)) {
                throw parsed.get(0).source().error("no equation gives the time derivative of '" + name + "'");
            }
        }
        return new Pde(List.copyOf(equations.values()));
    }

    /** Gives each balance a field of its own. A time derivative that one gives outright is put into the others. */
    private static void solveForRates(List<Balance> balances, Map<String, Equation> equations) {
        Map<String, Integer> timeOrders = new HashMap<>();
        for (Symbol.Jet jet : Jets.in(balances.stream().map(Balance::terms).toArray(Polynomial[]::new))) {
            timeOrders.merge(jet.field().name(), jet.field().timeOrder(), Math::max);
        }
        Function<Polynomial, List<Symbol.Jet>> highest = terms -> Jets.in(terms).stream()
                .filter(jet -> jet.field().timeOrder()
                        >= Math.max(1, timeOrders.getOrDefault(jet.field().name(), 0)))
                .toList();
        List<Balance> left = new ArrayList<>(balances);
        Function<Balance, List<Symbol.Jet>> open = balance -> highest.apply(balance.terms()).stream()
                .filter(jet -> jet.order() == 0
                        && !Jets.isShifted(jet)
                        && jet.field().kind() != Symbol.Kind.CONJUGATE
                        && !equations.containsKey(jet.field().name()))
                .toList();

        while (!left.isEmpty()) {
            Balance balance = Collections.min(
                    left, Comparator.comparingInt(other -> open.apply(other).size()));
            left.remove(balance);
            if (open.apply(balance).isEmpty()) {
                throw balance.source().error(whyNoRate(highest.apply(balance.terms()), equations.keySet()));
            }
            Equation equation = balance.solvedFor(open.apply(balance).get(0));
            equations.put(equation.name(), equation);
            if (highest.apply(equation.rate()).isEmpty()) {
                Polynomial value = equation.rateOverCapacity();
                left.replaceAll(other -> open.apply(other).isEmpty()
                        ? other
                        : other.map(
                                terms -> Jets.substitute(terms, jet -> jet.equals(equation.unknown()) ? value : null)));
            }
        }
    }

    private static String whyNoRate(List<Symbol.Jet> highest, Set<String> solved) {
        if (highest.isEmpty()) {
            return "the time derivative cancels, or is not its field's highest";
        }
        String name = highest.get(0).field().name();
        return solved.contains(name)
                ? "a second equation for '" + name + "'"
                : "the time derivative of " + name + " must also stand by itself, as it does in u_t - u_xxt = -u_x";
    }
}
