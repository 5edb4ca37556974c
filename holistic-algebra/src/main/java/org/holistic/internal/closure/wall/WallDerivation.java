package org.holistic.internal.closure.wall;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Derives the values of the ghost elements beyond one wall.
 *
 * <p>{@link WallRelations} gives B u, B u_xx and so on at the wall, where B is the operator of the boundary condition.
 * Each ghost is found from a weighted sum of amplitudes whose Taylor series at the wall holds only those known
 * quantities. For a Dirichlet or Neumann condition the sum is the ghost plus or minus its mirror image. For example,
 * with u_t = u_xx, u = a(t) at the wall and midpoint amplitudes,
 *
 * <pre>
 * U[-1] + U[0] = 2 a + (H^2 / 4) a' + (H^4 / 192) a'' + ...
 * </pre>
 *
 * <p>For a Robin condition the sum is one three-point rule, applied to U, delta^2 U, delta^4 U and so on. In both
 * cases, with zero data and no perturbation, the whole scheme is a polynomial in one tridiagonal matrix, so its
 * spectrum is real.
 *
 * <p>In finite differences these are called compatibility conditions, or the inverse Lax-Wendroff procedure (Tan and
 * Shu, 2010).
 */
final class WallDerivation {
    private final Pde pde;
    private final WallElements elements;
    private final WallRelations relations;
    private final Spacing spacing;
    private final Map<Symbol.Field, Polynomial> fits = new HashMap<>();

    /** The conditions are those of one side. */
    WallDerivation(Pde pde, List<WallCondition> conditions, Amplitude amplitude, Spacing spacing, int order) {
        this.pde = pde;
        this.spacing = spacing;
        elements = new WallElements(conditions.get(0).side(), amplitude, spacing.power(1));
        relations = new WallRelations(pde, conditions, WallOrder.worthDeriving(order, spacing, conditions));
    }

    /** The rules for so many ghosts, with no corrections. */
    public Wall derive(int count) {
        List<List<Polynomial>> ghosts = IntStream.range(0, count)
                .mapToObj(k -> pde.state().stream()
                        .map(quantity -> atWall(ghost(quantity, k)))
                        .toList())
                .toList();
        return new Wall(elements.side(), WallOrder.reached(relations.order(), spacing), ghosts, List.of());
    }

    /** An expression's value at the wall, from the amplitudes near it. */
    public Polynomial atWall(Polynomial expression) {
        return estimated(expression).substitute(Symbol.Own.X, elements.position());
    }

    private Polynomial ghost(Symbol.Field quantity, int k) {
        Optional<WallRelations.Relations> known = relations.of(quantity);
        if (known.isEmpty()) {
            return elements.measure(elements.fit(quantity, Math.min(4, relations.order())), -1 - k);
        }
        SortedMap<Integer, Polynomial> weights = weights(known.get(), k);
        Accumulator sum = new Accumulator().add(estimated(smoothValue(known.get(), weights)));
        weights.tailMap(-k)
                .forEach((element, weight) -> sum.addProduct(weight.negate(), elements.value(quantity, element)));
        return sum.toPolynomial().times(requireNonNull(weights.get(-1 - k)).pow(-1));
    }

    private SortedMap<Integer, Polynomial> weights(WallRelations.Relations known, int k) {
        if (known.hasParity(0) || known.hasParity(1)) {
            return new TreeMap<>(Map.of(-1 - k, Polynomial.ONE, k, Polynomial.of(known.hasParity(0) ? 1 : -1)));
        }
        SortedMap<Integer, Polynomial> weights = threePointRule(known);
        for (int pass = 0; pass < k; pass++) {
            SortedMap<Integer, Polynomial> wider = new TreeMap<>();
            weights.forEach((element, weight) -> {
                for (int step = -1; step <= 1; step++) {
                    wider.merge(element + step, weight.times(Rational.of(step == 0 ? -2 : 1)), Polynomial::plus);
                }
            });
            weights = wider;
        }
        return weights;
    }

