package org.holistic.internal.scheme;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Slip;
import org.holistic.internal.symbolic.pde.Pde;

/**
 * A scheme whose state is one measure of each element, and whose rates are a stencil.
 *
 * @param measure what the state holds of each element
 * @param slips how each field's data settle before the start, in a medium
 * @param averages its own formulas for the averages in its elements, if it has any
 * @param subgrid how to rebuild the fields; it may be costly, and is found when asked for. With none they are interpolated
 */
public record StencilScheme(
        Pde pde,
        Grid grid,
        Stencil evolution,
        Amplitude measure,
        Map<String, Slip> slips,
        Optional<List<Stencil.Output>> averages,
        Optional<Supplier<Subgrid>> subgrid)
        implements Scheme {}
