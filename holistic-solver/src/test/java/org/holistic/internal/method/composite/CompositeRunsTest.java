package org.holistic.internal.method.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.holistic.internal.grid.Face;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs of periodic composites on a rectangle. */
class CompositeRunsTest {
    @TempDir
    Path folder;

    private Case square(String equation, double side, int elements) {
        return Case.of(folder, equation)
                .coupling("smooth")
                .followingTolerance()
                .interval(0, side)
                .elements(elements)
                .across(side, elements)
                .initial("0")
                .frames(2)
                .withoutClassical();
    }

    /** A cell with no symmetry, so that the tensors have mixed entries. Its interfaces lie on quarters of the period. */
    private static Case skew(Case problem, double period) {
        return problem.parameter("p", period)
                .period("p")
                .cell("kappa", "1 + 3*(x < p/2)*(y < p/2) + 3*(abs(x/p - 0.5) < 0.25)*(abs(y/p - 0.5) < 0.25)")
                .cell("C", "1 + (x < p/4)");
    }

    private static double[] column(CaseResult result, String file, int column) {
        return result.rows(file).stream().mapToDouble(row -> row[column]).toArray();
    }

    /** The two references share no solver. The higher bands, which the first leaves out, have decayed or are weak. */
    @ParameterizedTest
    @CsvSource({"C*u_t, u", "C*u_tt, u_t"})
    void resolvedCellsAgreeWithBlochWaves(String left, String data) {
        Case problem = skew(square(left + " = div(kappa*grad(u))", 8, 8), 1)
                .initial(data, "sin(pi*(x + y)/4) + cos(pi*x/4)")
                .end(0.5);
        assertThat(problem.problem().reference().method()).isEqualTo(ReferenceOptions.Kind.SPECTRAL);
        CaseResult bloch = problem.run();
        double[] difference = column(
                problem.reference(ReferenceOptions.Kind.SPLINES).points(64).run(), "reference.csv", 3);
        Lines.add(difference, -1, column(bloch, "reference.csv", 3), 0, difference.length);
        assertThat(Arrays.stream(difference).map(Math::abs).max().orElseThrow()).isLessThan(0.01);
        assertThat(bloch.error()).isLessThan(0.01);
    }

    /** In the steady state across layers the flux is the wall's, and u is the integral of flux over kappa. */
    @Test
    void theWindowHoldsTheSteadyFieldAndFluxAcrossLayers() {
        CaseResult result = square("C*u_t = div(kappa*grad(u))", 4, 4)
                .period("1")
                .cell("C", "1 + (x < 0.3)")
                .cell("kappa", "1 + 3*(abs(x - 0.5) < 0.25)")
                .walls("u = 0", "kappa*u_x = 2")
                .end(150)
                .reference(ReferenceOptions.Kind.NONE)
                .run();
        double[] exact = Arrays.stream(column(result, "window.csv", 1))
                .map(x -> 2 * (x - 0.75 * (0.5 * Math.floor(x) + Math.max(0, Math.min(0.5, x % 1 - 0.25)))))
                .toArray();
        assertThat(column(result, "window.csv", 3)).containsExactly(exact, within(1e-4));
        assertThat(column(result, "window.csv", 5)).containsOnly(new double[] {-2}, within(1e-4));
        assertThat(result.assessment().text()).startsWith("Take care").contains("the grid's error alone");
    }

    /** Beside a wall the effective equation is right to first order in the period. */
    @Test
    void withSourcesAndWallsTheErrorFallsWithThePeriod() {
        Case plate = square("C*u_t = div(kappa*grad(u)) + kappa*sin(3*x) - C^2*u", 1, 4)
                .walls("u_x = -1", "kappa*u_x = -2*u")
                .wall(Face.BOTTOM, "kappa*u_y = -3")
                .wall(Face.TOP, "u_y = 0")
                .end(0.02);
        IntToDoubleFunction error =
                cells -> skew(plate, 1.0 / cells).points(4 * cells).run().error();
        assertThat(error.applyAsDouble(12)).isLessThan(0.03).isLessThan(error.applyAsDouble(4) / 2.5);
    }
}
