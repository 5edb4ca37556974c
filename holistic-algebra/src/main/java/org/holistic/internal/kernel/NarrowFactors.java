package org.holistic.internal.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.symbolic.features.Enclosure;
import org.holistic.internal.symbolic.features.Separation;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Finds the {@link NarrowFactor}s of some terms under a rule, and puts an input in the place of each. */
public final class NarrowFactors {

    private final Constants constants;
    private final Cells x;
    private final Cells y;
    private final Map<Polynomial, Optional<NarrowFactor>> known = new LinkedHashMap<>();

    public NarrowFactors(Constants constants, Cells x, Cells y) {
        this.constants = constants;
        this.x = x;
        this.y = y;
    }

    /** Those that have been named so far. */
    public List<NarrowFactor> all() {
        return known.values().stream().flatMap(Optional::stream).toList();
    }

    /** A formula with an input for each narrow factor. */
    public Polynomial named(Polynomial formula) {
        Accumulator sum = new Accumulator();
        formula.collect(NarrowFactors::isOfCoordinates).forEach((place, rest) -> {
            List<Polynomial> factors = Separation.of(place, List.of(Symbol.Own.X, Symbol.Own.Y), constants);
            List<Polynomial> named = factors.stream().map(this::input).toList();
            sum.addProduct(
                    rest,
                    named.equals(factors)
                            ? Polynomial.of(place)
                            : named.stream().reduce(Polynomial.ONE, Polynomial::times));
        });
        return sum.toPolynomial();
    }

    private static boolean isOfCoordinates(Symbol symbol) {
        return Jets.holdsPlace(symbol) && Enclosure.takes(Polynomial.of(symbol));
    }

    private Polynomial input(Polynomial factor) {
        // No typed name has a space.
        Symbol.Material symbol = new Symbol.Material("narrow " + known.size(), 0);
        return known.computeIfAbsent(
                        factor,
                        own -> Optional.of(new NarrowFactor(symbol, own, constants, x, y))
                                .filter(NarrowFactor::isNarrow))
                .map(narrow -> Polynomial.of(narrow.symbol()))
                .orElse(factor);
    }
}
