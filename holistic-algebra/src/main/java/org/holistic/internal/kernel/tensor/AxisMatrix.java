package org.holistic.internal.kernel.tensor;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.linear.band.BandLu;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/** A sparse matrix along one axis while it is summed. On a ring its columns are counted on past the ends. */
final class AxisMatrix {
    private final int columns;
    private final boolean ring;
    private final List<NavigableMap<Integer, Double>> rows;

    private AxisMatrix(int rows, int columns, boolean ring) {
        this.columns = columns;
        this.ring = ring;
        this.rows = Stream.<NavigableMap<Integer, Double>>generate(TreeMap::new)
                .limit(rows)
                .toList();
    }

    /** Some products of derivatives of test and trial functions, summed by a rule. */
    static AxisMatrix of(Basis test, Basis trial, Quadrature rule, List<AxisSpace.Product> products) {
        AxisMatrix matrix =
                new AxisMatrix(test.size(), trial.size(), rule.grid().periodic());
        for (AxisSpace.Product product : products) {
            AxisTable tests = AxisTable.tests(test, product.testOrder(), rule);
            AxisTable trials = AxisTable.values(trial, product.trialOrder(), rule);
            for (int piece = 0; piece < rule.pieces(); piece++) {
                for (int a = 0; a < test.width(); a++) {
                    int row = Math.floorMod(tests.first(piece) + a, test.size());
                    double[] entries = new double[trial.width()];
                    for (int point = 0; point < rule.points(); point++) {
                        Lines.add(
                                entries,
                                tests.weights(piece, point)[a],
                                trials.weights(piece, point),
                                0,
                                entries.length);
                    }
                    matrix.add(row, trials.first(piece) + row - tests.first(piece) - a, product.scale(), entries);
                }
            }
        }
        return matrix;
    }

    static AxisMatrix of(AxisSpace space, List<AxisSpace.Product> products) {
        return of(space.test(), space.trial(), space.rule(), products);
    }

    private void add(int row, int first, double scale, double[] entries) {
        for (int k = 0; k < entries.length; k++) {
            if (scale * entries[k] != 0) {
                rows.get(row).merge(first + k, scale * entries[k], Double::sum);
            }
        }
    }

    /** Fills the rows that the walls' conditions take. */
    AxisMatrix withHeldRows(AxisSpace space) {
        for (AxisSpace.Held held : space.held()) {
            rows.get(held.equation()).clear();
            for (int order = 0; order < held.weights().size(); order++) {
                AxisTable atWall = AxisTable.values(space.trial(), order, Quadrature.atWall(space.grid(), held.side()));
                add(held.equation(), atWall.first(0), held.weights().get(order), atWall.weights(0, 0));
            }
        }
        return this;
    }

    /** With a piece of one point for each row. */
    AxisTable table() {
        int width = rows.stream()
                .filter(row -> !row.isEmpty())
                .mapToInt(row -> row.lastKey() - row.firstKey() + 1)
                .reduce(1, Math::max);
        int[] first = rows.stream()
                .mapToInt(row -> row.isEmpty() ? 0 : ring ? row.firstKey() : Math.min(row.firstKey(), columns - width))
                .toArray();
        double[][][] weights = new double[rows.size()][1][width];
        IntStream.range(0, rows.size())
                .forEach(k -> rows.get(k).forEach((column, entry) -> weights[k][0][column - first[k]] = entry));
        return new AxisTable(columns, ring, first, weights);
    }

    /** The factors of a square matrix; nothing if it is the identity. */
    Optional<BandLu> factors() {
        if (IntStream.range(0, columns).allMatch(k -> rows.get(k).equals(Map.of(k, 1.0)))) {
            return Optional.empty();
        }
        int radius = IntStream.range(0, columns)
                .flatMap(k -> rows.get(k).keySet().stream().mapToInt(column -> Math.abs(column - k)))
                .reduce(0, Math::max);
        BandMatrix band = new BandMatrix(1, columns, radius);
        IntStream.range(0, columns)
                .forEach(k -> rows.get(k).forEach((column, entry) -> band.diagonal(0, 0, column - k)[k] = entry));
        BandLu factors = new BandLu(new int[] {0}, columns, radius, ring);
        factors.add(1, band);
        if (!factors.factor()) {
            throw new InputException("domain.elements: too few along one axis for the conditions at its walls");
        }
        return Optional.of(factors);
    }
}
