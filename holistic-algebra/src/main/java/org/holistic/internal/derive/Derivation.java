package org.holistic.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.pde.Equation;
import org.holistic.internal.pde.Jets;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.polynomial.Expansion;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Substitution;

/** From a PDE to its closure. */
public final class Derivation {
    private Derivation() {}

    public static Closure derive(Pde pde, ClosureOptions options) {
        return derive(pde, options, Progress.NONE);
    }

    public static Closure derive(Pde pde, ClosureOptions options, Progress progress) {
        try {
            Pde effective = pde.map(rate -> Jets.withoutShifts(rate, Math.max(2, options.order())));
            List<Split> splits = split(pde, effective, options);
            ElementIteration iteration = new ElementIteration(splits, options);
            iteration.solve(progress);
            List<Closure.Part> parts = splits.stream()
                    .map(split -> new Closure.Part(
                            split,
                            iteration.rate(split.equation()),
                            iteration.subgrid(Polynomial.of(split.equation().jet(0)))))
                    .toList();
            return new Closure(pde, effective, options, parts);
        } catch (ArithmeticException e) {
            throw pde.equations()
                    .get(0)
                    .source()
                    .error("the equation is singular where its derivatives and small"
                            + " parameters are zero, and the method expands about that state");
        }
    }

    private static List<Split> split(Pde typed, Pde effective, ClosureOptions options) {
        if (!effective.mentions(Jets::isDerivative)) {
            throw typed.equations().get(0).source().error("no derivative in x, so there is nothing to discretise");
        }
        List<Split> splits = new ArrayList<>();
        Pde expanded = effective.map(rate -> Substitution.expandGroups(Expansion.taylor(rate, options.smallPowers())));
        for (Equation equation : expanded.equations()) {
            int order = leadingOrder(typed.equation(equation.name()), equation, options);
            if (order == 0 && options.leading().isEmpty() && typed.equations().size() == 1) {
                throw equation.source()
                        .error("no leading term: no derivative of " + equation.name() + " stands in a term"
                                + " that is linear in the derivatives and free of small parameters. With closure.leading = 0"
                                + " the subgrid field is interpolated instead");
            }
            splits.add(Split.of(equation, order, options));
        }
        return splits;
    }

    /** A lattice's series has no highest derivative, so its second leads, or failing that its lowest. */
    private static int leadingOrder(Equation typed, Equation expanded, ClosureOptions options) {
        int highest = Split.highestOrder(expanded, options);
        if (options.leading().isPresent()) {
            return highest == 0 ? 0 : options.leading().getAsInt();
        } else if (!typed.rate().mentions(Jets::isShifted)) {
            return highest;
        }
        return IntStream.concat(
                        IntStream.of(Math.max(2, Jets.highestOrder(typed.rate()))), IntStream.rangeClosed(1, highest))
                .filter(order -> !Split.coefficient(expanded, order, options).isZero())
                .findFirst()
                .orElse(0);
    }
}
