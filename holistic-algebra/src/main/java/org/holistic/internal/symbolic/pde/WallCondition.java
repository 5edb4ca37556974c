package org.holistic.internal.symbolic.pde;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;

/**
 * A boundary condition, as {@code balance = 0}.
 *
 * @param field the first of the fields that it holds
 */
public record WallCondition(Source source, Side side, Symbol.Field field, Polynomial balance) {
    public static WallCondition read(Source source, Side side, Pde pde, PdeReader.Declared declared) {
        Map<String, Symbol.Field> fields = new TreeMap<>();
        pde.fields().forEach(field -> fields.put(field.name(), field));
        if (!source.text().contains("=")) {
            String name = pde.fields().get(0).name();
            throw source.error("a boundary condition is an equation, such as \"" + name + " = 0\" or \"" + name
                    + "_x = 0\"; for a periodic domain leave out left and right");
        }
        Expression.Equality sides = Parser.equation(source, declared.parameters());
        Stream.concat(sides.left().parts(), sides.right().parts()).forEach(part -> {
            if (part instanceof Expression.Application call && fields.containsKey(call.name())) {
                throw source.error(
                        call.position(), "write " + call.name() + " with no arguments; the key gives the place");
            }
        });
        Translator translator = new Translator(source, fields, declared.parameters(), declared.materials());
        Polynomial balance = Jets.inLayer(
                pde.withoutDefinitions(translator.translate(sides.left()).minus(translator.translate(sides.right()))));
        List<Symbol.Jet> jets = Jets.in(balance);

        if (jets.isEmpty()) {
            throw source.error("this says nothing about a field; the fields are " + String.join(", ", fields.keySet()));
        }
        for (Symbol.Jet jet : jets) {
            if (jet.field().timeOrder() > pde.equation(jet.field()).timeOrder()) {
                throw source.error(
                        "this holds a higher time derivative of " + jet.field().name() + " than its equation does");
            }
        }
        Symbol.Field first = pde.equation(jets.get(0).field()).field();
        if (jets.stream().allMatch(jet -> jet.field().kind() == Symbol.Kind.REAL) && !balance.isReal()) {
            throw source.error("this is complex, but " + first.name() + " is real; add 0*i to its initial data");
        }
        return new WallCondition(source, side, first, balance);
    }

    public WallCondition withBalance(Polynomial other) {
        return new WallCondition(source, side, field, other);
    }

    /** The derivative that a plain condition gives: the slope, unless it holds the value alone. */
    public Symbol.Jet subject() {
        Symbol.Jet slope = new Symbol.Jet(field, 1);
        return balance.mentions(slope::equals) ? slope : slope.withOrder(0);
    }

    /** What the condition says its subject is. */
    public Polynomial value() {
        return Jets.solved(balance, subject());
    }

    /** An expression in jets, with what the conditions at one side give put in. */
    public static Polynomial imposed(Polynomial expression, List<WallCondition> conditions, Side side) {
        Map<Symbol, Polynomial> given = new HashMap<>();
        conditions.stream().filter(c -> c.side == side).forEach(c -> given.put(c.subject(), c.value()));
        return Jets.substitute(expression, given::get);
    }

    /** Whether it mixes value and slope, with a coefficient of the slope that varies in time and so may pass through zero. */
    public boolean mayLoseItsSlope() {
        return Jets.in(balance).size() > 1
                && Calculus.partials(balance, Jets::isDerivative).values().stream()
                        .anyMatch(slope -> slope.mentions(Symbol.Own.T::equals));
    }

    /** Whether it is linear in one field and its slope, and holds no other derivative: Dirichlet, Neumann or Robin. */
    public boolean isPlain() {
        return Jets.in(balance).stream().allMatch(jet -> jet.field().equals(field) && jet.order() <= 1)
                && balance.isPolynomialIn(Jets::isJet)
                && balance.degree(Jets::isJet) <= 1;
    }

    /** The highest x-derivative of a field that it holds, with the fewest time derivatives. */
    public Optional<Symbol.Jet> highest(Symbol.Field of) {
        return Jets.plain(balance).stream()
                .filter(jet -> jet.field().name().equals(of.name()))
                .max(Comparator.comparingInt(Symbol.Jet::order)
                        .thenComparingInt(jet -> -jet.field().timeOrder()));
    }
}
