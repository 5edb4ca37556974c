package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.holistic.InputException;
import org.holistic.internal.problem.ReferenceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls beyond those of second-order equations, each against an exact solution. */
class AnyWallsTest {
    @TempDir
    private Path folder;

    private Case between(String equations, String left, String right) {
        return Case.of(folder, equations).coupling("smooth").interval(0, 1).walls(left, right);
    }

    private Case solved(String equation, String left, String right, String solution) {
        return between(equation, left, right).initial(solution).exact(solution).end(0.3);
    }

    /** At degree p the order is p + 1 or more. Odd derivatives may lose one, and a condition on u^(k) imposed exactly k. */
    @ParameterizedTest(name = "{0}: {1}; {2}")
    @CsvSource(delimiter = '|', textBlock = """
            u_t = -u_xxxx/16  | u = 0; u_x = 2*exp(-t)     | u_xx = -4*exp(-t)*sin(2); u_xxx = -8*exp(-t)*cos(2) | exp(-t)*sin(2*x) | 3 | 3.7
            u_t = -u_xxxx/16  | u = 0; u_xx = 0            | u_x = 2*exp(-t)*cos(2); u_xxx = -8*exp(-t)*cos(2)   | exp(-t)*sin(2*x) | 3 | 3.7
            u_t = -u_xxxx/16  | u = 0; u_xxx = -8*exp(-t)  | u = exp(-t)*sin(2); u_x = 2*exp(-t)*cos(2)          | exp(-t)*sin(2*x) | 4 | 1.7
            u_t = -u_xxx/8    | u = sin(t)                 | u = sin(2 + t); u_x = 2*cos(2 + t)                  | sin(2*x + t)     | 3 | 2.8
            u_t = -u_x        | u = -sin(3*t)              | u = 5                                               | sin(3*(x - t))   | 2 | 2.8
            u_t = -u_x        | u_x = 3*cos(3*t)           | u_x = 0                                             | sin(3*(x - t))   | 3 | 2.8
            u_t = -u*u_x      | u = 1/(1 + t)              | u_x = 0                                             | (1 + x)/(1 + t)  | 2 | 0
            u_t = u_xx        | u_x = u^3*exp(-2*t)        | u_x = u^2*exp(-1 - t)                               | exp(x + t)       | 2 | 3.7
            u_t = u_xx        | u + u^3 = exp(t) + exp(3*t)| u_x = u                                             | exp(x + t)       | 2 | 3.5
            u_t = u_xx        | u_t = u_x                  | u_t = 2*u - u_x                                     | exp(x + t)       | 2 | 2.8
            u_t = u_xx        | u_t = u                    | (1 + u)*u_t = u_x + u^2                             | exp(x + t)       | 3 | 2.7
            u_t = u_xx        | u_xx = u                   | sin(9*t)*u_x + u = (1 + sin(9*t))*exp(1 + t)        | exp(x + t)       | 4 | 2.5
            u_t = x^2*u_xx/2 + x*u_x | u = 0               | u = exp(15*t)                                       | x^5*exp(15*t)    | 2 | 2.8
            u_t - u_xxt = -u_x       | u = -sin(2*t/5)     | u_x = 2*cos(2 - 2*t/5)                              | sin(2*(x - t/5)) | 2 | 2.8
            """)
    void theErrorFallsAtItsOrder(String equation, String left, String right, String solution, int order, double slope) {
        Case problem = solved(equation, left, right, solution).order(order).withoutClassical();
        if (slope == 0) {
            // The splines hold this solution exactly.
            assertThat(problem.elements(5).run().error()).isLessThan(1e-8);
        } else {
            assertThat(problem.slope(6, 12)).isGreaterThan(slope);
        }
    }

    /** Its first mode has cos(k) cosh(k) = -1. */
    @Test
    void aCantileverSwingsInItsFirstMode() {
        String mode =
                "cos(k^2*t)*(cosh(k*x) - cos(k*x) - (cosh(k) + cos(k))/(sinh(k) + sin(k))*(sinh(k*x) - sin(k*x)))";
        Case beam = solved("u_tt = -u_xxxx", "u = 0; u_x = 0", "u_xx = 0; u_xxx = 0", mode)
                .parameter("k", 1.8751040687119611)
                .order(3);
        assertThat(beam.withoutClassical().slope(4, 8)).isGreaterThan(3.7);
        assertThat(beam.elements(16).run().classicalError()).isLessThan(1e-2);
    }

    @Test
    void aBeamKeepsItsOrderWhereItsStiffnessJumps() {
        // The moment is sin(x) throughout, so the curvature halves at x = 0.4, which is inside an element.
        String stiffness = "(1 + (x > 0.4))";
        String shape = "-sin(x) + (x > 0.4)*(sin(x) - sin(0.4) - (x - 0.4)*cos(0.4))/2";
        Case beam = solved(
                "u_t = -(" + stiffness + "*u_xx)_xx - sin(x)",
                "u = 0; u_x = -1",
                "u_xx = sin(1)/2; u_xxx = cos(1)/2",
                shape);
        assertThat(beam.order(3).withoutClassical().slope(4, 8)).isGreaterThan(3.5);
    }

    @Test
    void aWaveLeavesByAnAbsorbingWall() {
        Case wave = solved("u_tt = u_xx", "u = -sin(3*t)", "u_t = -u_x", "sin(3*(x - t))")
                .initial("u_t", "-3*cos(3*x)")
                .end(2)
                .order(2);
        assertThat(wave.withoutClassical().slope(8, 16)).isGreaterThan(3.5);
        assertThat(wave.elements(16).run().classicalError()).isLessThan(1e-2);
    }

