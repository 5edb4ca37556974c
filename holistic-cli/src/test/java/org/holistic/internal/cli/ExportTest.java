package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The export command writes files that other programs can use. */
class ExportTest {
    @TempDir
    Path folder;

    @Tag("tools")
    @Test
    void solveIvpAndOde45ReachTheRunsResult() throws Exception {
        Job job = Job.of(folder, "u_t = nu*u_xx - u*u_x")
                .set("parameters.nu=0.5", "domain.elements=16", "closure.amplitude=midpoint")
                .set("closure.coupling=self-adjoint");
        job.with("--to", "python", "--out", folder.resolve("rates.py").toString())
                .invoke("export")
                .succeeded();
        job.with("--to", "matlab", "--out", folder.resolve("rates.m").toString())
                .invoke("export")
                .succeeded();
        double expected = job.run().lastValues()[3];
        assertThat(Double.parseDouble(Programs.run(folder, Programs.PYTHON, "-c", """
                import numpy as np, scipy.integrate, rates
                H = np.pi/8
                print(scipy.integrate.solve_ivp(rates.rhs, (0, 1), np.sin(H*np.arange(0.5, 16)), args=(H, 0.5), rtol=1e-9, atol=1e-9).y[3, -1])""")))
                .isCloseTo(expected, within(1e-7));
        assertThat(
                        Double.parseDouble(
                                Programs.run(
                                        folder,
                                        "octave-cli",
                                        "--no-history",
                                        "--eval",
                                        "H = pi/8; [t, y] = ode45(@(t, y) rates(t, y, H, 0.5), [0 1], sin(H*(0.5:16)), odeset('RelTol', 1e-9, 'AbsTol', 1e-9)); printf('%.17g', y(end, 4))")))
                .isCloseTo(expected, within(1e-7));
    }

    @Test
    void juliaIsAnInPlaceFunctionWithLegalNames() {
        assertThat(Invocation.of("export", "u_t = begin*u_xx", "--order", "1", "--coupling", "overlap", "--to", "julia")
                        .succeeded()
                        .out())
                .contains(
                        "function rhs!(dy, y, work, t)",
                        "(H, begin_,) = float.(work)",
                        "dU[j] = begin_/H^2*(U[j-1] - 2*U[j] + U[j+1])");
    }

    /** In Julia [a] is a vector of vectors, and a wall's value in a dual t cannot go into a copy of a plain state. */
    @Test
    void juliaFillsEachPartOfTheRatesAndWorksInTheirType() {
        Job job = Job.example(folder, "u_tt = u_xx + x*sin(t)")
                .with("--order", "1", "--coupling", "overlap", "--to", "julia");
        assertThat(job.invoke("export").succeeded().out())
                .contains(
                        "(X, H,) = float.(work)",
                        "U = zeros(eltype(dy), n + 2*p)",
                        "U_t .= y[1*n .+ pad]",
                        "X .= work[1][pad]",
                        "dy[(1:n)] .= U_t[(p + 1):(p + n)]",
                        "dy[1*n .+ (1:n)] .= dU_t[(p + 1):(p + n)]")
                .doesNotContain("eltype(y)", "= [");
    }

    private Invocation export(String coupling, String file) {
        return Invocation.of(
                "export",
                "u_t = nu*u_xx + sin(u)",
                "--order",
                "2",
                "--coupling",
                coupling,
                "--to",
                file.endsWith(".m") ? "matlab" : "java",
                "--out",
                folder.resolve(file).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"overlap", "smooth"})
    void aJavaClassIsNamedAsItsFileAndCompiles(String coupling) {
        List<String> files = List.of("NLS.java", "H.java", "MASSES.java", "rates.java", "lambda.java", "M_1.java");
        files.forEach(file -> export(coupling, file).succeeded());
        String[] paths =
                files.stream().map(file -> folder.resolve(file).toString()).toArray(String[]::new);
        assertThat(java.util.spi.ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, paths))
                .isZero();
        assertThat(folder.resolve("NLS.class")).exists();
    }

    @Tag("tools")
    @ParameterizedTest
    @ValueSource(strings = {"overlap", "smooth"})
    void aMatlabFunctionIsNamedAsItsFileAndRuns(String coupling) throws Exception {
        for (String name : List.of("KDV", "out", "nu", "rates")) {
            export(coupling, name + ".m").succeeded();
            assertThat(folder.resolve(name + ".m")).content().startsWith("function dy = " + name + "(");
            String rate = Programs.run(
                    folder,
                    "octave-cli",
                    "--no-history",
                    "--eval",
                    "printf('%.17g', " + name + "(0, ones(8, 1), 1, 1)(3))");
            assertThat(Double.parseDouble(rate)).isCloseTo(Math.sin(1), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "overlap, my-rates.java, letters",
        "smooth, 2d.m, a letter first",
        "overlap, class.java, keyword",
        "smooth, end.m, keyword",
        "overlap, Math.java, uses another Math",
        "smooth, Point.java, uses another Point",
        "overlap, zeros.m, calls another zeros",
        "smooth, scheme.m, calls another scheme"
    })
    void aFileNameThatCannotBeTheNameIsRefused(String coupling, String file, String cause) {
        assertThat(export(coupling, file).refusal()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
