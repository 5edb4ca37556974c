package org.holistic.internal.scheme;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A scheme at one end of the domain. The interior formula serves every element, and takes the amplitudes of ghost
 * elements beyond the wall from these rules. Offsets count from the element at the wall.
 *
 * @param order the order of accuracy that the rules reach
 * @param ghosts for each ghost, nearest first, the value of each quantity of the state; it may use nearer ghosts
 * @param corrections what is added to each field's rate in the element at the wall, to make its flux the given one
 */
public record Wall(Side side, int order, List<List<Polynomial>> ghosts, List<Polynomial> corrections) {
    /** The offset of a ghost. */
    public int offset(int ghost) {
        return -side.inward() * (ghost + 1);
    }

    public Stream<Polynomial> formulas() {
        return Stream.concat(ghosts.stream().flatMap(List::stream), corrections.stream());
    }

    /** The number of real elements that the rules read. */
    public int depth() {
        return 1
                + formulas()
                        .flatMap(formula -> formula.leaves().stream())
                        .mapToInt(variable -> variable.offset() * side.inward())
                        .reduce(0, Math::max);
    }

    public Wall withCorrections(List<Polynomial> others) {
        return new Wall(side, order, ghosts, others);
    }

    /** An expression about the element at the wall, with the ghosts' amplitudes replaced by their rules. */
    public Polynomial withoutGhosts(Polynomial expression, List<Symbol.Field> state) {
        Polynomial result = expression;
        for (int ghost = ghosts.size() - 1; ghost >= 0; ghost--) {
            int offset = offset(ghost);
            List<Polynomial> values = ghosts.get(ghost);
            result = result.substitute(variable -> {
                if (variable.offset() != offset || !(variable.symbol() instanceof Symbol.Field field)) {
                    return null;
                }
                Polynomial value = values.get(state.indexOf(field.plain()));
                return field.kind() == Symbol.Kind.CONJUGATE ? value.conjugate() : value;
            });
        }
        return Substitution.expandGroups(result);
    }
}
