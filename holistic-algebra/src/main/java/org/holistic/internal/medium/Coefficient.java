package org.holistic.internal.medium;

import java.util.Collections;
import java.util.List;
import org.holistic.internal.polynomial.Rational;
import org.holistic.internal.syntax.Source;

/** A property of a medium over one period. */
public sealed interface Coefficient {
    /**
     * Constant pieces, from the start of the period.
     *
     * @param edges where each layer ends, as a share of the period; the last is 1
     * @param exact whether the numbers are the medium itself, and not samples or roundings of it
     */
    record Layers(List<Rational> edges, List<Rational> values, boolean exact) implements Coefficient {
        /** The value at a share of the period; at an edge, that of the layer to the right. */
        Rational at(Rational place) {
            int found = Collections.binarySearch(edges, place);
            return values.get(Math.min(values.size() - 1, found >= 0 ? found + 1 : -found - 1));
        }
    }

    /** A formula in x. */
    record Varying(Source source) implements Coefficient {}
}
