package org.holistic.internal.symbolic.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    private static final Constants NONE = new Constants(Map.of(), 1);

    private static final Domain FINE = new Domain(new Grid(0, 1, 1000), new Grid(0, 2, 1));

    private static Polynomial formula(String text) {
        return new Translator(new Source("test", text), Map.of(), Set.of(), Set.of())
                .translate(Parser.expression(new Source("test", text), Set.of()));
    }

    private static List<double[]> pieces(String text) {
        List<double[]> pieces = new ArrayList<>();
        Features.inTime(List.of(formula(text)), NONE, FINE.box(), FINE.element())
                .forEachPiece(0, 100, (from, to) -> pieces.add(new double[] {from, to}));
        return pieces;
    }

    /** Each of these does all that it does within 1e-9 of t = 33.37. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(-((t - 33.37)/1e-9)^2)",
                "t + 1e-6*sech((t - 33.37)/1e-9)^2",
                "1/(1 + ((t - 33.37)/1e-9)^2)",
                "1/cosh(1e9*(t - 33.37))",
                "tanh((t - 33.37)/1e-9) - tanh((t - 33.37)/1e-9 - 1)",
                "exp(-x/0.1 - ((t - 33.37)/1e-9)^2 + 3*i*t)",
                "1/(1 + exp((t - 33.37)/1e-9))"
            })
    void aNarrowEventGetsPiecesOfItsOwnWidthAndFewOthersAreMade(String text) {
        List<double[]> pieces = pieces(text);
        assertThat(pieces)
                .hasSizeLessThan(1500)
                .filteredOn(piece -> piece[0] <= 33.37 && 33.37 <= piece[1])
                .isNotEmpty()
                .allMatch(piece -> piece[1] - piece[0] < 2e-9);
        assertThat(pieces.stream().mapToDouble(piece -> piece[1] - piece[0]).sum())
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void aMovingSourceIsFollowedOnlyWhileItIsInTheDomain() {
        List<double[]> pieces = pieces("exp(-((x - t + 50)/0.01)^2)");
        assertThat(pieces)
                .hasSizeLessThan(1500)
                .filteredOn(piece -> piece[1] > 50 && piece[0] < 51)
                .allMatch(piece -> piece[1] - piece[0] < 0.02);
    }

    @Test
    void aNarrowSourceThatMovesIsFollowedFromElementToElement() {
        assertThat(pieces("exp(-((x - t/100)/1e-9)^2)")).hasSizeBetween(500, 5000);
    }

    @Test
    void slowFormulasAreNotCut() {
        assertThat(pieces("t^2 + sqrt(t) + sin(t/100)*x")).hasSize(1);
    }

    @Property(seed = "5", tries = 200)
    void anEnclosureHoldsEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        Smooth.Elementary[] functions = Smooth.Elementary.values();
        Smooth.Elementary function = functions[random.nextInt(functions.length)];
        Interval range = Interval.spanning(4 * random.nextGaussian(), 4 * random.nextGaussian());
        double exponent = (random.nextInt(13) - 6) / 2.0;
        for (int k = 0; k < 20; k++) {
            double x = range.low() + random.nextDouble() * range.width();
            assertThat(holds(range.apply(function), function.apply(x)))
                    .as("%s at %s", function, x)
                    .isTrue();
            assertThat(holds(range.pow(exponent), Math.pow(x, exponent)))
                    .as("%s^%s", x, exponent)
                    .isTrue();
        }
    }

    private static boolean holds(Interval bounds, double value) {
        return Double.isNaN(value) || (value >= bounds.low() - 1e-12 && value <= bounds.high() + 1e-12);
    }
}
