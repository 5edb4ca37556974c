package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls, grids, media and data at the edge of what the method can do: it keeps its order, or the run says why not. */
class AwkwardDomainsTest {
    @TempDir
    Path folder;

    private Job bounded(String equation, String left, String right) {
        return Job.of(folder, equation)
                .set(
                        "domain.to=1",
                        "domain.elements=16",
                        "domain.left=" + left,
                        "domain.right=" + right,
                        "time.end=0.3");
    }

    private Job heat(String left, String right) {
        return bounded("u_t = u_xx", left, right)
                .set("initial=sin(pi*x)", "time.end=0.1", "closure.coupling=overlap", "closure.order=2");
    }

    @ParameterizedTest(name = "{0}, {1}, order {2}")
    @CsvSource(delimiter = '#', textBlock = """
            u = sin(1 - t)                    #        # 2
            u = sin(1 - t)                    # exp(s) # 4
            u_x + u = cos(1 - t) + sin(1 - t) # exp(s) # 2
            """)
    void aWaveDrivenAtAWallKeepsTheSecondOrder(String right, String stretch, int order) {
        Job job = bounded("u_tt = u_xx", "u = sin(-t)", right)
                .set("initial.u_t=-cos(x)", "reference.exact=sin(x - t)", "closure.order=" + order);
        assertThat((stretch == null ? job : job.set("domain.stretch=" + stretch)).slope(32, 64))
                .isCloseTo(2, within(0.2));
    }

    @Test
    void aJumpInWidthSuitsMidpointsAndIsNamedForAverages() {
        Job job = heat("u = 0", "u = 0")
                .set("domain.stretch=s + max(0, s - 0.5)", "reference.exact=exp(-pi^2*t)*sin(pi*x)");
        assertThat(job.run().invocation().err()).contains("widths change abruptly");
        Job midpoints = job.set("closure.amplitude=midpoint");
        assertThat(midpoints.run().invocation().err()).isEmpty();
        assertThat(midpoints.slope(32, 64)).isGreaterThan(2);
    }

    @Test
    void aRobinConditionMayBeginAsADirichletOne() {
        assertThat(heat("u = 0", "u + t*u_x = 0").run().error()).isLessThan(1e-4);
    }

    @Test
    void wallDataThatAreNotSmoothAtTheStartAreRefused() {
        assertThat(heat("u = sqrt(t)", "u = 0").refusal()).contains("no finite value near t = 0", "data at walls");
    }

    @Test
    void anAxisLowersOnlyItsOwnWall() {
        Job sphere = heat("u_x = 0", "u = 0").set("equation=u_t = u_xx + 2*u_x/x", "initial=sin(pi*x)/(pi*x)");
        assertThat(sphere.run().invocation().err()).contains("left wall").doesNotContain("right wall", "unstable");
    }

    @Test
    void dataThatJumpWithinAPeriodAreNamedAndNotEstimated() {
        Job job = heat("u_x = 0", "u_x = 0")
                .set(
                        "equation=C*u_t = (kappa*u_x)_x",
                        "medium.period=1/16",
                        "medium.kappa.layers=[[0.25, 1], [0.75, 20]]",
                        "medium.C.layers=[[0.5, 3], [0.5, 1]]",
                        "reference.method=none");
        Invocation step = job.set("initial=step(x - 0.5)").run().invocation();
        assertThat(step.err()).contains("within one period");
        assertThat(step.out()).contains("Do not trust it");
        assertThat(job.set("initial=cos(pi*x)").run().invocation().err()).doesNotContain("within one period");
    }

    @Test
    void aThinBarrierInAFormulaIsSeen() {
        Invocation analysis = Job.example(folder, "u_t = (kappa*u_x)_x")
                .set(
                        "medium.period=1",
                        "medium.kappa=1 - 0.9999*(abs(mod(x, 1) - 0.3712) < 0.00005)",
                        "closure.order=2")
                .with("--no-plot")
                .invoke("analyse");
        // The harmonic mean is 1/(0.9999 + 1).
        assertThat(analysis.succeeded().out()).contains("The effective coefficient of u is 0.50002500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"closure.order=2", "domain.stretch=s + sin(2*pi*s)/20", "closure.amplitude=midpoint"})
    void aRunStartsWhereAnotherEnded(String variant) {
        Job job = Job.of(folder, "u_t = u_xx/20")
                .set("initial=sin(3*x)", "domain.elements=16", "closure.order=2", variant);
        Results first = job.run();
        Results second = job.set("initial.u.file=" + first.folder().resolve("holistic.csv"))
                .run();
        assertThat(second.rows("holistic.csv").stream()
                        .limit(16)
                        .mapToDouble(row -> row[2])
                        .toArray())
                .containsExactly(first.lastValues(), within(1e-12));
    }

    @Test
    void aClosureSavedWithWallsDoesNotRunOnARing() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.json"),
                heat("u = 0", "u = 0")
                        .with("--format", "json")
                        .invoke("derive")
                        .succeeded()
                        .out());
        assertThat(Job.of(folder, saved.toString()).refusal()).contains("domain with walls");
    }

    @Test
    void aParameterThatNothingUsesIsNamed() {
        Job job = Job.example(folder, "u_t = nu*u_xx").set("parameters.nu=1");
        assertThat(job.invoke("derive").err()).isEmpty();
        assertThat(job.set("parameters.nuu=2").invoke("derive").err()).contains("parameters.nuu: nothing uses", "'nu'");
    }
}
