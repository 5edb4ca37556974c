package org.holistic.internal.study.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.holistic.internal.run.Case;
import org.holistic.internal.study.steady.Spectrum.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steady states and eigenvalues on the rectangle [0, 2] by [0, 1], against exact ones. */
class SteadyRectangleTest {
    private static final double PI2 = Math.PI * Math.PI;

    /** The least values of (m/2)^2 + n^2 for whole m and n from 1. Times -pi^2 they are the Dirichlet Laplacian's eigenvalues. */
    private static final double[] HELD = {1.25, 2, 3.25, 4.25, 5, 5};

    @TempDir
    Path folder;

    private Case plate(String equation, int alongX, int alongY) {
        return Case.of(folder, equation)
                .coupling("smooth")
                .interval(0, 2)
                .elements(alongX)
                .across(1, alongY)
                .initial("0")
                .withoutClassical();
    }

    private Case held(String equation, int alongX, int alongY) {
        return plate(equation, alongX, alongY).box("u = 0", "u = 0");
    }

    /** The largest difference of the closure's field from a function of x and y. */
    private static double distance(Steady result, DoubleBinaryOperator exact) {
        return result.field().stream()
                .mapToDouble(row -> Math.abs(row[2] - exact.applyAsDouble(row[0], row[1])))
                .max()
                .orElseThrow();
    }

    @Test
    void poissonsErrorFallsAtTheClosuresOrderAndFineSplinesMeasureIt() throws NoSteadyState {
        Case poisson =
                held("u_t = lap(u) + 5/4*pi^2*sin(pi*x/2)*sin(pi*y)", 6, 4).order(2);
        Case known = poisson.exact("sin(pi*x/2)*sin(pi*y)");
        double coarse = Steady.of(known).error();
        double fine = Steady.of(known.elements(12).across(1, 8)).error();
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(3.7, 4.5);
        assertThat(Steady.of(poisson).error()).isCloseTo(coarse, within(coarse / 20));
    }

    /** The finer grid has too many unknowns for the whole spectrum to be found. */
    @ParameterizedTest
    @CsvSource({"8, 6, true, 1e-3", "18, 14, false, 1e-6"})
    void heatDecaysAtTheEigenvaluesOfTheDirichletLaplacian(int alongX, int alongY, boolean whole, double tolerance)
            throws NoSteadyState {
        Steady result = Steady.of(held("u_t = lap(u)", alongX, alongY)
                .initial("x*(2 - x)*y*(1 - y)")
                .alone());
        assertThat(result.comparison().closure().spectrum().complete()).isEqualTo(whole);
        assertThat(result.stability()).isEqualTo(Stability.STABLE);
        assertThat(distance(result, (x, y) -> 0)).isLessThan(1e-9);
        for (int k = 0; k < HELD.length; k++) {
            assertThat(result.eigenvalue(k).getReal() / PI2).isCloseTo(-HELD[k], within(tolerance));
            assertThat(result.eigenvalue(k).getImaginary()).isZero();
        }
    }

    /** Liouville's equation lap(u) + exp(u) = 0 has the solution log(8/(1 + r^2)^2), here about the point (-1, -1). */
    @Test
    void aNonlinearProblemWithDataOnItsWallsHasLiouvillesSolution() throws NoSteadyState {
        String wall = "u = log(8/(1 + (x + 1)^2 + (y + 1)^2)^2)";
        Steady result =
                Steady.of(plate("u_t = lap(u) + exp(u)", 8, 4).box(wall, wall).alone());
        double error =
                distance(result, (x, y) -> Math.log(8) - 2 * Math.log(1 + (x + 1) * (x + 1) + (y + 1) * (y + 1)));
        assertThat(error).isLessThan(2e-6);
        assertThat(result.stability()).isEqualTo(Stability.STABLE);
    }