    @Test
    void aWaveWrittenAsTwoEquationsTakesItsUsualWalls() {
        Case wave = between("u_t = v; v_t = u_xx", "u = -sin(3*t)", "u_x = 3*cos(3 - 3*t)")
                .initial("u", "sin(3*x)")
                .initial("v", "-3*cos(3*x)")
                .exact("u", "sin(3*(x - t))")
                .exact("v", "-3*cos(3*(x - t))");
        // The velocity has the order of u_x, which is the degree.
        assertThat(wave.order(3).withoutClassical().slope(8, 16)).isGreaterThan(2.8);
    }

    private Case sound(String left, String right, String p, String u) {
        return between("p_t = -4*u_x; u_t = -p_x", left, right)
                .initial("p", p)
                .initial("u", u)
                .exact("p", p)
                .exact("u", u);
    }

    @ParameterizedTest
    @CsvSource({"u = 0, u = 0", "u = 0; p_x = 0, u = 0; p_x = 0", "p_x = 0, p_x = 0"})
    void soundIsReflected(String left, String right) {
        Case pipe = sound(left, right, "2*cos(pi*x)*cos(2*pi*t)", "sin(pi*x)*sin(2*pi*t)")
                .end(0.4);
        assertThat(pipe.order(3).withoutClassical().slope(6, 12)).isGreaterThan(3.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p_x = 0; u_x = 0", "p = 0; u = 0"})
    void soundLeavesByAnOpenEnd(String wall) {
        String pulse = "exp(-100*(x - 0.5 - 2*t)^2)";
        CaseResult result =
                sound(wall, wall, "2*" + pulse, pulse).elements(32).end(1).run();
        assertThat(result.distance("holistic.csv", x -> 0)).isLessThan(1e-5);
        assertThat(result.warnings()).contains("more conditions than waves");
    }

    @Test
    void shallowWaterHasRealWaveSpeeds() {
        CaseResult basin = between("h_t + (h*u)_x = 0; u_t + u*u_x + h_x = 0", "u = 0", "u = 0")
                .interval(0, 4)
                .initial("h", "1 + exp(-2*(x - 2)^2)/10")
                .initial("u", "0")
                .elements(16)
                .tolerance(1e-6)
                .run();
        assertThat(basin.error()).isLessThan(1e-3);
    }

    @Test
    void conditionsMayCoupleFields() {
        Case pair = between("u_t = u_xx; v_t = v_xx", "u_x = v; v_x = -u", "u = v*exp(2); u_x = -v_x*exp(2)")
                .initial("u", "exp(x)")
                .initial("v", "exp(-x)")
                .exact("u", "exp(t + x)")
                .exact("v", "exp(t - x)")
                .end(0.3);
        assertThat(pair.order(3).withoutClassical().slope(6, 12)).isGreaterThan(2.8);
        assertThat(pair.elements(12).run().classicalError()).isLessThan(1e-5);
    }

    @Test
    void aConditionTooManyIsLeftOutWithANote() {
        assertThat(solved("u_t = -u_x", "u = -sin(t)", "u = 5", "sin(x - t)")
                        .elements(8)
                        .run()
                        .warnings())
                .contains("domain.right: leaving out \"u = 5\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = -u_xxxx            | u = 0; u_x = 0 | u = 0          | domain.right: the equations are of order 4 in u, so this wall needs 2
            u_t = -u_xxx             | u = 0; u_x = 0 | u = 0          | domain.right: the equations are of order 3 in u, so this wall needs 2
            u_t = v_x; v_t = u_x     | u = 0          | u_t = v_x      | domain.right: one wave of u, v enters here
            u_t = u_xx               | u = 0; u_x = 0 | u = 0          | a second condition on u at the left
            u_t = u_xx               | u_tt = 0       | u = 0          | a higher time derivative
            """)
    void wrongConditionsAreNamed(String equations, String left, String right, String message) {
        assertThatThrownBy(() -> between(equations, left, right).elements(8).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSeriesNamesTheCouplingThatWorks() {
        assertThatThrownBy(() -> between("u_t = u_xx", "u = 0", "u_x = -u^4")
                        .coupling("overlap")
                        .run())
                .hasMessageContaining("closure.coupling = \"smooth\"");
    }

    /** Nothing damps an error at the start here, so the reference must project the data to its full order. */
    @Test
    void theReferenceOfAnUndampedWaveStartsRightAtAHeldWall() {
        Case wave = solved("i*u_t = -u_xx", "u = exp(-i*t)", "u_x = i*u", "exp(i*(x - t))")
                .elements(8)
                .order(4)
                .withoutClassical();
        assertThat(wave.reference(ReferenceOptions.Kind.SPECTRAL)
                        .points(32)
                        .run()
                        .error())
                .isLessThan(1e-6);
    }

    /** The waves cross the layers many times, so a mode that grew at the wall would show. */
    @Test
    void aFreeEndInLayersFeedsNoWave() {
        Case rod = between("s_t = v_x; rho*v_t = (K*s)_x", "v = 0", "v_x = 0")
                .interval(0, 6)
                .period("1")
                .layers("K", 0.5, 1, 0.5, 4)
                .layers("rho", 0.5, 1, 0.5, 4)
                .initial("s", "0")
                .initial("v", "sin(x)^2")
                .elements(12)
                .end(300)
                .tolerance(1e-6)
                .alone();
        assertThat(rod.run().lastFrame("holistic.csv")).allMatch(row -> Math.abs(row[2]) < 3 && Math.abs(row[3]) < 3);
    }
}
