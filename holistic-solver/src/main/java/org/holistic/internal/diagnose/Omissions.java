package org.holistic.internal.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Finds the terms of a PDE that a closure's truncation leaves out altogether. */
public final class Omissions {
    private Omissions() {}

    /** A finding for each cause. */
    public static List<Finding> of(SeriesClosure closure) {
        Truncation truncation = closure.coupling().truncation();
        Printer printer = new Printer(Notation.text(closure), false);
        List<Finding> findings = new ArrayList<>();
        for (SeriesClosure.FieldRule part : closure.rules()) {
            Polynomial typed = closure.pde().equation(part.equation().name()).rate();
            // Each derivative in a term takes its own powers of gamma.
            ToIntFunction<Monomial> firstPower = monomial -> monomial.factors().stream()
                    .mapToInt(f -> f.symbol() instanceof Symbol.Jet jet
                            ? closure.coupling().firstPower(jet.order()) * f.power()
                            : 0)
                    .sum();
            Polynomial beyond = typed.filter(monomial -> firstPower.applyAsInt(monomial) > truncation.order());
            int needed = beyond.terms().stream()
                    .mapToInt(term -> firstPower.applyAsInt(term.monomial()))
                    .reduce(closure.coupling().firstPower(part.split().order()), Math::max);
            if (needed > truncation.order()) {
                String loss = beyond.isZero() ? "the leading term" : printer.inline(beyond);
                findings.add(new Finding.OrderTooLow(
                        part.equation().name(),
                        truncation.order(),
                        needed,
                        part.rate().isZero() ? Optional.empty() : Optional.of(loss)));
            }
            Polynomial perturbations = truncation.perturbationOrder() > 0
                    ? Polynomial.ZERO
                    : Jets.termsWith(
                            Calculus.alongX(part.split().flux())
                                    .plus(part.split().source()),
                            Symbol.Own.EPSILON::equals);
            Polynomial dropped = typed.filter(monomial -> truncation.smallPowers().entrySet().stream()
                            .anyMatch(small -> monomial.degree(small.getKey()::equals) > small.getValue()))
                    .plus(perturbations.substitute(Symbol.Own.EPSILON, Polynomial.ONE));
            if (!dropped.isZero()) {
                findings.add(new Finding.TermsDropped(printer.inline(dropped)));
            }
        }
        return findings;
    }
}
