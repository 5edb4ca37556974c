package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Map;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Pde;

/** How elements are tied to their neighbours, with the parameters of that choice. {@link Couplings} lists the family. */
public sealed interface Coupling permits SeriesCoupling, SmoothCoupling {
    /** Its name in a problem file. */
    String name();

    /** How many neighbours on each side an element's rate reads. */
    int order();

    /** The number of elements that its stencil spans. */
    default int width() {
        return 2 * order() + 1;
    }

    /** What is reported of each element. */
    Amplitude amplitude();

    Coupling withOrder(int order);

    /** The next more accurate member, against which this one's error can be estimated. */
    Coupling refined(Geometry geometry);

    /** The settings of this coupling that are worth trying in a search for the cheapest. */
    List<Coupling> variants(Pde pde);

    /** The name and order, and any other parameter that the user fixed, for a row of a table. */
    default String label() {
        return name() + " " + order();
    }

    /** The parameters that decide the closure, under their names in a problem file. */
    Map<String, Object> parameters();

    Closure derive(Pde pde, Geometry geometry, Progress progress);
}
