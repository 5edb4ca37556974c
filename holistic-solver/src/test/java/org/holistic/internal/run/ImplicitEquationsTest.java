package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.holistic.InputException;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixed derivatives, constraints, defined fields and coefficients that vanish, each against an exact solution. */
class ImplicitEquationsTest {
    @TempDir
    private Path folder;

    private Case smooth(String equations) {
        return Case.of(folder, equations).coupling("smooth").order(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t - u_xxt = -u_x          | sin(x - t/2)
            u_t = u_xx + 3*u_xxt        | exp(-t/4)*sin(x)
            u_tt - 3*u_xxtt = u_xx      | cos(t/2)*sin(x)
            """)
    void mixedDerivativesConverge(String equation, String solution) {
        Case ring = smooth(equation).exact(solution);
        assertThat(ring.withoutClassical().slope(8, 16)).isGreaterThan(3.8);
        assertThat(ring.elements(16).run().classicalError()).isLessThan(1e-3);
    }

    @Test
    void theSolitaryWaveOfBbmKeepsItsShape() {
        String wave = "sech((x - 4*t/3)/4)^2";
        assertThat(smooth("u_t + u_x + u*u_x - u_xxt = 0")
                        .interval(-50, 50)
                        .initial(wave)
                        .exact(wave)
                        .end(3)
                        .withoutClassical()
                        .slope(64, 128))
                .isGreaterThan(3.8);
    }

    /** The guess for v is wrong, so the program must find its start. */
    @Test
    void aConstraintIsSolvedFromTheStart() {
        Case pair = smooth("u_t = -2*v; 0 = v_xx - v + u")
                .initial("v", "7")
                .exact("u", "exp(-t)*sin(x)")
                .exact("v", "exp(-t)*sin(x)/2");
        assertThat(pair.withoutClassical().slope(8, 16)).isGreaterThan(3.8);
        assertThat(pair.elements(16).run().classicalError()).isLessThan(1e-3);
    }

    @Test
    void aNonlinearConstraintBetweenWallsConverges() {
        Case pair = smooth("u_t = u_xx; v_xx = v^3*exp(-2*x - 2*t) + v - u")
                .interval(0, 1)
                .end(0.3)
                .walls("u = exp(t); v_x = v", "u_x = u; v = exp(1 + t)")
                .initial("u", "exp(x)")
                .initial("v", "0")
                .exact("exp(x + t)");
        assertThat(pair.withoutClassical().slope(6, 12)).isGreaterThan(3.5);
    }

    @Test
    void aDefinedFieldMayStandInTheWallsConditions() {
        Case pair = smooth("u_t = mu_xx; mu = u - u_xx")
                .interval(0, Math.PI)
                .walls("u_x = 0; mu_x = 0", "u_x = 0; mu_x = 0")
                .initial("u", "cos(2*x)")
                .exact("u", "exp(-4*t - 16*t)*cos(2*x)")
                .exact("mu", "5*exp(-20*t)*cos(2*x)")
                .end(0.05)
                .order(3); // mu holds u_xx, which near a wall has two orders fewer than u.
        assertThat(pair.withoutClassical().slope(8, 16)).isGreaterThan(2);
    }

    @Test
    void timeDerivativesMayShareAnEquation() {
        Case pair = smooth("u_t + v_t = 2*u_xx; u_t - v_t = u_xx - v_xx").exact("exp(-t)*sin(x)");
        assertThat(pair.withoutClassical().slope(8, 16)).isGreaterThan(3.8);
    }

    /** Barenblatt's solution has a kink at its front, which leaves an order between one and two. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = (u^2)_xx    | max(0, 1 - x^2/(12*(1 + t)^(2/3)))/(1 + t)^(1/3)
            u_t = (u^1.5)_xx  | max(0, 1 - x^2/(15*(1 + t)^0.8))^2/(1 + t)^0.4
            """)
    void aFrontMovesIntoADryMedium(String equation, String solution) {
        Case porous = smooth(equation)
                .interval(-6, 6)
                .initial(solution)
                .exact(solution)
                .order(4)
                .tolerance(1e-6);
        assertThat(porous.withoutClassical().slope(16, 64)).isGreaterThan(1);
        assertThat(porous.elements(64).run().error()).isLessThan(3e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"u_t = (x^2*u_x)_x/x^2", "u_t = u_xx + 2*u_x/x"})
    void theCentreOfASphereKeepsTheFullOrder(String equation) {
        String mode = "exp(-t)*sin(x)/x";
        Case sphere = smooth(equation)
                .interval(0, Math.PI)
                .walls("u_x = 0", "u = 0")
                .initial(mode)
                .exact(mode)
                .order(3);
        assertThat(sphere.withoutClassical().slope(8, 16)).isGreaterThan(3.7);
    }

    @Test
    void theSizeOfAFieldMayDriveIt() {
        Case kinked = smooth("u_t = u_xx + abs(u) - exp(-t)*abs(sin(x)) + max(u, 2) - 2")
                .exact("exp(-t)*sin(x)");
        assertThat(kinked.withoutClassical().slope(8, 16)).isGreaterThan(3.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = v; 0 = v_xx - u         | only up to a constant
            u_t = u*u_xxt + u_x           | may have a coefficient in x alone
            u_xt = sin(u)                 | must also stand by itself
            u_t = v_xx; 0 = v^2 + 1 + u^2 | no values were found
            """)
    void whatCannotBeSolvedIsNamed(String equations, String message) {
        assertThatThrownBy(() -> smooth(equations).elements(8).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void constraintsRefuseExplicitSteps() {
        assertThatThrownBy(() -> smooth("u_t = -v; 0 = v_xx - v + u")
                        .integrator(Stepping.Integrator.RK4)
                        .run())
                .hasMessageContaining("needs implicit steps");
    }
}
