package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a medium is read from a problem or a data file, and refused. */
class MediumInputTest {
    private static final String HEAT = "u_t = (kappa*u_x)_x";

    @TempDir
    Path folder;

    /** The coefficient of each derivative in the homogenised PDE. */
    private static Map<Integer, String> coefficients(Job job) {
        Map<Integer, String> found = new TreeMap<>();
        job.with("--format", "json", "--no-plot")
                .invoke("analyse")
                .json()
                .get("medium", "homogenised_pde", "u")
                .items()
                .forEach(term -> found.put(
                        term.get("factors").items().get(0).get("derivative").whole(99),
                        term.get("re").text()));
        return found;
    }

    private static double value(String fraction) {
        String[] parts = (fraction + "/1").split("/", -1);
        return Rational.quotient(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    private Job medium(String kappa) {
        return Job.example(folder, HEAT).set("medium.period=1", "medium.kappa=" + kappa, "closure.order=8");
    }

    private Job file(String content) throws IOException {
        return medium("{file='" + Files.writeString(folder.resolve("medium.csv"), content) + "'}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "share,kappa\n0.5,1\n0.5,10\n",
                "0.5,1\n0.5,10\n",
                "\uFEFFLaminate\r\nmaterial;Share (%);kappa [W/mK]\r\nresin;50,0;1\r\nsteel;50,0;10\r\n",
                "from,to,value\n0,0.5,1\n0.5,1,10\n",
                "x,kappa\n0.125,1\n0.375,1\n0.625,10\n0.875,10\n",
                "x\tkappa\n0\t1\n0.5\t1\n0.5\t10\n1\t10\n",
                "1\n10\n",
                "```csv\nthickness,kappa\n-,W/mK\n０．５,1\n0.5,10\n```\n"
            })
    void filesOfLayersOrSamplesGiveTheSameMedium(String content) throws IOException {
        Map<Integer, String> found = coefficients(file(content));
        assertThat(value(found.get(2))).isCloseTo(20.0 / 11, withinPercentage(1e-8));
        assertThat(value(found.get(4))).isCloseTo(135.0 / 5324, withinPercentage(1e-8));
    }

    @Test
    void aThousandLayersAreStillExact() throws IOException {
        String rows = IntStream.range(0, 1000)
                .mapToObj(k -> "0.001," + (1 + k * 7 % 4) + "\n")
                .collect(Collectors.joining());
        assertThat(coefficients(file("share,kappa\n" + rows)).get(2)).isEqualTo("48/25");
    }

    @Test
    void badMediaAreRefusedWithTheirRow() throws IOException {
        assertThat(medium("[[0.5, 1], [0.5, 0]]").invoke("derive").refusal()).contains("row 2", "must be positive");
        assertThat(medium("[[0.5, 1], [0.6, 2], [0.1, 3]]").invoke("derive").refusal())
                .contains("row 2", "sum to 1.1");
        assertThat(file("share,kappa\n0.5,1\n0.5,-2\n").invoke("derive").refusal())
                .contains("line 3", "must be positive");
        assertThat(file("0.1,1\n0.2,2\n0.3,3\n0.35,4\n").invoke("derive").refusal())
                .contains("line 4", "sum to 0.95");
        assertThat(medium("1 + cos(2*pi*x)").invoke("derive").refusal()).contains("must be positive", "x = 0.5");
        assertThat(medium("2 + cos(x)").invoke("derive").refusal()).contains("does not repeat");
    }

    @Test
    void aSeriesNeedsWholePeriodsInEachElement() {
        assertThat(Job.example(folder, "laminate-wave")
                        .set("domain.elements=100", "closure.coupling=overlap")
                        .refusal())
                .contains("nearest N that works is 128");
    }

    @Test
    void layersMayBeFractionsAndAFormulaMayNameParameters() {
        assertThat(coefficients(medium("{layers=[['1/4', 1], [0.5, 100], [0.25, 5]]}"))
                        .get(2))
                .isEqualTo("200/61");
        Job formula = medium("1/(1 + a*cos(k*x))").set("medium.period=2*pi/k", "parameters={k=3, a=0.1}");
        assertThat(value(coefficients(formula).get(4))).isCloseTo(0.01 / 18, withinPercentage(1e-5));
    }

    /** The harmonic mean of 2 and 20, with a coefficient that only the formula names. */
    @Test
    void aPeriodicFormulaMayNameAnotherCoefficient() {
        Job job = medium("2*slow").set("medium.slow=[[0.5, 1], [0.5, 10]]");
        assertThat(value(coefficients(job).get(2))).isCloseTo(40.0 / 11, withinPercentage(1e-7));
    }

    @Test
    void aMediumWithNoPeriodDerivesWithoutADomain() {
        Job.example(folder, HEAT)
                .set("medium.kappa=[[0.1, 1], [0.2, 5]]", "closure.coupling=smooth")
                .invoke("derive")
                .succeeded();
    }

    @Test
    void aRunOnALogCanBeRepeatedFromItsFolder() throws IOException {
        Path log = Files.writeString(
                folder.resolve("well.las"), "~V\n~C\nDEPT.M :\nDT.US/F :\n~A\n13 2\n12 -9999\n11 4\n10 1\n");
        Results first = Job.example(folder, HEAT)
                .set("medium.slow={file='" + log + "', column='DT', missing='interpolate'}", "medium.kappa=1/slow")
                .set("domain={elements=4, left='u = 0', right='u = 1'}", "initial=0", "time.end=2", "time.frames=2")
                .run();
        assertThat(first.error()).isLessThan(1e-3);
        assertThat(Job.example(folder, first.folder().toString()).run().error())
                .isCloseTo(first.error(), withinPercentage(1));
    }
}
