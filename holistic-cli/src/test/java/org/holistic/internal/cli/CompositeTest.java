package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompositeTest {
    /** A cell with no symmetry, so that the tensors have mixed entries. Its interfaces lie on quarters of the period. */
    private static final String[] SKEW = {
        "parameters.p=1",
        "medium.period=p",
        "medium.kappa=1 + 3*(x < p/2)*(y < p/2) + 3*(abs(x/p - 0.5) < 0.25)*(abs(y/p - 0.5) < 0.25)",
        "medium.C=1 + (x < p/4)"
    };

    @TempDir
    Path folder;

    private Job skew(String equation) {
        return Job.example(folder, equation)
                .set(SKEW)
                .set("domain.to=[8, 8]", "domain.elements=8", "time.frames=2", "reference.classical=none");
    }

    private static double[] column(Results results, String file, int column) {
        return results.text(file)
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray();
    }

    @Test
    void aPulseKeepsTheDispersionThatTheEffectiveTensorMisses() {
        Results results =
                Job.example(folder, "composite-wave").set("time.frames=2").run();
        assertThat(results.error()).isLessThan(1e-2);
        assertThat(results.error("classical")).isCloseTo(0.13, within(0.01));
    }

    /** The two references share no solver. The higher bands, which the first leaves out, have decayed or are weak. */
    @ParameterizedTest
    @CsvSource({"C*u_t, initial.u", "C*u_tt, initial.u_t"})
    void resolvedCellsAgreeWithBlochWaves(String left, String data) {
        Job job = skew(left + " = div(kappa*grad(u))")
                .set("initial.u=0", data + "=sin(pi*(x + y)/4) + cos(pi*x/4)", "time.end=0.5");
        Results bloch = job.run();
        double[] difference = column(
                job.set("reference.method=splines", "reference.points=64").run(), "reference.csv", 3);
        Lines.add(difference, -1, column(bloch, "reference.csv", 3), 0, difference.length);
        assertThat(Arrays.stream(difference).map(Math::abs).max().orElseThrow()).isLessThan(0.01);
        assertThat(bloch.error()).isLessThan(0.01);
    }

    /** In the steady state across layers the flux is the wall's, and u is the integral of flux over kappa. */
    @Test
    void theWindowHoldsTheSteadyFieldAndFluxAcrossLayers() {
        Results results = Job.example(folder, "C*u_t = div(kappa*grad(u))")
                .set(
                        "medium.period=1",
                        "medium.C=1 + (x < 0.3)",
                        "medium.kappa=1 + 3*(abs(x - 0.5) < 0.25)",
                        "domain.to=[4, 4]",
                        "domain.elements=4")
                .set("domain.left=u = 0", "domain.right=kappa*u_x = 2", "initial=0", "time.end=150", "time.frames=2")
                .set("reference.method=none", "reference.classical=none")
                .run();
        double[] exact = Arrays.stream(column(results, "window.csv", 1))
                .map(x -> 2 * (x - 0.75 * (0.5 * Math.floor(x) + Math.max(0, Math.min(0.5, x % 1 - 0.25)))))
                .toArray();
        assertThat(column(results, "window.csv", 3)).containsExactly(exact, within(1e-4));
        assertThat(column(results, "window.csv", 5)).containsOnly(new double[] {-2}, within(1e-4));
        assertThat(results.invocation().out()).startsWith("Take care").contains("the grid's error alone");
    }

    /** Beside a wall the effective equation is right to first order in the period. */
    @Test
    void withSourcesAndWallsTheErrorFallsWithThePeriod() {
        IntToDoubleFunction error = cells -> skew("C*u_t = div(kappa*grad(u)) + kappa*sin(3*x) - C^2*u")
                .set(
                        "domain.left=u_x = -1",
                        "domain.right=kappa*u_x = -2*u",
                        "domain.bottom=kappa*u_y = -3",
                        "domain.top=u_y = 0")
                .set("parameters.p=" + 1.0 / cells, "domain.to=[1, 1]", "domain.elements=4")
                .set("initial=0", "time.end=0.02", "reference.points=" + 4 * cells)
                .run()
                .error();
        assertThat(error.applyAsDouble(12)).isLessThan(0.03).isLessThan(error.applyAsDouble(4) / 2.5);
    }

    @Test
    void analyseGivesTheTensorOfAPicture() {
        JsonValue medium = Job.example(folder, "composite-heat")
                .with("--format", "json", "--out", folder.resolve("plots").toString())
                .invoke("analyse")
                .json()
                .get("medium");
        double mortar = 11.0 / 32;
        assertThat(medium.get("voigt").number()).isCloseTo(1 - 0.8 * mortar, within(1e-12));
        assertThat(medium.get("capacity").number()).isCloseTo(1 - 0.4 * mortar, within(1e-12));
        List<JsonValue> rows = medium.get("effective_tensor").items();
        // Heat runs more easily along the courses than across them.
        assertThat(rows.get(1).items().get(1).number())
                .isStrictlyBetween(
                        1 / (1 + 4 * mortar), rows.get(0).items().get(0).number());
        assertThat(folder.resolve("plots/correctors.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            equation=u_t = div(kappa*u*grad(u))        | C and kappa depend on the medium alone
            equation=u_t = kappa*lap(u)                | C and kappa depend on the medium alone
            equation=u_t = div(kappa*grad(u)) - u_x    | no derivative in x or y
            equation=u_t = lap(u)                      | names none of the medium's coefficients
            medium.kappa=x - 0.5                       | must be above 0
            medium.period=3                            | must hold a whole number
            closure.order=1                            | a degree from 2
            domain.left=u = 0                          | domain.right: u needs one condition
            """)
    void whatIsNotCoveredIsRefused(String override, String cause) {
        assertThat(skew("u_t = div(kappa*grad(u))")
                        .set("initial=1", "time.end=1", override)
                        .refusal())
                .contains(cause);
    }
}
