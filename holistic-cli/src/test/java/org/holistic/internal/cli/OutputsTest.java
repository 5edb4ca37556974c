package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.holistic.internal.input.Examples;
import org.holistic.internal.print.JsonValue;
import org.holistic.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    @TempDir
    Path folder;

    @Test
    void aRunWritesItsFilesInTheirLayout() {
        Results results = Job.of(folder, "i*u_t = u_xx; v_t = v_xx")
                .set("initial={u='sin(x)', v=1}", "domain.elements=8", "closure.coupling=self-adjoint")
                .runInto(folder);
        for (String scheme : List.of("holistic", "classical", "reference")) {
            assertThat(results.text(scheme + ".csv"))
                    .startsWith("t,x,u_re,u_im,v\n0.0,0.39269908169872414,")
                    .hasLineCount(1 + 3 * 8);
        }
        assertThat(results.text("field.csv")).startsWith("t,x,u_re,u_im,v,u_reference_re,u_reference_im,v_reference\n");
        assertThat(results.summary().get("problem", "closure", "order").number())
                .isEqualTo(4);
        assertThat(results.invocation().out()).contains("The closure loses to finite differences");
        assertThat(Pattern.compile("(src=\"|href=\"|url\\()(.{5})")
                        .matcher(results.text("report.html").replaceAll("(?s)<script>.*?</script>", ""))
                        .results())
                .extracting(link -> link.group(2))
                .isNotEmpty()
                .containsOnly("data:");
    }

    @Test
    void theSubgridFieldIsFarNearerTheSolutionThanItsAveragesAre() {
        Results results = Job.example(folder, "diffusion")
                .set("closure.coupling=self-adjoint")
                .run();
        assertThat(results.distance("field.csv", x -> Math.exp(-1) * Math.sin(x) + Math.exp(-4) * Math.cos(2 * x) / 2))
                .isLessThan(3e-4);
    }

    @Test
    void deriveWritesTextAndLatex() {
        Job job = Job.example(folder, "u_t = gamma*u_xx")
                .set("closure.coupling=self-adjoint", "closure.order=2", "closure.theta=1");
        assertThat(job.invoke("derive").succeeded().out()).contains("gamma'^2*gamma/H^2*(U[j-1] - 2*U[j] + U[j+1])");
        assertThat(job.with("--format", "latex").invoke("derive").succeeded().out())
                .contains("\\frac{dU_{j}}{dt}", "\\bigl(U_{j-1} - 2 U_{j} + U_{j+1}\\bigr)");
    }

    @Test
    void analyseReportsOrderModesAndGap() {
        Job job = Job.of(folder, "u_t = 2*u_xx")
                .set("domain.to=8", "domain.elements=16", "closure.coupling=self-adjoint")
                .with("--out", folder.toString());
        assertThat(job.invoke("analyse").succeeded().out())
                .contains("consistent to order 4", "the zigzag", "is self-adjoint, for every gamma");
        JsonValue spectrum = job.with("--format", "json", "--gamma", "0")
                .invoke("analyse")
                .json()
                .get("spectra")
                .items()
                .get(0);
        assertThat(spectrum.get("gap").number()).isCloseTo(4 * Math.PI * Math.PI * 2 / 0.25, within(1e-6));
        assertThat(folder.resolve("dispersion.png")).isNotEmptyFile();
    }

    @Test
    void aCoarseReferenceSaysSo() {
        Results results = Job.of(folder, "u_t = u_xx")
                .set("reference={method='finite-difference', points=64}")
                .run();
        assertThat(results.invocation().err()).contains("too coarse to judge");
    }

    @Test
    void progressShowsOnATerminalWithTheTimeLeft() throws InterruptedException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        Console console = new Console(stream, stream, true);
        for (int k = 0; k < 1000 && !err.toString(StandardCharsets.UTF_8).contains("%"); k++) {
            console.report("holistic", k / 1000.0);
            Thread.sleep(20);
        }
        console.report("holistic", 1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .containsPattern("holistic +[0-9]+% \\[.*\\([0-9:]+ / [0-9:?]+\\)");
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        String completion = Invocation.of("completion").succeeded().out();
        for (String command : List.of(
                "run",
                "derive",
                "analyse",
                "steady",
                "converge",
                "tune",
                "sweep",
                "export",
                "plot",
                "examples",
                "completion")) {
            assertThat(Invocation.of(command, "--help").succeeded().out())
                    .containsPattern("Examples?:\\R.*holistic " + command);
            assertThat(completion).contains("_picocli_holistic_" + command);
        }
    }

    @Tag("tools")
    @Test
    void numPyReadsWhatTheCsvHolds() throws Exception {
        Job job =
                Job.of(folder, "i*u_t = u_xx; v_t = v_xx").set("initial={u='sin(x)', v='cos(x)'}", "domain.elements=5");
        Path arrays = job.with("--npy").run().folder();
        assertThat(arrays.resolve("holistic.csv")).doesNotExist();
        assertThat(Programs.run(arrays, Programs.PYTHON, "-c", """
                import numpy as np
                t, x, re, im, v = np.loadtxt('%s', delimiter=',', skiprows=1).T.reshape(5, 3, 5)
                pairs = {'t': t[:, 0], 'x': x[0], 'holistic_u': re + 1j*im, 'holistic_v': v}
                print([np.array_equal(np.load(name + '.npy'), values) for name, values in pairs.items()])""".formatted(
                                job.run().folder().resolve("holistic.csv"))))
                .isEqualToIgnoringWhitespace("[True, True, True, True]");
    }

    /** A script at the end of the page moves the slider, and writes what it sees into the title. */
    @Tag("tools")
    @Test
    void theSliderPlaysInChromiumAndUsersTextStaysText() throws Exception {
        Path problem = Files.writeString(
                folder.resolve("<img src=x onerror=document.body.remove()>.toml"),
                Examples.text("burgers") + "\n[parameters]\n'</script><b id=\"bold\">' = 1\n");
        String page = Job.example(folder, problem.toString())
                .runInto(folder.resolve("out"))
                .text("report.html");
        Files.writeString(folder.resolve("page.html"), page.replace("</body>", """
                <script>
                const byId = id => document.getElementById(id), first = byId('stage').toDataURL();
                byId('time').value = 50;
                byId('time').dispatchEvent(new Event('input'));
                const seen = [byId('clock').textContent, first !== byId('stage').toDataURL(), byId('bold'), document.images.length,
                  document.querySelectorAll('.katex').length, document.querySelectorAll('.katex-error').length];
                byId('play').click();
                setTimeout(() => document.title = JSON.stringify([...seen, Number(byId('time').value) > 50]), 500);
                </script></body>"""));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=1000",
                "--dump-dom",
                folder.resolve("page.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        assertThat(Programs.run(folder, command.toArray(String[]::new))
                        .lines()
                        .filter(line -> line.startsWith("<title>")))
                .containsExactly("<title>[\"t = 0.5\",true,null,3,2,0,true]</title>");
    }
}
