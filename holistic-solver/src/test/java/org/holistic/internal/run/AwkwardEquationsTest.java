package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.time.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Smooth problems on which the plain method is singular, or which look worse than they are. */
class AwkwardEquationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            u_t + cos(t)*u_x = -u^3 + W^3         # sin(x - sin(t))
            i*u_t + cos(t)*u_xx + |u|^2*u = 0     # exp(i*(x + t - sin(t)))
            u_t = u_xx + (1.5 + t)*sqrt(t)*sin(x) # t^1.5*sin(x)
            """)
    void aClosureThatIsSingularInTimeGivesWayToInterpolation(String equation, String exact) {
        CaseResult result = Case.of(folder, equation.replace("W", "(" + exact + ")"))
                .initial(exact)
                .exact(exact)
                .end(2)
                .run();
        assertThat(result.warnings()).contains("taking closure.leading = 0");
        assertThat(result.error()).isLessThan(2e-4);
    }

    @Test
    void aBreakdownNamesALeadingCoefficientThatMayHaveVanished() {
        Case problem = Case.of(folder, "u_t + u*u_x = -1")
                .initial("1 + sin(x)/10")
                .end(2)
                .elements(16)
                .order(2);
        assertThat(problem.attempt().failure().orElseThrow()).contains("closure.leading = 0 avoids that");
        assertThat(problem.leading(0).run().error()).isLessThan(0.01);
    }

    @Test
    void aSubgridFieldThatPerturbationsOutweighIsNamed() {
        Case problem = Case.of(folder, "u_t = ((c + u^2)*u_x)_x")
                .initial("2 + sin(x)")
                .elements(32)
                .end(0.5);
        assertThat(problem.parameter("c", 1e-6).run().warnings()).contains("rebuilt subgrid field");
        assertThat(problem.parameter("c", 1).run().warnings()).isEmpty();
    }

    @Test
    void aMixedDerivativeCanMakeAWaveWellPosed() {
        Case problem = Case.of(folder, "u_tt + 4*u_xt + 3*u_xx = 0")
                .initial("u_t", "-cos(x)")
                .exact("sin(x - t)");
        assertThat(problem.slope(24, 48)).isCloseTo(4, within(0.35));
    }

    /** An odd and an even grid, since only an even one has a zigzag mode. */
    @ParameterizedTest(name = "{0} on {1}")
    @CsvSource(delimiter = '#', textBlock = """
            i*u_t = -u_xx/2 - |u|^2*u        # 33
            u_t = -u_xxxx/8 - u*u_x + cos(9*t) # 32
            u_tt = ((2 + cos(x))*u_x)_x - u^3  # 16
            """)
    void exponentialStepsAgreeWithExplicitOnes(String equation, int elements) {
        Case problem = Case.of(folder, equation)
                .elements(elements)
                .initial("sin(x) + (x < 1)/10")
                .coupling("overlap")
                .order(2)
                .reference(ReferenceOptions.Kind.NONE)
                .withoutClassical()
                .estimator(ReferenceOptions.Estimator.NONE);
        assertThat(problem.integrator(Stepping.Integrator.ETDRK4).run().lastValues())
                .containsExactly(
                        problem.integrator(Stepping.Integrator.DOP853).run().lastValues(), within(1e-6));
        assertThat(problem.integrator(Stepping.Integrator.ETDRK4)
                        .walls("u=0", "u=0")
                        .equations("u_t=u_xx")
                        .refusal())
                .contains("needs a periodic domain");
    }
}
