package org.holistic.internal.grid;

import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;

/** What happens at the ends of an axis: they join into a ring, or they are walls with conditions. */
public sealed interface Boundary {
    Boundary PERIODIC = new Periodic();

    /** The ends are the same place. Its one instance is {@link #PERIODIC}. */
    final class Periodic implements Boundary {
        private Periodic() {}

        @Override
        public List<WallCondition> conditions() {
            return List.of();
        }

        @Override
        public List<Side> sides() {
            return List.of();
        }
    }

    /** Each end is a wall. */
    record Walls(List<WallCondition> conditions) implements Boundary {
        @Override
        public List<Side> sides() {
            return List.of(Side.values());
        }
    }

    /** An axis with no condition at either end is periodic. */
    static Boundary of(List<WallCondition> conditions) {
        return conditions.isEmpty() ? PERIODIC : new Walls(List.copyOf(conditions));
    }

    /** The conditions of both ends. */
    List<WallCondition> conditions();

    /** The sides that have a wall. */
    List<Side> sides();

    default List<WallCondition> at(Side side) {
        return conditions().stream()
                .filter(condition -> condition.side() == side)
                .toList();
    }

    /** The same ends, with each condition rewritten. */
    default Boundary map(UnaryOperator<WallCondition> change) {
        return of(conditions().stream().map(change).toList());
    }

    /**
     * Whether it is a ring, or has just one Dirichlet, Neumann or Robin condition at each end for each second-order
     * equation, and none of another order.
     */
    default boolean isPlainFor(Pde pde) {
        if (sides().isEmpty()) {
            return true;
        }
        BiPredicate<Principal, Side> hasOwn = (lead, side) -> Collections.frequency(
                        at(side).stream().map(WallCondition::field).toList(), lead.field())
                == lead.order() / 2;
        Predicate<Principal> isPlain = lead -> lead.isOwn()
                && (lead.order() == 0 || lead.order() == 2)
                && Jets.highestOrder(lead.equation().rate()) <= 2
                && sides().stream().allMatch(side -> hasOwn.test(lead, side));
        return conditions().stream().allMatch(WallCondition::isPlain)
                && Principal.of(pde).stream().allMatch(isPlain);
    }
}
