package org.holistic.internal.symbolic.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Splits a product into factors that share no coordinate, so that each can be integrated by itself. */
public final class Separation {

    private Separation() {}

    /** No two of the factors hold the same one of some coordinates. */
    public static List<Polynomial> of(Monomial product, List<Symbol> coordinates, Constants constants) {
        List<Polynomial> factors = new ArrayList<>();
        for (Monomial.Factor factor : product.factors()) {
            for (Polynomial part : parts(factor, constants)) {
                Predicate<Polynomial> shares = other ->
                        coordinates.stream().anyMatch(own -> part.mentions(own::equals) && other.mentions(own::equals));
                Polynomial joined = factors.stream().filter(shares).reduce(part, Polynomial::times);
                factors.removeIf(shares);
                factors.add(joined);
            }
        }
        return factors;
    }

    /** A Gaussian is one along y times one along x. Other exponentials stay whole, since their parts might overflow. */
    private static List<Polynomial> parts(Monomial.Factor factor, Constants constants) {
        if (factor.symbol() instanceof Symbol.Call call
                && call.function() == Smooth.Elementary.EXP
                && factor.power() > 0) {
            Polynomial inY = Jets.termsWith(call.argument(), Symbol.Own.Y::equals);
            List<Polynomial> arguments = List.of(call.argument().minus(inY), inY);
            if (!inY.mentions(Symbol.Own.X::equals)
                    && arguments.stream()
                            .allMatch(own -> !own.isZero()
                                    && Enclosure.of(own, constants)
                                                    .over(Box.ALL)
                                                    .high()
                                            <= 0)) {
                return arguments.stream()
                        .map(own -> Smooth.Elementary.EXP.of(own).pow(factor.power()))
                        .toList();
            }
        }
        return List.of(Polynomial.of(factor.symbol(), factor.power()));
    }
}
