package org.holistic.internal.symbolic.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Recipe;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdeTest {
    private static Polynomial rate(String equation) {
        return Pde.parse(equation).equations().get(0).rate();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        u_t = (u^2/2)_x                   # u_t = u*u_x
        2u_t - u u_x = 0                  # u_t = u*u_x/2
        ∂u/∂t = ν ∂²u/∂x²                 # u_t = ν*u_xx
        diff(u, t) = diff(u, x, 2)        # u_t = u_xx
        \\partial_t u = \\alpha u_{xx}    # u_t = alpha*u_xx
        u_t = -u^2 + 2^-1*u_x             # u_t = -(u*u) + 0.5*u_x
        i*u_t = |u|^2*u                   # u_t = -i*u^2*conj(u)
        """)
    void spellingsMeanTheSame(String typed, String plain) {
        assertThat(rate(typed)).isEqualTo(rate(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx + * u     # column 14: expected a number
        u_t = (u_xx + u      # column 7: this '(' is never closed
        u_t = u_xx + sine(u) # did you mean 'sin'
        u_t = uxx            # did you mean 'u_xx'
        u_t = u_yy           # along x and t only
        u_t = u_xx + step(u) # but not on a field
        u_t = u*u_xxt + u_x  # mixed derivative
        u_ttt = u_xx         # first and second time derivatives
        u_t^2 = u_xx         # linear in its highest time derivative
        u_x = u_xx           # no time derivative
        u_t = u_xx/0         # division by zero
        u_t = u^101 + u_xx   # limited to 100
        """)
    void badEquationsAreRefusedWithTheCause(String equation, String cause) {
        assertThatThrownBy(() -> Pde.parse(equation))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theOrderOfEquationsChangesNothing() {
        String u = "u_t = r*u - (1+i*a)*|u|^2*u + u_xx + (1-i*b)*u*w";
        String w = "3*w_t = -w - |u|^2 + 2*w_xx";
        Recipe options = Recipe.DEFAULT.withOrder(2);
        assertThat(options.derive(Pde.parse(u, w)).rates())
                .isEqualTo(options.derive(Pde.parse(w, u)).rates());
        assertThat(Pde.parse(w, u).fields())
                .extracting(Symbol.Field::kind)
                .containsExactly(Symbol.Kind.COMPLEX, Symbol.Kind.REAL);
    }

    @Test
    void functionsStayExactOnConstantFields() {
        SeriesClosure closure = Recipe.DEFAULT.derive(Pde.parse("u_t = u_xx + sin(u) + u/(1 + u)"));
        Evaluator uniform = new Evaluator(variable -> new Complex(variable.symbol() instanceof Symbol.Field ? 2 : 1));
        assertThat(uniform.value(closure.rates().get(0)).getReal()).isCloseTo(Math.sin(2) + 2.0 / 3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx + |u|                  # REAL
        u_t = u_xx - u*|u - 1|^3          # REAL
        u_t = u_xx + |u|^2*u              # COMPLEX
        u_t = u_xx + u*sqrt(1 + |u|^2)    # COMPLEX
        u_t = i*u_xx + i*|u|*u            # COMPLEX
        """)
    void onlyAnEvenPowerOfItsModulusMakesAFieldComplex(String equation, Symbol.Kind kind) {
        assertThat(Pde.parse(equation).fields()).extracting(Symbol.Field::kind).containsExactly(kind);
    }

    @Test
    void aTimeDerivativeOnSolutionsIsDividedByTheCapacity() {
        Pde pde = PdeReader.read(
                List.of(new Source("equation", "c*u_t = v"), new Source("equation", "v_t = u_xx")),
                new PdeReader.Declared(Set.of(), Set.of("c"), name -> Optional.empty()));
        assertThat(pde.timeDerivative(Polynomial.of(pde.equation("u").jet(0))))
                .isEqualTo(
                        Polynomial.of(pde.equation("v").jet(0)).times(Polynomial.of(new Symbol.Material("c", 0), -1)));
    }

    @Test
    void aConstraintGivesNoTimeDerivative() {
        Pde pde = Pde.parse("u_t = u_xx + p", "p - p_xx = u");
        assertThatThrownBy(
                        () -> pde.timeDerivative(Polynomial.of(pde.equation("p").jet(0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("which a constraint does not give");
    }
}
