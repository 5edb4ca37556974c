package org.holistic.internal.input;

import java.util.Optional;
import org.holistic.internal.closure.homogenisation.Coefficient;

/** A coefficient of a medium with no period, as it is given. What it comes to depends on the domain. */
interface SpanningCoefficient {
    /** Where its values lie, if it gives them places. */
    default Optional<Extent> extent() {
        return Optional.empty();
    }

    /** The coefficient over a domain. One that has an {@link #extent} is always given a domain. */
    Coefficient over(Optional<Extent> domain);
}
