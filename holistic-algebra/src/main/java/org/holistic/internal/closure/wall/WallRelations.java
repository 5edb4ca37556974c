package org.holistic.internal.closure.wall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * What the boundary conditions and the PDE say about a smooth solution at a wall. A condition B u = b_0 holds at all
 * times, and a time derivative is two x-derivatives, so the PDE also gives B u_xx = b_1, B u_xxxx = b_2 and so on.
 */
final class WallRelations {
    /** Past this size a relation costs more than its order is worth. */
    private static final int MOST_TERMS = 600;

    /**
     * The relations of one quantity.
     *
     * @param operator the coefficient of each derivative in B
     * @param values b_0, b_1 and so on, in x, t and the derivatives that no relation gives
     */
    record Relations(Symbol.Field quantity, List<Polynomial> operator, List<Polynomial> values) {
        Polynomial coefficient(int order) {
            return order >= 0 && order < operator.size() ? operator.get(order) : Polynomial.ZERO;
        }

        /** B applied to a derivative of the quantity. */
        Polynomial applied(int derivative) {
            Accumulator sum = new Accumulator();
            for (int m = 0; m < operator.size(); m++) {
                sum.addProduct(operator.get(m), Polynomial.of(new Symbol.Jet(quantity, m + derivative)));
            }
            return sum.toPolynomial();
        }

        /** Whether B holds odd derivatives only, or even ones only, so that a mirror image satisfies it. */
        boolean hasParity(int parity) {
            return IntStream.range(0, operator.size())
                    .allMatch(m -> m % 2 == parity || operator.get(m).isZero());
        }

        /** Whether B is the value alone, or the slope alone. */
        boolean isDirichletOrNeumann() {
            return applied(0).variables().stream()
                                    .filter(v -> Jets.isJet(v.symbol()))
                                    .count()
                            == 1
                    && operator.size() <= 2;
        }
    }

    private final Pde pde;
    private final Map<Symbol.Field, Relations> relations = new LinkedHashMap<>();
    private final Map<Symbol, Polynomial> known = new LinkedHashMap<>();
    private int order;

    /** Finds enough relations for an order of accuracy, or for the highest order that the conditions allow. */
    WallRelations(Pde pde, List<WallCondition> conditions, int wantedOrder) {
        this.pde = pde;
        order = wantedOrder;
        for (WallCondition condition : conditions) {
            Polynomial balance = condition.balance();
            for (Symbol.Field quantity : pde.equation(condition.field()).state()) {
                relations.put(quantity, firstRelation(quantity, balance));
                balance = Calculus.alongT(balance);
            }
        }
        boolean secondOrder = pde.jets().stream().allMatch(jet -> jet.order() <= 2);
        List<Relations> single = relations.values().stream()
                .filter(r -> secondOrder && r.isDirichletOrNeumann())
                .toList();
        if (single.size() < relations.size()) {
            order = Math.min(order, WallOrder.MIXED);
        }
        solveSingle(single);
        for (Relations other : relations.values()) {
            if (!single.contains(other) && order > 2) {
                other.values.add(secondRelation(other));
            }
            other.values.replaceAll(this::reduced);
        }
    }

    int order() {
        return order;
    }

    /** Nothing for a field that takes no condition. */
    Optional<Relations> of(Symbol.Field quantity) {
        return Optional.ofNullable(relations.get(quantity));
    }

    private static Relations firstRelation(Symbol.Field quantity, Polynomial balance) {
        List<Polynomial> operator = new ArrayList<>();
        for (int m = 0; m <= Jets.highestOrder(balance); m++) {
            operator.add(Jets.termsWithout(balance.coefficientOf(new Symbol.Jet(quantity, m), 1), Jets::isJet));
        }
        Relations relations = new Relations(quantity, operator, new ArrayList<>());
        relations.values.add(relations.applied(0).minus(balance));
        return relations;
    }

    /**
     * Solves each Dirichlet or Neumann relation for its highest derivative, and eliminates that from later relations.
     */
    private void solveSingle(List<Relations> single) {
        for (Relations r : single) {
            eliminate(r.applied(0).minus(r.values.get(0)), new Symbol.Jet(r.quantity, r.operator.size() - 1));
        }
        for (int n = 1; 2 * n <= order; n++) {
            for (Relations r : single) {
                Symbol.Jet lower = new Symbol.Jet(r.quantity, r.operator.size() - 3 + 2 * n);
                Polynomial value = known.get(lower);
                if (value != null && value.size() > MOST_TERMS) {
                    order = Math.max(2, 2 * n - 2);
                } else if (lower.order() + 2 <= order) {
                    if (value != null) {
                        eliminate(
                                differentiatedInTime(Polynomial.of(lower).minus(value), r.quantity),
                                lower.withOrder(lower.order() + 2));
                    }
                    r.values.add(r.applied(2 * n));
                }
            }
        }
    }

    private void eliminate(Polynomial balance, Symbol.Jet subject) {
        Polynomial relation = reduced(balance);
        Polynomial slope = Calculus.derivative(relation, subject);
        if (!Substitution.vanishes(slope) && !slope.mentions(subject::equals)) {
            known.put(subject, Jets.solved(relation, subject));
            known.replaceAll((jet, value) -> reduced(value));
        }
    }

    /**
     * The value b_1 of B u_xx. Even derivatives with constant coefficients commute with B; all other terms go to the
     * right side.
     */
    private Polynomial secondRelation(Relations r) {
        Equation equation = pde.equation(r.quantity.name());
        Polynomial leading = Calculus.derivative(equation.rate(), equation.jet(2));
        leading = Jets.onUniformFields(leading);
        Polynomial rest = differentiatedInTime(r.applied(0).minus(r.values.get(0)), r.quantity)
                .minus(reduced(leading.times(r.applied(2))));
        Polynomial linear = Jets.linearPart(equation.rate());
        for (int m = 4; m <= Jets.highestOrder(linear); m += 2) {
            rest = rest.minus(linear.coefficientOf(equation.jet(m), 1).times(r.applied(m)));
        }
        return rest.times(leading.pow(-1)).negate();
    }

    /** The time derivative that the quantity's equation gives, written in x-derivatives. */
    private Polynomial differentiatedInTime(Polynomial expression, Symbol.Field quantity) {
        Polynomial result = expression;
        for (int k = 0; k < pde.equation(quantity.name()).timeOrder(); k++) {
            result = reduced(pde.timeDerivative(result));
        }
        return result;
    }

    private Polynomial reduced(Polynomial expression) {
        return Substitution.expandGroups(Jets.substitute(expression, known::get));
    }
}
