package org.holistic.internal.symbolic.pde;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Source;

/** A system of equations, one for each field, in the order of the fields' names. */
public record Pde(List<Equation> equations) {
    public Pde {
        equations =
                equations.stream().sorted(Comparator.comparing(Equation::name)).toList();
    }

    /** Reads equations with nothing declared. A field is complex if its equation needs it, or it is conjugated. */
    public static Pde parse(String... equations) {
        return PdeReader.read(
                Arrays.stream(equations)
                        .map(text -> new Source("equation", text))
                        .toList(),
                new PdeReader.Declared(Set.of(), Set.of(), name -> Optional.empty()));
    }

    public Equation equation(String field) {
        return equations.stream()
                .filter(e -> e.name().equals(field))
                .findFirst()
                .orElseThrow();
    }

    /** A refusal of the system as a whole, which points at its first equation. */
    public InputException error(String message) {
        return equations.get(0).source().error(message);
    }

    public List<Symbol.Field> fields() {
        return equations.stream().map(Equation::field).toList();
    }

    /** The quantities that evolve, field by field. */
    public List<Symbol.Field> state() {
        return equations.stream().flatMap(e -> e.state().stream()).toList();
    }

    public Pde map(UnaryOperator<Polynomial> change) {
        return new Pde(equations.stream().map(e -> e.map(change)).toList());
    }

    /** The equations with the factor that counts perturbations set to 1. */
    public Pde withoutBookkeeping() {
        return map(rate -> rate.substitute(Symbol.Own.EPSILON, Polynomial.ONE));
    }

    /** The time derivative of an expression in jets, on solutions. */
    public Polynomial timeDerivative(Polynomial expression) {
        return Jets.substitute(Calculus.alongT(expression), jet -> {
            Equation equation = equation(jet.field().name());
            if (equation.isConstraint()) {
                throw equation.source()
                        .error("a condition at a wall needs the time derivative of " + equation.name()
                                + ", which a constraint does not give. Write that condition in the other fields");
            }
            return jet.field().timeOrder() < equation.timeOrder()
                    ? null
                    : Calculus.alongX(equation.rateOverCapacity(), jet.order());
        });
    }

    public boolean mentions(Predicate<Symbol> chosen) {
        return equations.stream()
                .anyMatch(e -> e.rate().mentions(chosen) || e.capacity().mentions(chosen));
    }

    /** Whether a derivative stands inside a function or a denominator. */
    public boolean hasFunctionOfDerivative() {
        return equations.stream().anyMatch(equation -> !equation.rate().isPolynomialIn(Jets::isDerivative));
    }

    /** The jets that the equations use, in printing order. */
    public List<Symbol.Jet> jets() {
        return Jets.in(equations.stream().map(Equation::rate).toArray(Polynomial[]::new));
    }

    /** The names of the parameters, those in exponents and shifts too. */
    public SortedSet<String> parameters() {
        SortedSet<String> names = new TreeSet<>();
        for (Equation equation : equations) {
            addParameters(equation.rate(), names);
            addParameters(equation.capacity(), names);
        }
        return names;
    }

    /** The same with those of some conditions at walls. */
    public SortedSet<String> parameters(List<WallCondition> conditions) {
        SortedSet<String> names = parameters();
        conditions.forEach(condition -> addParameters(condition.balance(), names));
        return names;
    }

    /** The names of the parameters in one expression. */
    public static SortedSet<String> parametersOf(Polynomial expression) {
        SortedSet<String> names = new TreeSet<>();
        addParameters(expression, names);
        return names;
    }

    private static void addParameters(Polynomial polynomial, Set<String> names) {
        for (Variable variable : polynomial.variables()) {
            if (variable.symbol() instanceof Symbol.Parameter parameter) {
                names.add(parameter.name());
            } else if (variable.symbol() instanceof Symbol.Jet jet) {
                addParameters(jet.shift(), names);
            } else if (variable.symbol() instanceof Symbol.Call call) {
                addParameters(call.argument(), names);
                if (call.function() instanceof Smooth.Power power) {
                    addParameters(power.exponent(), names);
                }
            }
        }
    }

    /** Whether a symbol is a field's highest time derivative, or an x-derivative of that: what the equations are solved for. */
    public boolean isUnknownRate(Symbol symbol) {
        return symbol instanceof Symbol.Jet jet
                && jet.field().timeOrder() > 0
                && jet.field().timeOrder() == equation(jet.field().name()).timeOrder();
    }

    /** The highest x-derivative of a field in any equation but a definition. */
    public int orderOf(String field) {
        return equations.stream()
                .filter(equation -> !isDefinition(equation))
                .flatMap(equation -> Jets.in(equation.rate()).stream())
                .filter(jet -> jet.field().name().equals(field))
                .mapToInt(Symbol.Jet::order)
                .reduce(0, Math::max);
    }

    /** Whether each equation gives one time derivative outright: none is a constraint, or has a mixed derivative. */
    public boolean isExplicit() {
        return equations.stream().noneMatch(Equation::isConstraint) && !mentions(this::isUnknownRate);
    }

    /** Whether the highest time derivatives enter linearly, with coefficients that depend on the place alone. */
    public boolean hasFixedMass(Polynomial expression) {
        return Calculus.partials(expression, this::isUnknownRate).values().stream()
                .noneMatch(slope -> slope.mentions(symbol -> Jets.isJet(symbol) || symbol == Symbol.Own.T));
    }

    /** Whether an equation only names an expression in other fields, which the other equations hold in full. */
    public boolean isDefinition(Equation equation) {
        Predicate<Symbol> own =
                symbol -> symbol instanceof Symbol.Jet jet && jet.field().name().equals(equation.name());
        return equation.isConstraint()
                && Definition.of(equation.rate(), equation.field()).isPresent()
                && equations.stream()
                        .noneMatch(
                                other -> !other.equals(equation) && other.rate().mentions(own));
    }

    /** An expression with each defined field replaced by what it stands for. */
    public Polynomial withoutDefinitions(Polynomial expression) {
        Polynomial result = expression;
        for (Equation equation : equations) {
            if (isDefinition(equation)) {
                result = Definition.of(equation.rate(), equation.field())
                        .orElseThrow()
                        .appliedTo(result);
            }
        }
        return result;
    }

    public boolean isLinear() {
        return nonlinearTerms().findAny().isEmpty();
    }

    /** The terms of the rates that are not linear in the fields. */
    public Stream<Polynomial> nonlinearTerms() {
        return equations().stream()
                .flatMap(equation -> equation.rate().terms().stream())
                .map(Polynomial.Term::polynomial)
                .filter(term -> !term.isPolynomialIn(Jets::isJet) || term.degree(Jets::isJet) > 1);
    }

    /** The equation of a field, or of its conjugate or its time derivative. */
    public Equation equation(Symbol.Field field) {
        return equation(field.name());
    }
}
