package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An hour's cooling of a wall of three layers, the middle one an insulator. */
class LayeredWallTest {
    @TempDir
    Path folder;

    private static Coefficient layers(double... values) {
        return new Coefficient.Layers(
                List.of(Rational.of(1, 3), Rational.HALF, Rational.ONE),
                DoubleStream.of(values).mapToObj(Rational::ofDecimal).toList(),
                true);
    }

    /** The errors come from a separate program. */
    @ParameterizedTest
    @CsvSource({"5,5.8e-4", "7,7.1e-5", "30,2.2e-8"})
    void theWholeFieldOfAWallHasItsKnownError(int elements, double known) {
        List<double[]> rows = Case.of(folder, "C*T_t = (k*T_x)_x")
                .coupling("smooth")
                .interval(0, 0.3)
                .elements(elements)
                .walls("T = 20", "T = -10")
                .medium("k", layers(0.72, 0.04, 1.2))
                .medium("C", layers(1.5e6, 5e4, 2e6))
                .initial("20")
                .end(3600)
                .points(320)
                .withoutClassical()
                .estimator(ReferenceOptions.Estimator.NONE)
                .run()
                .rows("field.csv");
        double error = Math.sqrt(rows.stream()
                        .mapToDouble(row -> Math.pow(row[2] - row[3], 2))
                        .sum()
                / rows.stream().mapToDouble(row -> row[3] * row[3]).sum());
        assertThat(error).isBetween(known / 2, 2 * known);
    }
}
