package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * How a Galerkin scheme meets the conditions at one wall. A condition on one of a field's lower derivatives is imposed
 * exactly, and the test functions then lack that derivative. One on a higher derivative gives a flux, and enters
 * through the boundary terms of the integration by parts; where it cannot, it too is imposed exactly. Conditions on
 * first-order equations enter as an upwind flux.
 *
 * @param given each derivative that the boundary terms take from a condition, with its value
 */
public record WallPlan(
        Side side, ConditionCount count, List<WallRow> rows, Map<Symbol.Jet, Polynomial> given, Inflow inflow) {
    /** With no numbers at hand, the upwind flux is left out. */
    public static WallPlan of(Pde pde, Side side, List<WallCondition> conditions) {
        return of(pde, side, conditions, Optional.empty());
    }

    static WallPlan of(Pde pde, Side side, List<WallCondition> conditions, Optional<WallSite> site) {
        List<Principal> leads = Principal.of(pde);
        ConditionCount count = ConditionCount.of(leads, side, conditions, site);
        List<Equation> hyperbolic = leads.stream()
                .filter(Principal::isHyperbolic)
                .map(lead -> pde.equation(lead.field()))
                .toList();
        Inflow inflow = site.filter(known -> !hyperbolic.isEmpty())
                .map(known -> Inflow.of(pde, hyperbolic, count.upwinded(), known))
                .orElse(Inflow.NONE);
        WallPlan plan = new WallPlan(side, count, new ArrayList<>(), new LinkedHashMap<>(), inflow);
        // Conditions on the lower derivatives come first, since they decide which boundary terms are left.
        for (boolean lower : List.of(true, false)) {
            count.taken()
                    .forEach((lead, own) -> own.forEach(condition -> {
                        Symbol.Jet subject = condition.highest(lead.field()).orElseThrow();
                        if (lower && 2 * subject.order() < lead.order()) {
                            plan.impose(pde, lead, subject.order(), condition.balance());
                        } else if (!lower
                                && 2 * subject.order() >= lead.order()
                                && !plan.give(pde, lead, subject, condition)) {
                            plan.impose(pde, lead, plan.freeDerivative(lead), condition.balance());
                        }
                    }));
        }
        for (WallCondition condition : count.spare()) {
            // A field that needs no condition may still lend its slope to another's flux.
            if (condition.isPlain()
                    && pde.orderOf(condition.field().name()) == 2
                    && condition.subject().order() == 1) {
                plan.given.put(condition.subject(), condition.value());
            }
        }
        return plan;
    }

    /** Where u_t = v and v's equation has the derivatives of u, what holds u must hold v too. */
    private void impose(Pde pde, Principal lead, int derivative, Polynomial balance) {
        int free = isGivenUp(lead.field(), derivative) ? freeDerivative(lead) : derivative;
        rows.add(new WallRow(side, new Symbol.Jet(lead.field(), free), balance));
        if (!lead.isOwn()
                && count.taken().keySet().stream()
                        .anyMatch(other -> other.field().equals(lead.equation().field()) && other.order() == 0)) {
            rows.add(new WallRow(side, lead.equation().jet(free), Jets.inLayer(pde.timeDerivative(balance))));
        }
    }

    private boolean isGivenUp(Symbol.Field field, int derivative) {
        return rows.stream().anyMatch(row -> row.test().equals(new Symbol.Jet(field, derivative)));
    }

    /** The lowest derivative of a field's test functions that no other condition has a use for. */
    private int freeDerivative(Principal lead) {
        int derivative = 0;
        while (isGivenUp(lead.field(), derivative)
                || given.containsKey(new Symbol.Jet(lead.field(), lead.order() - 1 - derivative))) {
            derivative++;
        }
        return derivative;
    }

    /** Solves a condition for the flux that it gives, and says whether that could be done. */
    private boolean give(Pde pde, Principal lead, Symbol.Jet subject, WallCondition condition) {
        Polynomial balance = imposed(condition.balance());
        if (subject.order() >= lead.order()
                || subject.field().timeOrder() > 0
                || isGivenUp(lead.equation().field(), lead.order() - 1 - subject.order())
                || !Jets.isLinearIn(balance, subject)
                || (condition.isPlain() && condition.mayLoseItsSlope())) {
            return false;
        }
        Polynomial value = Jets.solved(balance, subject);
        Map<Symbol.Jet, Polynomial> before = new LinkedHashMap<>(given);
        given.replaceAll((jet, other) -> Jets.substitute(other, inner -> inner.equals(subject) ? value : null));
        given.put(subject, value);
        if (!pde.hasFixedMass(WeakForm.of(lead.equation()).atWall(lead.order() - 1 - subject.order(), this::imposed))) {
            given.clear();
            given.putAll(before);
            return false;
        }
        return true;
    }

    /** Each derivative that a condition gives outright and that is imposed exactly, with its value. */
    public Map<Symbol.Jet, Polynomial> held() {
        Map<Symbol.Jet, Polynomial> held = new LinkedHashMap<>();
        for (WallRow row : rows) {
            if (row.givesItsOwnDerivative()) {
                held.put(row.test(), Jets.solved(row.balance(), row.test()));
            }
        }
        return held;
    }

    /** The other conditions that are imposed exactly. */
    public List<WallRow> otherRows() {
        return rows.stream().filter(row -> !row.givesItsOwnDerivative()).toList();
    }

    /** An expression at the wall, with what the conditions give put in, and the time derivatives of that. */
    public Polynomial imposed(Polynomial expression) {
        return Jets.substitute(expression, jet -> {
            Polynomial value = given.get(new Symbol.Jet(jet.field().withTimeOrder(0), jet.order()));
            return value == null
                    ? null
                    : Calculus.alongY(Calculus.alongT(value, jet.field().timeOrder()), jet.yOrder());
        });
    }

    /** What multiplies the j-th derivative of a field's test functions at this wall. */
    public Polynomial boundaryTerm(WeakForm form, int j) {
        if (isGivenUp(form.equation().field(), j)) {
            return Polynomial.ZERO;
        }
        Polynomial term = form.atWall(j, this::imposed).times(Rational.of(-side.inward()));
        return j > 0
                ? term
                : term.plus(form.capacity().times(inflow.penalty(form.equation().field())));
    }

    /** The rows of a scheme that imposes every condition exactly, as finite differences do. */
    public List<WallRow> exactRows(Pde pde) {
        WallPlan exact = new WallPlan(side, count, new ArrayList<>(), Map.of(), inflow);
        count.taken().forEach((lead, own) -> own.forEach(condition -> exact.impose(pde, lead, 0, condition.balance())));
        return exact.rows;
    }

    /** The conditions that the scheme does without. */
    public List<WallCondition> spare() {
        return Stream.concat(
                        count.spare().stream().filter(condition -> !given.containsKey(condition.subject())),
                        inflow.spare().stream())
                .toList();
    }
}
