package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.TermJson;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Expansion;
import org.holistic.internal.symbolic.polynomial.Grading;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Series;
import org.holistic.internal.symbolic.polynomial.SeriesRing;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The modified equation (Warming and Hyett, 1974): the PDE, as a series in H, that a smooth field obeys if its
 * amplitudes obey a closure.
 *
 * @param rate the series, up to and including a power of H
 * @param order the power of H at which it first differs from the PDE at gamma = 1, if it does that early
 * @param leadingError the difference at that power
 */
public record EquivalentPde(
        Equation equation, Polynomial rate, int highestPower, OptionalInt order, Polynomial leadingError) {
    /** Counts derivatives, each of which brings a power of H; a finished closure has no other use for it. */
    private static final Symbol STEP = Symbol.Own.EPSILON;

    /** Expands to a power of H high enough to show the leading error. */
    public static EquivalentPde of(SeriesClosure closure, SeriesClosure.FieldRule part) {
        int derivatives = closure.coupling().derivatives();
        int leading = part.split().order() == 0
                ? Jets.highestOrder(part.equation().rate())
                : part.split().order();
        return of(closure, part, Math.max(2, derivatives + 2 - Math.max(1, leading)));
    }

    public static EquivalentPde of(SeriesClosure closure, SeriesClosure.FieldRule part, int highestPower) {
        Polynomial rate = series(part.rate(), closure.coupling(), highestPower);
        Equation equation = closure.effective().equation(part.equation().name());
        Polynomial error = Substitution.cancelled(SeriesClosure.fullyCoupled(rate)
                .minus(Expansion.taylor(
                        equation.rate(), closure.coupling().truncation().smallPowers())));
        return withError(equation, rate, highestPower, error);
    }

    /** Reads the order and the leading error off the whole difference between the series and the PDE. */
    static EquivalentPde withError(Equation equation, Polynomial rate, int highestPower, Polynomial error) {
        OptionalInt order = error.terms().stream()
                .mapToInt(term -> term.monomial().degree(Symbol.Own.H::equals))
                .min();
        return new EquivalentPde(
                equation,
                rate,
                highestPower,
                order,
                error.filter(monomial -> monomial.degree(Symbol.Own.H::equals) == order.orElse(0)));
    }

    /** The order of consistency; if the series shows no error, the least that it can be. */
    int consistency() {
        return order.orElse(highestPower + 1);
    }

    /** Adds the series after the start of a sentence, such as "The closure solves". */
    void addTo(Document document, String opening) {
        document.paragraph(opening + ", up to H^" + highestPower + ":")
                .equation(document.continuum().display(document.change(equation), rate));
    }

    /** Adds the leading error after a sentence on the order. */
    void addLeadingError(Document document, String sentence) {
        document.paragraph(sentence + ". Its leading error term is:")
                .equation(document.continuum().display("error", leadingError));
    }

    Map<String, Object> consistencyJson(Closure closure) {
        return Json.object("order", consistency())
                .with("highest_power_of_H", highestPower)
                .with("leading_error", TermJson.terms(leadingError, closure));
    }

    /** The series for the field. An average is the field plus its even derivatives, so for averages that map is
     * inverted.
     */
    private static Polynomial series(Polynomial gridRate, SeriesCoupling coupling, int highestPower) {
        Map<Monomial, Polynomial> byPower = gridRate.collect(Symbol.Own.H::equals);
        int lowest = byPower.keySet().stream()
                .mapToInt(h -> h.degree(Symbol.Own.H::equals))
                .reduce(0, Math::min);
        SeriesRing ring = new SeriesRing(
                new Grading(Map.of(STEP, highestPower - lowest)),
                coupling.truncation().limit());
        Expansion expansion = new Expansion(ring, variable -> taylor(variable, coupling.amplitude(), ring));
        List<Accumulator> sums = Stream.generate(Accumulator::new)
                .limit(highestPower - lowest + 1L)
                .toList();
        byPower.forEach((h, terms) -> {
            Series series = expansion.of(terms);
            for (int n = 0, at = h.degree(Symbol.Own.H::equals) - lowest; at < sums.size(); n++, at++) {
                sums.get(at).add(series.at(n));
            }
        });
        List<Polynomial> field = new ArrayList<>();
        Accumulator rate = new Accumulator();
        for (int n = 0; n < sums.size(); n++) {
            for (int m = 2; m <= n; m += 2) {
                Polynomial weight = Jets.taylorFactor(Polynomial.ONE, m)
                        .times(coupling.amplitude().ofPower(m).negate());
                sums.get(n).addProduct(weight, Calculus.alongX(field.get(n - m), m));
            }
            field.add(Substitution.cancelled(sums.get(n).toPolynomial()));
            rate.addProduct(Polynomial.of(Symbol.Own.H, lowest + n), field.get(n));
        }
        return rate.toPolynomial();
    }

    private static @Nullable Series taylor(Variable variable, Amplitude amplitude, SeriesRing ring) {
        Polynomial offset = Polynomial.of(variable.offset());
        if (variable.symbol() instanceof Symbol.Field field) {
            Polynomial place = offset.plus(Polynomial.of(Symbol.Own.XI));
            return ring.series(
                    n -> amplitude.of(Jets.taylorFactor(place, n)).times(Polynomial.of(new Symbol.Jet(field, n))));
        }
        return variable.symbol() == Symbol.Own.X
                ? ring.of(Polynomial.of(Symbol.Own.X).plus(offset.times(Polynomial.of(STEP))))
                : null;
    }
}
