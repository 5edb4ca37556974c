package org.holistic.internal.symbolic.pde;

import java.util.List;
import java.util.function.Predicate;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The derivative of a field that leads a system, and the equation in which it stands. Each equation is paired with
 * one field so that the orders sum to the most, as for the weights of Douglis and Nirenberg (1955). That sum is the
 * number of conditions that the two walls take together.
 */
public record Principal(Symbol.Field field, Equation equation, int order) {
    /** One for each field that is not merely defined. Of equally good pairings it takes the nearest to each field's own. */
    public static List<Principal> of(Pde pde) {
        List<Equation> equations = pde.equations().stream()
                .filter(equation -> !pde.isDefinition(equation))
                .toList();
        int count = equations.size();
        int[][] orders = equations.stream()
                .map(row -> equations.stream()
                        .mapToInt(column -> order(row, column.field()))
                        .toArray())
                .toArray(int[][]::new);
        // best[set] is the highest score with which the first fields can take that set of equations.
        int[] best = new int[1 << count];
        int[] last = new int[1 << count];
        for (int set = 1; set < best.length; set++) {
            int field = Integer.bitCount(set) - 1;
            best[set] = Integer.MIN_VALUE / 2;
            for (int row = 0; row < count; row++) {
                int score = (set & (1 << row)) == 0 || orders[row][field] < 0
                        ? Integer.MIN_VALUE
                        : best[set ^ (1 << row)] + (count + 1) * orders[row][field] + (row == field ? 1 : 0);
                if (score > best[set]) {
                    best[set] = score;
                    last[set] = row;
                }
            }
        }
        Principal[] pairs = new Principal[count];
        for (int set = best.length - 1, field = count - 1; field >= 0; set ^= 1 << last[set], field--) {
            pairs[field] =
                    new Principal(equations.get(field).field(), equations.get(last[set]), orders[last[set]][field]);
        }
        return List.of(pairs);
    }

    /** Negative if the equation does not hold the field. */
    private static int order(Equation equation, Symbol.Field field) {
        return Jets.in(equation.rate()).stream()
                .filter(jet -> jet.field().name().equals(field.name()))
                .mapToInt(Symbol.Jet::order)
                .reduce(equation.field().equals(field) ? 0 : -1, Math::max);
    }

    /** Whether the field leads its own equation. */
    public boolean isOwn() {
        return equation.field().equals(field);
    }

    /** Whether the field is carried along characteristics. */
    public boolean isHyperbolic() {
        return order == 1 && equation.timeOrder() == 1;
    }

    /** What multiplies the leading derivative, or any time derivative of it. */
    public Polynomial coefficient() {
        Predicate<Symbol> leading = symbol ->
                symbol instanceof Symbol.Jet jet && jet.field().name().equals(field.name()) && jet.order() == order;
        return Calculus.partials(equation.rate(), leading).values().stream().reduce(Polynomial.ZERO, Polynomial::plus);
    }
}
