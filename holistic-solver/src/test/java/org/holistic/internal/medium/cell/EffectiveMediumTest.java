package org.holistic.internal.medium.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holistic.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectiveMediumTest {
    static UnitCell square(double k) {
        return new UnitCell(
                1, 1, CellPattern.of((x, y) -> Math.abs(x - 0.5) < 0.25 && Math.abs(y - 0.5) < 0.25 ? k : 1));
    }

    /** Obnosov's formula for a square of a quarter of the area. */
    static double obnosov(double k) {
        return Math.sqrt((1 + 3 * k) / (3 + k));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 10, 1e6})
    void aSquareHasObnosovsCoefficient(double k) {
        EffectiveMedium medium = EffectiveMedium.of(square(k), 20);
        EffectiveTensor tensor = medium.tensor();
        assertThat(tensor.value().xx()).isCloseTo(obnosov(k), within(tensor.error()));
        assertThat(tensor.error()).isLessThan(1e-3 * obnosov(k));
        assertThat(tensor.value().xy()).isCloseTo(0, within(1e-7));
        assertThat(obnosov(k)).isBetween(tensor.lower().yy(), tensor.upper().yy());
        assertThat(medium.voigt()).isCloseTo(0.75 + k / 4, withinPercentage(1e-8));
        assertThat(medium.reuss()).isCloseTo(1 / (0.75 + 0.25 / k), withinPercentage(1e-8));
    }

    /** The values are from Rayleigh's multipole method. */
    @ParameterizedTest
    @CsvSource({"0.5, 10, 2.415467", "0.7, 50, 6.335921"})
    void discsHaveRayleighsCoefficients(double area, double k, double exact) {
        UnitCell cell = new UnitCell(
                1,
                1,
                CellPattern.of((x, y) -> Math.PI * ((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5)) < area ? k : 1));
        EffectiveTensor tensor = EffectiveMedium.of(cell).tensor();
        assertThat(tensor.value().xx())
                .isCloseTo(exact, withinPercentage(0.1))
                .isCloseTo(exact, within(tensor.error()));
    }

    @Test
    void theBoundsHoldACheckerboard() {
        UnitCell board = new UnitCell(1, 1, CellPattern.ofPixels(new double[] {1, 9, 9, 1}, 2));
        EffectiveTensor tensor = EffectiveTensor.of(CellPixels.of(board, 32, 32));
        assertThat(3.0).isStrictlyBetween(tensor.lower().xx(), tensor.upper().xx());
    }

    @Test
    void aSquareDispersesAsItsBlochBand() {
        EffectiveMedium medium = EffectiveMedium.of(square(10), 20);
        double diagonal = Math.sqrt(0.5);
        assertThat(medium.dispersion().at(1, 0)).isCloseTo(-0.0144, withinPercentage(2));
        assertThat(medium.dispersion().at(diagonal, diagonal)).isCloseTo(-0.00431, withinPercentage(2));
        BlochBand band = new BlochBand(medium, 60);
        assertThat(band.at(0, 1).eigenvalue()).isCloseTo(obnosov(10) - 0.0144 - 0.00078, within(2e-4));
        assertThat(band.at(diagonal, diagonal).eigenvalue()).isCloseTo(obnosov(10) - 0.00431 - 0.00014, within(2e-4));
    }

    /** Layers across x: 0.37 of a period of 2 has kappa = 8 and C = 3, and the rest has 1 and 0.5. */
    private static final UnitCell LAYERS = new UnitCell(
            2, 0.5, CellPattern.of((x, y) -> x < 0.37 ? 8 : 1), CellPattern.of((x, y) -> x < 0.37 ? 3 : 0.5));

    /** The wavenumber across those layers for an eigenvalue, by Rytov's relation. */
    private static double rytov(double eigenvalue) {
        double first = 0.74 * Math.sqrt(eigenvalue * 3 / 8);
        double second = 1.26 * Math.sqrt(eigenvalue * 0.5);
        double impedances = Math.sqrt(24 / 0.5);
        return Math.acos(Math.cos(first) * Math.cos(second)
                        - (impedances + 1 / impedances) / 2 * Math.sin(first) * Math.sin(second))
                / 2;
    }

    @Test
    void layersHaveTheirExactMeansAndBand() {
        EffectiveMedium medium = EffectiveMedium.of(LAYERS, 15);
        double harmonic = 1 / (0.37 / 8 + 0.63);
        double capacity = 0.37 * 3 + 0.63 * 0.5;
        assertThat(medium.tensor().value().xx()).isCloseTo(harmonic, withinPercentage(0.01));
        assertThat(medium.tensor().value().yy()).isCloseTo(0.37 * 8 + 0.63, withinPercentage(0.01));
        assertThat(medium.capacity()).isCloseTo(capacity, withinPercentage(0.01));
        double q = rytov(1e-3);
        assertThat(medium.dispersion().xxxx())
                .isCloseTo((capacity * 1e-3 - harmonic * q * q) / Math.pow(q, 4), withinPercentage(0.5));
        BlochBand band = new BlochBand(medium, 100);
        for (double eigenvalue : new double[] {0.01, 0.5, 1.1}) {
            assertThat(band.at(rytov(eigenvalue), 0).eigenvalue()).isCloseTo(eigenvalue, withinPercentage(0.1));
        }
    }

    @Test
    void slantedLayersHaveTheirMeansAlongTheDiagonals() {
        UnitCell cell = new UnitCell(1, 1, CellPattern.of((x, y) -> 2 + Math.sin(2 * Math.PI * (x + y))));
        QuadraticForm tensor = EffectiveMedium.of(cell, 15).tensor().value();
        assertThat(tensor.at(1, 1) / 2).isCloseTo(Math.sqrt(3), within(1e-4));
        assertThat(tensor.at(1, -1) / 2).isCloseTo(2, within(1e-4));
    }

    @Test
    void theRebuiltFluxAcrossLayersIsUniform() {
        Correctors correctors = new Correctors(CellPixels.of(LAYERS, 100, 4), 2);
        double[][] slope = {{0}, {1, 0}, {0, 0, 0}};
        for (double x : new double[] {0.1, 0.5, 0.9}) {
            assertThat(correctors.rebuild(slope, x, 0.3)[1]).isCloseTo(-1 / (0.37 / 8 + 0.63), within(1e-4));
        }
    }

    @Test
    void aUniformCellHasNoDispersion() {
        EffectiveMedium medium = EffectiveMedium.of(new UnitCell(3, 1, CellPattern.constant(0.7)), 5);
        assertThat(medium.dispersion().coefficients()).containsOnly(new double[] {0}, within(1e-12));
        BlochBand.Wave wave = new BlochBand(medium, 12).at(1, 0);
        assertThat(wave.eigenvalue()).isCloseTo(0.7, within(1e-9));
        assertThat(wave.share().getReal()).isCloseTo(Math.sin(3) / 3, within(1e-5));
    }

    /**
     * Keller: the tensor of 1/kappa is that of kappa over its determinant. The reported tensor obeys this by construction,
     * so the test takes the two upper bounds, which are separate solutions, and asks that they meet at second order.
     */
    @Property(tries = 12, seed = "16")
    void kellersDualityHolds(@ForAll long seed) {
        double[] a = new Random(seed).doubles(6, 0.2, 1).toArray();
        DoubleBinaryOperator logarithm = (x, y) -> a[0] * Math.sin(2 * Math.PI * (x + a[1]))
                + a[2] * Math.cos(2 * Math.PI * (x - y))
                + a[3] * Math.sin(2 * Math.PI * (x + 2 * y + a[4]));
        IntToDoubleFunction defect = side -> {
            DoubleFunction<QuadraticForm> energy = sign -> {
                CellPattern kappa = CellPattern.of((x, y) -> Math.exp(sign * logarithm.applyAsDouble(x, y)));
                return new Correctors(CellPixels.of(new UnitCell(1, 0.5 + a[5], kappa), side, side + 1), 1).energy();
            };
            QuadraticForm direct = energy.apply(1);
            QuadraticForm dual = energy.apply(-1).dual();
            return Math.abs(direct.xx() - dual.xx())
                    + Math.abs(direct.xy() - dual.xy())
                    + Math.abs(direct.yy() - dual.yy());
        };
        double fine = defect.applyAsDouble(48);
        assertThat(fine).isLessThan(5e-3);
        assertThat(defect.applyAsDouble(24) / fine).isBetween(3.4, 4.4);
    }

    @Property(tries = 30, seed = "16")
    void theClosureKeepsTheSeriesAndIsASumOfSquares(@ForAll long seed) {
        double[] a = new Random(seed).doubles(8, -1, 1).toArray();
        QuadraticForm tensor = new QuadraticForm(2 + a[0], 0.9 * a[1], 2 + a[2]);
        QuarticForm dispersion = new QuarticForm(a[3], a[4], a[5], a[6], a[7]);
        DispersiveClosure closure = DispersiveClosure.of(3, tensor, dispersion);
        double[][] bending = closure.bending().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        assertThat(DispersiveClosure.leastEigenvalue(bending)).isGreaterThan(-1e-12);
        for (int angle = 0; angle < 6; angle++) {
            double p = 1e-3 * Math.cos(angle);
            double q = 1e-3 * Math.sin(angle);
            assertThat(3 * eigenvalue(closure, p, q) - tensor.at(p, q)).isCloseTo(dispersion.at(p, q), within(1e-15));
            assertThat(eigenvalue(closure, 1e6 * p, 1e6 * q)).isPositive();
        }
    }

    @Test
    void anAbsurdContrastIsRefused() {
        assertThatThrownBy(() -> EffectiveMedium.of(square(1e12), 4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1e12 times the smallest");
    }

    /** That of a wave in the equation itself. */
    private static double eigenvalue(DispersiveClosure closure, double p, double q) {
        return closure.eigenvalue(power -> Math.pow(p, power), power -> Math.pow(q, power));
    }
}
