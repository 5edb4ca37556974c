package org.holistic.internal.study.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.run.Case;
import org.holistic.internal.study.steady.Spectrum.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steady states and eigenvalues on the unit interval, against exact ones. */
class SteadyLineTest {
    private static final String BRATU = "u_t = u_xx + exp(u)";
    private static final double PI2 = Math.PI * Math.PI;

    @TempDir
    Path folder;

    private Case ring(String equation, int elements) {
        return Case.of(folder, equation).coupling("smooth").interval(0, 1).elements(elements);
    }

    private Case cold(String equation, int elements) {
        return ring(equation, elements).walls("u = 0", "u = 0");
    }

    /** The branch of Bratu's problem whose root of c = sqrt(2) cosh(c/4) is near a guess. */
    private static String bratu(double guess) {
        double c = guess;
        for (int k = 0; k < 20; k++) {
            c -= (c - Math.sqrt(2) * Math.cosh(c / 4)) / (1 - Math.sqrt(2) * Math.sinh(c / 4) / 4);
        }
        return "-2*log(cosh((x - 0.5)*" + c / 2 + ")/" + Math.cosh(c / 4) + ")";
    }

    @Test
    void bratuHasAStableAndAnUnstableBranch() throws NoSteadyState {
        Steady lower = Steady.of(cold(BRATU, 8).initial("0").exact(bratu(1)));
        assertThat(lower.error()).isLessThan(1e-6);
        assertThat(lower.stability()).isEqualTo(Stability.STABLE);
        Steady upper = Steady.of(cold(BRATU, 16).initial("4*sin(pi*x)").exact(bratu(11)));
        assertThat(upper.error()).isLessThan(1e-5);
        assertThat(upper.stability()).isEqualTo(Stability.UNSTABLE);
        assertThat(upper.eigenvalue(0).getReal())
                .isCloseTo(upper.fineEigenvalue(0).getReal(), within(1e-2));
        assertThat(upper.eigenvalue(1).getReal()).isNegative();
    }

    @Test
    void theErrorFallsAtTheClosuresOrderAndFineSplinesMeasureIt() throws NoSteadyState {
        Case upper = cold(BRATU, 16).initial("4*sin(pi*x)").order(2);
        double coarse = Steady.of(upper.exact(bratu(11))).error();
        double fine = Steady.of(upper.exact(bratu(11)).elements(32)).error();
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(3.7, 4.5);
        assertThat(Steady.of(upper).error()).isCloseTo(coarse, within(coarse / 20));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 400})
    void heatDecaysAtTheSquaresOfMultiplesOfPi(int elements) throws NoSteadyState {
        Steady result = Steady.of(cold("u_t = u_xx", elements).initial("x*(1 - x)"));
        assertThat(result.error()).isLessThan(1e-9);
        for (int k = 1; k <= 4; k++) {
            assertThat(result.eigenvalue(k - 1).getReal()).isCloseTo(-k * k * PI2, within(1e-2));
            assertThat(result.fineEigenvalue(k - 1).getReal()).isCloseTo(-k * k * PI2, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 320})
    void aRingKeepsItsMeanAndHasDoubleEigenvalues(int elements) throws NoSteadyState {
        Steady result = Steady.of(ring("u_t = ((1 + u^2)*u_x)_x", elements)
                .initial("2 + sin(2*pi*x)")
                .exact("2"));
        assertThat(result.error()).isLessThan(1e-8);
        assertThat(result.stability()).isEqualTo(Stability.NEUTRAL);
        assertThat(result.eigenvalue(1).getReal()).isCloseTo(-20 * PI2, within(1e-2));
        assertThat(result.eigenvalue(2).getReal()).isCloseTo(-20 * PI2, within(1e-2));
    }

    @Test
    void aLayeredWallCarriesOneFlux() throws NoSteadyState {
        Steady result = Steady.of(ring("u_t = (k*u_x)_x", 8)
                .layers("k", 0.3, 1, 0.7, 7)
                .walls("u = 0", "u = 1")
                .initial("x"));
        assertThat(result.error()).isLessThan(1e-8);
        assertThat(result.field())
                .hasSizeGreaterThanOrEqualTo(100)
                .allSatisfy(row -> assertThat(row[1])
                        .isCloseTo(2.5 * (Math.min(row[0], 0.3) + Math.max(0, row[0] - 0.3) / 7), within(1e-8)));
    }

    @Test
    void aDampedStringRingsAtItsFrequencies() throws NoSteadyState {
        Steady result = Steady.of(cold("u_tt = u_xx - u_t + 2", 12).initial("0").exact("x*(1 - x)"));
        assertThat(result.error()).isLessThan(1e-9);
        for (int k = 1; k <= 3; k++) {
            assertThat(result.eigenvalue(k - 1).getReal()).isCloseTo(-0.5, within(1e-5));
            assertThat(result.eigenvalue(k - 1).getImaginary()).isCloseTo(Math.sqrt(k * k * PI2 - 0.25), within(1e-3));
        }
    }

    @Test
    void aComplexFieldKeepsItsPhase() throws NoSteadyState {
        Steady result = Steady.of(
                ring("u_t = u_xx + u - u^2*conj(u)", 8).initial("1.2*exp(i)").exact("exp(i)"));
        assertThat(result.error()).isLessThan(1e-5);
        assertThat(result.eigenvalue(0).getReal()).isZero();
        assertThat(result.eigenvalue(1).getReal()).isCloseTo(-2, within(1e-5));
    }

    /** Newton's method stalls at the minimum of u^3 - 2u + 2, which the evolution passes. */
    @Test
    void continuationTakesOverWhereNewtonStalls() throws NoSteadyState {
        Steady result =
                Steady.of(ring("u_t = u_xx - u^3 + 2*u - 2", 8).initial("1").exact("-1.7692923542386314"));
        assertThat(result.continued()).isTrue();
        assertThat(result.error()).isLessThan(1e-9);
    }

    /** The first is past the fold of Bratu's problem, and the second gains mass for ever. */
    @Test
    void noStateIsFoundWhereThereIsNone() {
        for (Case none : List.of(cold("u_t = u_xx + 4*exp(u)", 8), ring("u_t = u_xx + 1", 8))) {
            assertThatThrownBy(() -> Steady.of(none.initial("0")))
                    .isInstanceOf(NoSteadyState.class)
                    .hasMessageContainingAll("no steady state", "residual");
        }
    }

    /** Its zero eigenvalue is defective, which magnifies rounding. */
    @Test
    void aFreeStringRestsAtItsMean() throws NoSteadyState {
        Steady result = Steady.of(
                ring("u_tt = u_xx", 8).walls("u_x = 0", "u_x = 0").initial("x").exact("0.5"));
        assertThat(result.error()).isLessThan(1e-6);
        assertThat(result.stability()).isEqualTo(Stability.NEUTRAL);
    }

    @Test
    void aSolitonIsFoundWithThePhaseOfItsGuess() throws NoSteadyState {
        Steady result = Steady.of(ring("i*u_t = -u_xx/900 + u - 2*u^2*conj(u)", 64)
                .initial("1.1/cosh(30*x - 15)")
                .alone());
        assertThat(result.continued()).isFalse();
        assertThat(result.field())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Math.hypot(row[1] - 1 / Math.cosh(30 * row[0] - 15), row[2]))
                        .isLessThan(1e-3));
    }
}
