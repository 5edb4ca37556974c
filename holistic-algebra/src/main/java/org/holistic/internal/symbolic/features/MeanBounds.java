package org.holistic.internal.symbolic.features;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Bounds the mean of a formula over a box by interval arithmetic alone. It samples nothing and uses no rule, so it
 * can check what a scheme has integrated.
 */
public final class MeanBounds {

    /** The boxes that one formula may take. A function of one coordinate is then bounded to about a part in a thousand. */
    private static final int BOXES = 6000;

    /** A part of the box, with its share of the whole and the function's bounds there. */
    private record Part(Box box, double share, Interval values) {

        double gap() {
            return share * values.width();
        }
    }

    private MeanBounds() {}

    /** For a formula that an {@link Enclosure} takes. */
    public static Interval of(Polynomial formula, Box box, Constants constants) {
        Map<Monomial, Polynomial> terms = formula.collect(symbol -> !Evaluator.isConstant(symbol));
        Interval sum = Interval.of(0);
        for (Map.Entry<Monomial, Polynomial> term : terms.entrySet()) {
            Interval product = Interval.of(constants.value(term.getValue()).getReal());
            for (Polynomial factor : Separation.of(term.getKey(), Jets.COORDINATES, constants)) {
                product = product.times(ofFactor(factor, box, constants, BOXES / terms.size()));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    /** Halves the part that leaves the most in doubt, again and again. */
    private static Interval ofFactor(Polynomial factor, Box whole, Constants constants, int boxes) {
        Enclosure function = Enclosure.of(factor, constants);
        List<Symbol> sides = Jets.COORDINATES.stream()
                .filter(own -> factor.mentions(own::equals) && whole.along(own).width() > 0)
                .toList();
        Queue<Part> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Part::gap).reversed());
        parts.add(new Part(whole, 1, function.over(whole)));
        while (parts.size() < boxes && !sides.isEmpty() && parts.element().gap() > 0) {
            Part worst = parts.remove();
            // Where no cut narrows the bounds, the longest side is cut.
            ToDoubleFunction<Symbol> length =
                    side -> worst.box.along(side).width() / whole.along(side).width();
            parts.addAll(sides.stream()
                    .sorted(Comparator.comparingDouble(length).reversed())
                    .map(side -> worst.box.halves(side).stream()
                            .map(half -> new Part(half, worst.share / 2, function.over(half)))
                            .toList())
                    .min(Comparator.comparingDouble(
                            halves -> halves.get(0).gap() + halves.get(1).gap()))
                    .orElseThrow());
        }
        return parts.stream()
                .map(part -> part.values.times(Interval.of(part.share)))
                .reduce(Interval.of(0), Interval::plus);
    }
}
