package org.holistic.internal.scheme;

import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.pde.Pde;

/**
 * A PDE on a grid as ordinary differential equations, with the way from data to their state and back. Closures, classical
 * schemes and finite-difference references are all schemes.
 */
public sealed interface Scheme permits StencilScheme, WeakScheme {
    /** The PDE whose fields it evolves. */
    Pde pde();

    Grid grid();
}
