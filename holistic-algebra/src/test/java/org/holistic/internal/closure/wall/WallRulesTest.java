package org.holistic.internal.closure.wall;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.PdeReader;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ghosts are compared with exact solutions of u_t = u_xx, continued beyond a wall at x = 0. */
class WallRulesTest {
    private static final Pde HEAT = Pde.parse("u_t = u_xx");
    private static final double TIME = 0.3;

    private static Wall wall(String condition, Side side, Amplitude amplitude, int order) {
        PdeReader.Declared declared = new PdeReader.Declared(Set.of(), Set.of(), field -> Optional.of(false));
        Boundary boundary = Boundary.of(Arrays.stream(Side.values())
                .map(end -> WallCondition.read(new Source("test", condition), end, HEAT, declared))
                .toList());
        return new WallRules(HEAT, boundary, amplitude, Spacing.EQUAL, 2, order, List.of())
                .upTo(order).stream()
                        .filter(wall -> wall.side() == side)
                        .findFirst()
                        .orElseThrow();
    }

    /** The solution is given as the amplitude of the element with each centre. */
    private static double ghostError(Wall wall, int ghost, double width, DoubleUnaryOperator solution) {
        IntToDoubleFunction centre = offset -> (wall.side().inward() / 2.0 + offset) * width;
        Evaluator evaluator = new Evaluator(variable -> {
            double x = centre.applyAsDouble(variable.offset());
            if (variable.symbol() instanceof Symbol.Field) {
                return new Complex(solution.applyAsDouble(x));
            }
            return new Complex(
                    requireNonNull(Map.<Symbol, Double>of(Symbol.Own.X, x, Symbol.Own.T, TIME, Symbol.Own.H, width)
                            .get(variable.symbol())));
        });
        double rule = evaluator
                .value(wall.withoutGhosts(wall.ghosts().get(ghost).get(0), HEAT.state()))
                .getReal();
        return Math.abs(rule - solution.applyAsDouble(centre.applyAsDouble(wall.offset(ghost))));
    }

    @ParameterizedTest
    @CsvSource({"u = 12*t^2, 1", "u_x = 6*t, 1", "u + 2*u_x = 12*t, 0"})
    void fourthOrderGhostsReproducePolynomialSolutions(String condition, double quartic) {
        DoubleUnaryOperator solution =
                x -> x * x * x + 6 * x * TIME + quartic * (Math.pow(x, 4) + 12 * x * x * TIME + 12 * TIME * TIME);
        for (Side side : Side.values()) {
            Wall wall = wall(condition, side, Amplitude.MIDPOINT, 4);
            assertThat(ghostError(wall, 0, 0.5, solution)).isLessThan(1e-13);
            assertThat(ghostError(wall, 1, 0.5, solution)).isLessThan(1e-13);
        }
    }

    /** The solution is exp(x + t). A condition on the slope needs one more order of its ghosts than the scheme has. */
    @ParameterizedTest
    @CsvSource({
        "u = exp(t), 2, 2", "u = exp(t), 4, 4", "u = exp(t), 6, 6",
        "u_x = exp(t), 2, 3", "u_x = exp(t), 4, 5", "u_x = exp(t), 6, 7",
        "u + 2*u_x = 3*exp(t), 2, 3", "u + 2*u_x = 3*exp(t), 4, 5"
    })
    void ghostsConvergeAtTheStatedOrder(String condition, int order, int ghostOrder) {
        for (Side side : Side.values()) {
            for (Amplitude amplitude : Amplitude.values()) {
                Wall wall = wall(condition, side, amplitude, order);
                assertThat(wall.order()).isEqualTo(order);
                DoubleUnaryOperator error = h -> {
                    double factor = amplitude == Amplitude.AVERAGE ? Math.sinh(h / 2) / (h / 2) : 1;
                    return ghostError(wall, 1, h, x -> factor * Math.exp(x + TIME));
                };
                assertThat(Math.log(error.applyAsDouble(0.2) / error.applyAsDouble(0.1)) / Math.log(2))
                        .as("%s, %s", side, amplitude)
                        .isGreaterThan(ghostOrder - 0.3);
            }
        }
    }

    @Test
    void aRobinWallAdmitsThatItStopsAtFourthOrder() {
        assertThat(wall("u + u_x = 0", Side.LEFT, Amplitude.AVERAGE, 8).order()).isEqualTo(4);
    }
}