    /** The data's mean is 3/2, where the diffusivity is 13/4. The modes are those of m and n from 0. */
    @Test
    void insulatedWallsKeepTheMass() throws NoSteadyState {
        Steady result = Steady.of(plate("u_t = div((1 + u^2)*grad(u))", 8, 6)
                .box("u_x = 0", "u_y = 0")
                .initial("1 + x*y")
                .alone());
        assertThat(distance(result, (x, y) -> 1.5)).isLessThan(1e-8);
        assertThat(result.stability()).isEqualTo(Stability.NEUTRAL);
        assertThat(result.eigenvalue(0).getReal()).isZero();
        double[] insulated = {0, 0.25, 1, 1, 1.25, 2};
        for (int k = 1; k < insulated.length; k++) {
            assertThat(result.eigenvalue(k).getReal() / (3.25 * PI2)).isCloseTo(-insulated[k], within(1e-4));
        }
    }

    /** A held value, and its velocity, must not count as a mode that nothing restores. */
    @ParameterizedTest
    @CsvSource({"8, 6", "12, 8"})
    void aHeldMembraneRingsAtItsFrequenciesAndHasNoZeroEigenvalue(int alongX, int alongY) throws NoSteadyState {
        Steady result = Steady.of(
                plate("u_tt = lap(u)", alongX, alongY).box("u = x*y", "u = x*y").alone());
        assertThat(distance(result, (x, y) -> x * y)).isLessThan(1e-9);
        assertThat(result.stability()).isEqualTo(Stability.NEUTRAL);
        for (int k = 0; k < HELD.length; k++) {
            assertThat(result.eigenvalue(k).getReal()).isZero();
            assertThat(result.eigenvalue(k).getImaginary()).isCloseTo(Math.PI * Math.sqrt(HELD[k]), within(1e-3));
        }
    }

    /** Layers of conductivity 1 and 4 in equal shares, eight periods of them along x. Their mean capacity is 5/4. */
    private Case laminate() {
        return plate("C*u_t = div(kappa*grad(u))", 4, 4)
                .period("1/4")
                .cell("C", "1 + (x < 1/16)")
                .cell("kappa", "1 + 3*(abs(4*x - 0.5) < 0.25)")
                .alone();
    }

    /** The flux is the wall's everywhere, so the field without its ripples rises at the flux over the harmonic mean, 8/5. */
    @Test
    void aLaminateCarriesOneFluxAcrossItsLayers() throws NoSteadyState {
        Steady result = Steady.of(laminate().walls("u = 0", "kappa*u_x = 2"));
        assertThat(distance(result, (x, y) -> 1.25 * x)).isLessThan(1e-9);
        assertThat(result.stability()).isEqualTo(Stability.STABLE);
    }

    /** X(2) for the laminate's mode X(x) sin(pi y) exp(rate t) with X(0) = 0, carried exactly through each layer. */
    private static double atFarWall(double rate) {
        double[][] widthCapacityKappa = {{1.0 / 16, 2, 1}, {1.0 / 8, 1, 4}, {1.0 / 16, 1, 1}};
        double value = 0;
        double flux = 1;
        for (int k = 0; k < 24; k++) {
            double[] layer = widthCapacityKappa[k % 3];
            double square = PI2 + rate * layer[1] / layer[2];
            double root = Math.sqrt(Math.abs(square));
            double even = square > 0 ? Math.cosh(root * layer[0]) : Math.cos(root * layer[0]);
            double odd = (square > 0 ? Math.sinh(root * layer[0]) : Math.sin(root * layer[0])) / root;
            double next = even * value + odd * flux / layer[2];
            flux = even * flux + layer[2] * square * odd * value;
            value = next;
        }
        return value;
    }

    /** The effective tensor has the harmonic mean 8/5 across the layers, and the plain mean 5/2 along them. */
    @Test
    void aLaminateDecaysAtTheRatesOfItsLayersAndNotOfItsEffectiveTensor() throws NoSteadyState {
        Steady result = Steady.of(laminate().box("u = 0", "u = 0"));
        for (int m = 1; m <= 2; m++) {
            double tensor = -PI2 * (1.6 * m * m / 4 + 2.5) / 1.25;
            double exact = new BrentSolver(1e-10).solve(100, SteadyRectangleTest::atFarWall, tensor - 2, tensor + 2);
            assertThat(result.eigenvalue(m - 1).getReal()).isCloseTo(exact, within(Math.abs(tensor - exact) / 5));
        }
    }
}
