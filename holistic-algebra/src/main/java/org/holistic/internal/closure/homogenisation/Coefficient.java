package org.holistic.internal.closure.homogenisation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;

/** A property of a medium over its period, or with none over the domain. */
public sealed interface Coefficient {
    /** Constant pieces. The arrays are only lent. */
    sealed interface Piecewise extends Coefficient {
        /** Where each piece ends, as a share; the last is 1. */
        double[] ends();

        /** Each piece's value. */
        double[] levels();
    }

    /** Pieces in floating point, of which there may be millions, for a medium with no period. */
    @SuppressWarnings("ArrayRecordComponent") // two are the same only if they are one
    record Samples(double[] ends, double[] levels) implements Piecewise {}
    /**
     * Constant pieces, from the start of the period.
     *
     * @param edges where each layer ends, as a share of the period; the last is 1
     * @param exact whether the numbers are the medium itself, and not samples or roundings of it
     */
    record Layers(List<Rational> edges, List<Rational> values, boolean exact) implements Piecewise {
        @Override
        public double[] ends() {
            return edges.stream().mapToDouble(Rational::doubleValue).toArray();
        }

        @Override
        public double[] levels() {
            return values.stream().mapToDouble(Rational::doubleValue).toArray();
        }
        /** The value at a share of the period; at an edge, that of the layer to the right. */
        Rational at(Rational place) {
            int found = Collections.binarySearch(edges, place);
            return values.get(Math.min(values.size() - 1, found >= 0 ? found + 1 : -found - 1));
        }
    }

    /** A formula in x and the medium's other coefficients. */
    record Varying(Source source) implements Coefficient {
        /** The names in it, given those that are declared. */
        public Set<String> names(Set<String> declared) {
            return Parser.expression(source, declared)
                    .parts()
                    .filter(Expression.Name.class::isInstance)
                    .map(part -> ((Expression.Name) part).name())
                    .collect(Collectors.toSet());
        }
    }
}
