package org.holistic.internal.derive;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.medium.Medium;
import org.holistic.internal.pde.WallCondition;

/**
 * What a closure depends on besides its PDE and its options.
 *
 * @param unequal whether each element has a width of its own
 * @param conditions the boundary conditions at both ends; none on a periodic domain
 */
public record Geometry(boolean unequal, List<WallCondition> conditions, Optional<Medium> medium) {
    public static final Geometry PLAIN = new Geometry(false, List.of(), Optional.empty());

    public boolean periodic() {
        return conditions.isEmpty();
    }

    /** Equal elements on a ring, in the same medium. */
    public Geometry ring() {
        return new Geometry(false, List.of(), medium);
    }
}
