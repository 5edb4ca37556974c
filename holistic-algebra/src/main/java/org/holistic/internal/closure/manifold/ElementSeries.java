package org.holistic.internal.closure.manifold;

import java.util.HashMap;
import java.util.Map;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.jspecify.annotations.Nullable;

/** Expands expressions in the PDE's fields as series inside one element, given the fields' own series. */
final class ElementSeries {
    private final SeriesRing ring;
    private final SlowManifold manifold;
    private final Widths widths;
    private final Expansion expansion;
    private final Map<Symbol.Jet, Series> derivatives = new HashMap<>();

    ElementSeries(SeriesRing ring, SlowManifold manifold, Widths widths) {
        this.ring = ring;
        this.manifold = manifold;
        this.widths = widths;
        expansion = new Expansion(ring, this::series);
    }

    Series of(Polynomial expression) {
        return expansion.of(expression);
    }

    /** A series as one polynomial, with the factor that counts perturbations set to 1. */
    static Polynomial finished(Series series) {
        return Substitution.expandGroups(Calculus.mapPowers(series.sum(), Symbol.Own.EPSILON, n -> Polynomial.ONE));
    }

    /** In element j, x = X_j + gamma H xi, the subgrid field that u = x would have. */
    private @Nullable Series series(Variable variable) {
        if (variable.symbol() instanceof Symbol.Jet jet) {
            return alongXi(jet).map(part -> part.times(widths.power(-jet.order())));
        }
        return variable.symbol() == Symbol.Own.X
                ? ring.of(variable.polynomial()
                        .plus(Polynomial.of(Symbol.Own.GAMMA)
                                .times(widths.power(1))
                                .times(Polynomial.of(Symbol.Own.XI))))
                : null;
    }

    /** A field's derivative of the jet's order, by xi and not by x. */
    Series alongXi(Symbol.Jet jet) {
        Series series = jet.order() == 0 ? manifold.field(jet.field()) : derivatives.get(jet);
        if (series == null) {
            series = alongXi(jet.withOrder(jet.order() - 1)).map(part -> Calculus.derivative(part, Symbol.Own.XI));
            derivatives.put(jet, series);
        }
        return series;
    }
}
