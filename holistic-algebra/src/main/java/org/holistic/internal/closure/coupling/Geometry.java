package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.symbolic.pde.WallCondition;

/** What a closure depends on besides its PDE and its coupling. */
public record Geometry(Spacing spacing, Boundary boundary, Optional<Medium> medium) {
    public static final Geometry PLAIN = new Geometry(Spacing.EQUAL, Boundary.PERIODIC, Optional.empty());

    /** The boundary conditions at both ends; none on a ring. */
    public List<WallCondition> conditions() {
        return boundary.conditions();
    }

    /** Equal elements on a ring, in the same medium: what any grid looks like far from its ends. */
    public Geometry interior() {
        return new Geometry(Spacing.EQUAL, Boundary.PERIODIC, medium);
    }

    /** Whether every element is like every other, so that Fourier modes say all there is to say. */
    public boolean isAllInterior() {
        return equals(interior());
    }

    public Geometry withMedium(Optional<Medium> other) {
        return new Geometry(spacing, boundary, other);
    }

    public Optional<PeriodicMedium> periodicMedium() {
        return medium.filter(PeriodicMedium.class::isInstance).map(PeriodicMedium.class::cast);
    }
}
