package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code steady}, {@code converge}, {@code tune} and probes write for a rectangle. */
class PlaneStudiesTest {
    @TempDir
    Path folder;

    private Job heat() {
        return Job.example(folder, "u_t = lap(u)")
                .with("--domain", "0,2*pi,0,pi", "--elements", "12,6")
                .set(
                        "initial=sin(x)*cos(2*y)",
                        "reference.exact=exp(-5*t)*sin(x)*cos(2*y)",
                        "time.end=0.1",
                        "time.frames=2");
    }

    /** Its steady state is x y, which the splines hold exactly. */
    private Job plate() {
        return Job.example(folder, "u_t = lap(u)")
                .with("--domain", "0,2,0,1", "--elements", "5,4", "--order", "2")
                .set("domain.left=u = 0", "domain.right=u = 2*y", "domain.bottom=u = 0", "domain.top=u = x")
                .set("initial=0", "reference.exact=x*y");
    }

    private Results study(String command, Job job) {
        return new Results(job.with("--out", folder.toString()).invoke(command).succeeded(), folder);
    }

    /** The places (1.5, 0.25) and (0.5, 1), as a flag or as a key. */
    private static Job probed(Job job, boolean flag) {
        return flag ? job.with("--probe", "1.5,1/4,0.5,1") : job.set("probes.at=[[1.5, 0.25], [0.5, 1]]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void steadyWritesItsAmplitudesItsFieldAndItsProbes(boolean flag) {
        Results results = study("steady", probed(plate(), flag));
        assertThat(results.invocation().out()).contains("5 by 4", "is stable");
        assertThat(results.text("steady.csv")).startsWith("x,y,u_holistic,u_classical,u_reference\n");
        assertThat(results.rows("steady.csv")).hasSize(5 * 4);
        assertThat(results.text("steady-field.csv")).startsWith("x,y,u_holistic,u_reference\n");
        for (String file : List.of("steady.csv", "steady-field.csv")) {
            assertThat(results.rows(file)).allMatch(row -> Math.abs(row[2] - row[0] * row[1]) < 1e-9);
        }
        assertThat(JsonValue.parse(results.text("steady.json"), "steady.json")
                        .get("holistic", "elements")
                        .items())
                .extracting(JsonValue::number)
                .containsExactly(5.0, 4.0);
        assertThat(folder.resolve("steady.png")).isNotEmptyFile();

        assertThat(results.text("probes.csv")).startsWith("x,y,u,u_reference\n").hasLineCount(3);
        List<double[]> rows = results.rows("probes.csv");
        assertThat(rows.get(0)).containsExactly(new double[] {1.5, 0.25, 0.375, 0.375}, within(1e-9));
        assertThat(rows.get(1)).containsExactly(new double[] {0.5, 1, 0.5, 0.5}, within(1e-9));
    }

    @Test
    void convergeWritesEachGridsErrorAndTheSlope() {
        Results results = study("converge", heat().with("--sizes", "16,32", "--orders", "2", "--couplings", "smooth"));
        assertThat(results.invocation().out()).contains("N counts the elements along x");
        assertThat(results.text("converge.csv")).startsWith("scheme,width,elements,error,work,slope,note\n");
        List<String[]> rows = results.text("converge.csv")
                .lines()
                .filter(line -> line.startsWith("smooth 2,"))
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).extracting(row -> row[2]).containsExactly("16", "32");
        assertThat(Double.parseDouble(rows.get(0)[5])).isCloseTo(4, within(0.5));
        assertThat(folder.resolve("converge.png")).isNotEmptyFile();
    }

    @Test
    void theTunedProblemRunsAndMeetsItsTolerance() {
        String table =
                study("tune", heat().with("--tolerance", "1e-3")).invocation().out();
        Results tuned =
                Job.example(folder, folder.resolve("tuned.toml").toString()).run();
        assertThat(tuned.error()).isLessThan(1e-3);
        List<JsonValue> elements =
                tuned.summary().get("problem", "domain", "elements").items();
        assertThat(table)
                .contains(elements.get(0).whole(1000) + " by " + elements.get(1).whole(1000), "classical");
    }

    @Test
    void aRunWritesItsProbesAndDrawsThemOnThePage() throws IOException {
        Job job = heat().set("probes.every=0.02");
        Results results = probed(job, true).runInto(job.newFolder());
        results.invocation().succeeded();
        assertThat(results.text("probes.csv")).startsWith("t,x,y,u,u_reference\n");
        List<double[]> rows = results.rows("probes.csv");
        assertThat(rows).hasSize(6 * 2);
        for (int k = 0; k < rows.size(); k++) {
            double t = Math.floorDiv(k, 2) / 50.0;
            double x = k % 2 == 0 ? 1.5 : 0.5;
            double y = k % 2 == 0 ? 0.25 : 1;
            double exact = Math.exp(-5 * t) * Math.sin(x) * Math.cos(2 * y);
            assertThat(rows.get(k)).containsExactly(new double[] {t, x, y, exact, exact}, within(2e-3));
        }
        byte[] picture = Files.readAllBytes(results.folder().resolve("probes-u.png"));
        assertThat(results.text("report.html").contains(Base64.getEncoder().encodeToString(picture)))
                .as("the page holds the picture")
                .isTrue();

        assertThat(probed(job, false).run().text("probes.csv")).isEqualTo(results.text("probes.csv"));
        assertThat(Job.example(folder, results.folder().toString()).run().text("probes.csv"))
                .isEqualTo(results.text("probes.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --probe | 1                          | each place is a pair
            --probe | 1,0.5,1                    | each place is a pair
            --probe | 3,0.5                      | 3 is outside the domain, which runs from 0.0 to 2.0
            --probe | 0.5,1.5                    | 1.5 is outside the domain, which runs from 0.0 to 1.0
            --set   | probes.at=[[1], [0.5]]     | each place is a pair
            --set   | probes.at=[[1, 0.5, 0.5]]  | each place is a pair
            --set   | probes.at=[[1, 1], [1, -1]] | -1 is outside the domain
            """)
    void badPlacesAreRefused(String flag, String value, String cause) {
        Path out = folder.resolve("out");
        for (String command : List.of("run", "steady")) {
            assertThat(plate().with("--end", "1", flag, value, "--out", out.toString())
                            .invoke(command)
                            .refusal())
                    .contains("probes.at", cause);
        }
        assertThat(out).doesNotExist();
    }
}
