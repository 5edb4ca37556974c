package org.holistic.internal.closure.wall;

import java.util.List;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.WallCondition;

/** The orders of accuracy that the rules at a wall can reach. A coupling says which it wants; the limits are all here. */
public final class WallOrder {
    /** Beyond this a wall's rules grow long, and fragile under advection. */
    public static final int HIGHEST = 8;

    /** Every wall reaches this, also one where a coefficient is infinite. */
    public static final int LOWEST = 2;

    /** For a condition that mixes value and slope, or a PDE with higher derivatives, as a medium's is. */
    static final int MIXED = 4;

    private WallOrder() {}

    /** The order up to which the relations at a wall are worth finding. */
    static int worthDeriving(int wanted, Spacing spacing, List<WallCondition> conditions) {
        boolean robin = conditions.stream()
                .anyMatch(condition -> Jets.in(condition.balance()).size() > 1);
        return spacing == Spacing.EQUAL ? wanted : Math.min(wanted, robin ? LOWEST : MIXED);
    }

    /** The order that such relations give. Mirrored unequal widths have a kink at the wall, which costs an order. */
    static int reached(int derived, Spacing spacing) {
        return spacing == Spacing.EQUAL ? derived : Math.min(derived, MIXED - 1);
    }

    /** The next order down. */
    public static int below(int order) {
        return (order - 1) / 2 * 2;
    }
}