    /**
     * Weights on elements -1, 0 and 1 whose sum, for a cubic u, depends only on B u and B u_xx. That is two linear
     * equations in three weights, so the weights are the cross product of the two rows.
     */
    private SortedMap<Integer, Polynomial> threePointRule(WallRelations.Relations known) {
        Polynomial[][] rows = new Polynomial[2][3];
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 3; column++) {
                Accumulator sum = new Accumulator();
                for (int m = 0; m <= 2 * row + 1; m++) {
                    Polynomial moment = Substitution.withoutOffsets(elements.moment(m, column - 1));
                    sum.addProduct(m % 2 == 0 ? moment : moment.negate(), known.coefficient(2 * row + 1 - m));
                }
                rows[row][column] = sum.toPolynomial();
            }
        }
        SortedMap<Integer, Polynomial> weights = new TreeMap<>();
        for (int column = 0; column < 3; column++) {
            int next = (column + 1) % 3;
            int last = (column + 2) % 3;
            Polynomial cross = rows[0][next].times(rows[1][last]).minus(rows[0][last].times(rows[1][next]));
            weights.put(column - 1, cross.times(elements.width().pow(-2)));
        }
        return weights;
    }

    /** The weighted sum of a smooth field's amplitudes, from its Taylor series at the wall. */
    private Polynomial smoothValue(WallRelations.Relations known, SortedMap<Integer, Polynomial> weights) {
        List<Polynomial> taylor = new ArrayList<>();
        for (int m = 0; m < 2 * known.values().size(); m++) {
            Accumulator sum = new Accumulator();
            int power = m;
            weights.forEach((element, weight) -> sum.addProduct(weight, elements.moment(power, element)));
            taylor.add(sum.toPolynomial());
        }
        int pivot = known.coefficient(1).isZero()
                        || (known.coefficient(0).size() == 1
                                && known.coefficient(1).size() > 1)
                ? 0
                : 1;
        Accumulator value = new Accumulator();
        for (int n = 0; n < known.values().size(); n++) {
            Polynomial share =
                    taylor.get(2 * n + pivot).times(known.coefficient(pivot).pow(-1));
            value.addProduct(share, known.values().get(n));
            for (int m = 2 * n; m < taylor.size(); m++) {
                taylor.set(m, taylor.get(m).minus(share.times(known.coefficient(m - 2 * n))));
            }
        }
        if (spacing == Spacing.UNEQUAL && !known.isDirichletOrNeumann()) {
            // The three-point rule was made for equal widths, so here it leaves a small multiple of the field itself.
            value.addProduct(taylor.get(1 - pivot), Polynomial.of(new Symbol.Jet(known.quantity(), 1 - pivot)));
        }
        return value.toPolynomial();
    }

    /** Replaces each derivative that no relation gives by that of a polynomial fitted to the first elements. */
    private Polynomial estimated(Polynomial expression) {
        return Jets.substitute(
                expression,
                jet -> WallElements.derivative(fits.computeIfAbsent(jet.field(), this::fit), jet.order())
                        .grouped());
    }

    /**
     * A polynomial fitted to the first elements. If possible it also meets the condition, which keeps its weights
     * small.
     */
    private Polynomial fit(Symbol.Field quantity) {
        Optional<WallRelations.Relations> usable = relations
                .of(quantity)
                .filter(r -> r.operator().size() <= 2 && !r.values().get(0).mentions(Jets::isJet));
        if (usable.isEmpty()) {
            return elements.fit(quantity, relations.order());
        }
        Polynomial inner = elements.fit(quantity, relations.order() - 1);
        Polynomial free = elements.nodal(relations.order() - 1);
        UnaryOperator<Polynomial> condition =
                field -> Jets.substitute(usable.get().applied(0), jet -> WallElements.derivative(field, jet.order()));
        Polynomial missing = usable.get().values().get(0).minus(condition.apply(inner));
        return inner.plus(free.times(missing).times(condition.apply(free).pow(-1)));
    }
}
