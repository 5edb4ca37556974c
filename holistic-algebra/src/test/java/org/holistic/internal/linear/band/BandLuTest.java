package org.holistic.internal.linear.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandLuTest {
    /** The matrices have small diagonals, so that rows must be swapped. */
    @ParameterizedTest
    @CsvSource({
        "1,1,2,true",
        "1,3,4,true",
        "2,17,2,true",
        "3,20,1,false",
        "1,40,4,false",
        "2,2,1,false",
        "3,41,3,true",
        "1,64,5,false"
    })
    void solvesWhatADenseSolverDoes(int rows, int points, int radius, boolean ring) {
        Random random = new Random(31L * rows + points);
        BandMatrix band = new BandMatrix(rows, points, radius);
        DMatrixRMaj dense = new DMatrixRMaj(rows * points, rows * points);
        for (int k = 0; k < rows * points; k++) {
            for (int column = 0; column < rows; column++) {
                for (int offset = -radius; offset <= radius; offset++) {
                    int other = k % points + offset;
                    if (ring || (other >= 0 && other < points)) {
                        double entry = random.nextGaussian() * (offset == 0 ? 1e-3 : 1);
                        band.diagonal(k / points, column, offset)[k % points] = entry;
                        dense.add(k, column * points + Math.floorMod(other, points), entry);
                    }
                }
            }
        }
        double[] right = random.doubles(rows * (long) points).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(right.length, 1);
        CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), expected);
        double[] solution = right.clone();
        BandSolver.of(band, ring).orElseThrow().solve(solution);
        assertThat(solution).containsExactly(expected.data, within(1e-9 * CommonOps_DDRM.elementMaxAbs(expected)));
        double[] product = new double[right.length];
        band.multiplyAdd(1, solution, product);
        assertThat(product).containsExactly(right, within(1e-8));
    }

    @Test
    void aRowOfZerosIsSingular() {
        BandMatrix band = new BandMatrix(2, 5, 1);
        Arrays.fill(band.diagonal(0, 0, 0), 2);
        assertThat(BandSolver.of(band, false)).isEmpty();
    }

    @Test
    void theVectorTilesGiveTheBitsOfThePlainOnes() {
        Random random = new Random(5);
        int count = 30;
        double[] tiles = random.doubles(TileProducts.LEAD + count * TileProducts.SIZE, -0.3, 0.3)
                .toArray();
        int[] starts = random.ints(count, 0, (count - 1) * TileProducts.SIZE).toArray();
        int[] sources = random.ints(count, 0, 60).toArray();
        int[] targets = IntStream.range(0, count)
                .map(tile -> tile % 3 == 2 ? random.nextInt(56) : -1)
                .toArray();
        double[] start = random.doubles(64).toArray();
        double[] plain = start.clone();
        double[] vector = start.clone();
        new PlainTileProducts().run(plain, tiles, starts, sources, targets, count);
        VectorTileProducts.generate().run(vector, tiles, starts, sources, targets, count);
        assertThat(vector).isEqualTo(plain).isNotEqualTo(start);
    }

    /** Long enough for the factors and the diagonals to repeat, and with one place that differs. */
    @Test
    void aLongMatrixThatMostlyRepeatsIsMultipliedAndSolved() {
        int points = 3000;
        BandMatrix band = new BandMatrix(1, points, 2);
        IntStream.rangeClosed(-2, 2)
                .forEach(offset -> Arrays.fill(band.diagonal(0, 0, offset), offset == 0 ? 9 : offset));
        double[] truth = new Random(8).doubles(points).toArray();
        band.multiplyAdd(1, truth, new double[points]);
        band.diagonal(0, 0, 0)[2000] = 20;
        double[] values = new double[points];
        band.multiplyAdd(1, truth, values);
        assertThat(values[2000])
                .isCloseTo(
                        20 * truth[2000] + truth[2001] - truth[1999] + 2 * (truth[2002] - truth[1998]), within(1e-13));
        BandSolver.of(band, true).orElseThrow().solve(values);
        assertThat(values).containsExactly(truth, within(1e-13));
    }
}
