package org.holistic.internal.scheme.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.closure.homogenisation.SpanningMedium;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Ends;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;

class HeldValuesInAMediumTest {
    /** With c u_t = v, a wall that holds u = t holds v = c. The layer at the left has c = 4, and that at the right 9. */
    @Test
    void aHeldValueTakesTheCoefficientAtItsOwnWall() {
        PdeReader.Declared declared = new PdeReader.Declared(Set.of(), Set.of("c"), name -> Optional.empty());
        Pde pde = PdeReader.read(
                List.of(new Source("equation", "c*u_t = v"), new Source("equation", "v_t = u_xx")), declared);
        Boundary boundary = Boundary.of(List.of(
                WallCondition.read(new Source("left", "u = t"), Side.LEFT, pde, declared),
                WallCondition.read(new Source("right", "u = c*t"), Side.RIGHT, pde, declared)));
        Coefficient layers = new Coefficient.Samples(new double[] {0.5, 1}, new double[] {4, 9});
        Medium medium = new SpanningMedium(new TreeMap<>(Map.of("c", layers)), 0, 1, Map.of());
        Grid grid = new Grid(0, 1, 8, Ends.BOUNDED, Optional.empty());
        WeakProblem problem = WeakProblem.of(
                pde,
                boundary,
                Optional.of(medium),
                new Start(grid, Map.of()),
                new Constants(Map.of(), grid.spacing(), medium.functions()));

        Map<String, Polynomial> values = GalerkinScheme.of(problem, 2).held().stream()
                .collect(Collectors.toMap(
                        held -> held.side().spelling() + " " + held.field().name(), WeakScheme.Held::value));

        Polynomial time = Polynomial.of(Symbol.Own.T);
        assertThat(values)
                .isEqualTo(Map.of(
                        "left u", time,
                        "left v", Polynomial.of(4),
                        "right u", time.times(Rational.of(9)),
                        "right v", Polynomial.of(81)));
    }
}
