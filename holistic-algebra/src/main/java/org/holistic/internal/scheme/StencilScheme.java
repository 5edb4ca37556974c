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
 * @param amplitudes formulas for the amplitudes that are reported, if they are not the state itself
 * @param subgrid how to rebuild the fields; it may be costly, and is found when asked for
 */
public record StencilScheme(
        Pde pde,
        Grid grid,
        Stencil evolution,
        Amplitude measure,
        Map<String, Slip> slips,
        Optional<List<Stencil.Output>> amplitudes,
        Supplier<Subgrid> subgrid)
        implements Scheme {}
