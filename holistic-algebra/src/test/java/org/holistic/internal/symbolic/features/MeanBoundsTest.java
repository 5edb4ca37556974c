package org.holistic.internal.symbolic.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanBoundsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1e10*(abs(x - 0.43) < 5e-6)*(abs(y - 0.56) < 5e-6)       | 1                  | 1e-9
        exp(-((x - 0.43)^2 + (y - 0.56)^2)/1e-10)/(pi*1e-10)     | 1                  | 5e-3
        ((x - 0.43)^2 + (y - 0.56)^2 < 1e-8)*1e8                 | 3.141592653589793  | 3e-2
        (abs(x - 0.2 - t/2) < 0.1)*y                             | 0.1                | 3e-3
        t*sin(pi*x) - 1                                          | -0.681690113816209 | 1e-3
        """)
    void theBoundsHoldTheMeanAndAreClose(String text, double mean, double widest) {
        Formula formula = new Formula(new Source("test", text, Scope.PLANE), Map.of(), Set.of("x", "y", "t"));
        Interval unit = new Interval(0, 1);
        Interval bounds = MeanBounds.of(
                Translator.outline(formula).orElseThrow(), new Box(unit, unit, unit), new Constants(Map.of(), 1));
        assertThat(mean).isBetween(bounds.low() - 1e-10, bounds.high() + 1e-10);
        assertThat(bounds.width()).isLessThan(widest);
    }
}
