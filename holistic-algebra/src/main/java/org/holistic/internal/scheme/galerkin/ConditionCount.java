package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Shares the conditions at one wall out among the fields, and refuses too few or too many.
 *
 * @param taken the conditions of each field of the second order or more, and of each constraint
 * @param upwinded those on the fields that are carried along characteristics
 * @param spare those that no field needs
 */
public record ConditionCount(
        Map<Principal, List<WallCondition>> taken, List<WallCondition> upwinded, List<WallCondition> spare) {
    /** How many conditions a field needs, and how many it can use. */
    private record Demand(Principal lead, int least, int most) {}

    /** Without numbers, a count that depends on them is not checked. */
    static ConditionCount of(
            List<Principal> leads, Side side, List<WallCondition> conditions, Optional<WallSite> site) {
        List<Demand> demands = leads.stream()
                .filter(lead -> !lead.isHyperbolic())
                .map(lead -> demand(lead, side, site))
                .toList();
        List<Principal> places = demands.stream()
                .flatMap(demand -> Collections.nCopies(demand.most, demand.lead).stream())
                .toList();
        Map<Integer, WallCondition> matched = new TreeMap<>();
        List<WallCondition> upwinded = new ArrayList<>();
        List<WallCondition> spare = new ArrayList<>();
        for (WallCondition condition : conditions.stream()
                .sorted(Comparator.comparingInt(c -> Jets.highestOrder(c.balance())))
                .toList()) {
            if (!place(condition, places, matched, new HashSet<>())) {
                List<Principal> named = leads.stream()
                        .filter(lead -> condition.highest(lead.field()).isPresent())
                        .toList();
                if (named.stream().allMatch(lead -> lead.order() > 0 && lead.order() % 2 == 0)) {
                    throw tooMany(condition, named.get(0));
                }
                (named.stream().anyMatch(Principal::isHyperbolic) ? upwinded : spare).add(condition);
            }
        }
        Map<Principal, List<WallCondition>> taken = new LinkedHashMap<>();
        for (Demand demand : demands) {
            List<WallCondition> own = matched.entrySet().stream()
                    .filter(entry -> places.get(entry.getKey()).equals(demand.lead))
                    .map(Map.Entry::getValue)
                    .sorted(Comparator.comparingInt(condition ->
                            condition.highest(demand.lead.field()).orElseThrow().order()))
                    .toList();
            if (own.size() < demand.least) {
                throw tooFew(demand, side, own.size());
            }
            taken.put(demand.lead, own);
        }
        return new ConditionCount(taken, upwinded, spare);
    }

    /** An odd order takes one more condition at the wall by which its shortest waves enter. */
    private static Demand demand(Principal lead, Side side, Optional<WallSite> site) {
        int half = lead.order() / 2;
        if (lead.order() % 2 == 1) {
            double entering = site.filter(
                            known -> lead.isOwn() && lead.equation().timeOrder() == 1)
                    .map(known -> known.value(lead.coefficient()).getReal() * (half % 2 == 0 ? -1 : 1) * side.inward())
                    .orElse(0.0);
            return new Demand(lead, half + (entering > 0 ? 1 : 0), half + (entering < 0 ? 0 : 1));
        }
        Polynomial weighted = half == 0
                ? Polynomial.ONE
                : lead.coefficient().times(WeakForm.of(lead.equation()).weight());
        boolean degenerate = weighted.mentions(Symbol.Own.X::equals)
                && site.map(known -> known.vanishes(weighted)).orElse(true);
        return new Demand(lead, degenerate ? 0 : half, half);
    }

    /** Finds a condition a place, and moves others on to make room, as in Kuhn's matching. It prefers the field that it differentiates most. */
    private static boolean place(
            WallCondition condition, List<Principal> places, Map<Integer, WallCondition> matched, Set<Integer> tried) {
        List<Integer> fitting = IntStream.range(0, places.size())
                .filter(k -> condition.highest(places.get(k).field()).isPresent())
                .boxed()
                .sorted(Comparator.comparingInt(k ->
                        -condition.highest(places.get(k).field()).orElseThrow().order()))
                .toList();
        for (int k : fitting) {
            WallCondition before = matched.get(k);
            if (tried.add(k) && (before == null || place(before, places, matched, tried))) {
                matched.put(k, condition);
                return true;
            }
        }
        return false;
    }

    /** The refusal of a second condition on a field of the second order. */
    public static InputException secondCondition(WallCondition condition, String field) {
        return condition
                .source()
                .error("a second condition on " + field + " at the "
                        + condition.side().spelling() + "; a second-order equation takes exactly one at each end");
    }

    /** The refusal of a wall that has no condition on a field of the second order. */
    public static InputException noCondition(Side side, String field) {
        return new InputException("domain." + side.spelling() + ": no condition on " + field
                + ". A bounded domain needs one at each end, such as \"" + field + " = 0\" or \"" + field + "_x = 0\"");
    }

    private static InputException tooMany(WallCondition condition, Principal lead) {
        String name = lead.field().name();
        if (lead.order() == 2) {
            return secondCondition(condition, name);
        }
        return condition
                .source()
                .error("one condition too many on " + name + " at the "
                        + condition.side().spelling() + "; an equation of order " + lead.order() + " takes "
                        + lead.order() / 2 + " at each end");
    }

    private static InputException tooFew(Demand demand, Side side, int given) {
        String name = demand.lead.field().name();
        if (demand.lead.order() == 2) {
            return noCondition(side, name);
        }
        return new InputException("domain." + side.spelling() + ": the equations are of order " + demand.lead.order()
                + " in " + name
                + ", so this wall needs "
                + (demand.least == 1 ? "one condition" : demand.least + " conditions") + " on it, and it has " + given
                + ". Give them as a list, such as [\"" + name + " = 0\", \"" + name + "_x = 0\"]");
    }
}
