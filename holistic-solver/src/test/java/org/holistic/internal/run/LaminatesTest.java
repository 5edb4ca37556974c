package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.grid.Amplitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in layered media, against exact and resolved solutions. */
class LaminatesTest {
    @TempDir
    Path folder;

    /** Heat in twenty periods of some layers. */
    private Case laminate(double... layers) {
        return Case.of(folder, "u_t = (kappa*u_x)_x")
                .interval(0, 20)
                .period("1")
                .layers("kappa", layers);
    }

    /** The expected errors are those of a separate implementation. */
    @ParameterizedTest
    @CsvSource({"self-adjoint, 6, 2.0e-2", "self-adjoint, 8, 1.5e-3", "overlap, 3, 1.3e-3"})
    void aWaveInALaminateHasTheKnownErrors(String coupling, int order, double error) {
        CaseResult result = Case.of(folder, "u_tt = (kappa*u_x)_x")
                .interval(0, 256)
                .elements(256)
                .period("1")
                .layers("kappa", 0.5, 1, 0.5, 10)
                .initial("exp(-((x - 128)/6)^2)")
                .end(1000)
                .coupling(coupling)
                .order(order)
                .frames(2)
                .points(4096)
                .run();
        assertThat(result.error()).isCloseTo(error, withinPercentage(10));
        assertThat(result.classicalError()).isCloseTo(0.16, withinPercentage(10));
    }

    /** The data have no microscale, which leaves an error of the second order in the period. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        u_t = (kappa*u_x)_x - u*u_x           # AVERAGE
        u_t = (kappa*u_x)_x + r*u*(1 - u)     # AVERAGE
        C*u_t = (kappa*u_x)_x                 # AVERAGE
        u_t = (kappa*u_x)_x                   # MIDPOINT
        u_t = kappa*u_xx                      # AVERAGE
        u_t = (kappa*u*u_x)_x                 # AVERAGE
        u_t = (kappa*u_x - r*u)_x             # AVERAGE
        C*u_tt = (kappa*u_x)_x - u^2          # AVERAGE
        """)
    void perturbedMediaConvergeToTheResolvedSolution(String equation, Amplitude amplitude) {
        Case layered = Case.of(folder, equation)
                .layers("kappa", 0.2, 1, 0.5, 4, 0.3, 2)
                .layers("r", 0.3, 2, 0.7, -0.5)
                .layers("C", 0.6, 1, 0.4, 2);
        IntToDoubleFunction error = periods -> layered.initial("1 + sin(x)/2")
                .period("2*pi/" + periods)
                .elements(periods)
                .amplitude(amplitude)
                .coupling("overlap")
                .order(2)
                .perturbationOrder(2)
                .end(0.5)
                .run()
                .error();
        double fine = error.applyAsDouble(32);
        assertThat(fine).isLessThan(Math.pow(2 * Math.PI / 32, 2) / 100);
        assertThat(error.applyAsDouble(16) / fine).isGreaterThan(3);
    }

    @Test
    void theFieldAndTheFluxAreRebuiltInsideTheLayers() {
        CaseResult result = Case.of(folder, "C*u_t = (kappa*u_x)_x")
                .interval(0, 1)
                .elements(20)
                .walls("u = 1 - exp(-20*t)", "kappa*u_x = 0")
                .period("0.05")
                .layers("kappa", 0.25, 1, 0.5, 100, 0.25, 5)
                .layers("C", 0.25, 2, 0.5, 1, 0.25, 3)
                .initial("0")
                .end(0.2)
                .coupling("overlap")
                .order(2)
                .run();
        assertThat(result.folder().resolve("field.csv"))
                .content()
                .startsWith("t,x,u,u_reference,u_flux,u_flux_reference\n");
        assertThat(result.rows("field.csv")).allSatisfy(row -> {
            assertThat(row[2]).isCloseTo(row[3], within(1e-4));
            assertThat(row[4]).isCloseTo(row[5], within(5e-3));
        });
        assertThat(result.error()).isLessThan(result.classicalError() / 1000);
    }

    /** In a steady state the flux is uniform, and the field rises by each layer's share of the resistance. */
    @ParameterizedTest
    @ValueSource(strings = {"self-adjoint", "overlap"})
    void aLaminateBetweenWallsReachesItsExactSteadyState(String coupling) {
        CaseResult result = laminate(0.5, 1, 0.5, 100)
                .elements(10)
                .walls("u = 0", "u = 1")
                .initial("0")
                .end(1500)
                .frames(2)
                .order(4)
                .coupling(coupling)
                .run();
        DoubleUnaryOperator exact =
                x -> (Math.floor(x) + (Math.min(x % 1, 0.5) + Math.max(x % 1 - 0.5, 0) / 100) / 0.505) / 20;
        assertThat(result.rows("field.csv"))
                .allSatisfy(row -> assertThat(new double[] {row[2], row[3], row[4]})
                        .containsExactly(
                                new double[] {exact.applyAsDouble(row[1]), exact.applyAsDouble(row[1]), 1 / (20 * 0.505)
                                },
                                within(1e-6)));
    }

    @Test
    void anInsulatedLaminateKeepsItsMass() {
        CaseResult result = laminate(0.2, 1, 0.5, 100, 0.3, 7)
                .elements(20)
                .walls("u_x = 0", "kappa*u_x = 0")
                .frames(101)
                .initial("exp(-x^2/20)")
                .end(10)
                .order(4)
                .run();
        assertThat(result.drift(Invariant.MASS)).isLessThan(1e-13);
    }
}
