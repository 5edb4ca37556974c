package org.holistic.internal.closure.coupling;

import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;

/** What a coupling makes of a PDE: rules for the elements, with the parameters and the grid still open. */
public sealed interface Closure permits SeriesClosure, SmoothClosure {
    /** The PDE as typed. */
    Pde pde();

    Coupling coupling();

    Geometry geometry();

    Macroscale macroscale();

    /** The closure on a start's grid, with numbers for its parameters. The data decide what enters by a wall. */
    Scheme scheme(Start start, Constants constants);

    /** The same with any refinement of the start that a run does without, for estimating what that costs. */
    default Scheme carefulScheme(Start start, Constants constants) {
        return scheme(start, constants);
    }

    /** The number of terms in the rates. */
    int size();
}
