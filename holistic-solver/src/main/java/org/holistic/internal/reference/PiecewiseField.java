package org.holistic.internal.reference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.GaussRules;
import org.holistic.internal.grid.Grid;

/** Fields that are polynomials of degree 9 or less between the edges of a grid. */
record PiecewiseField(Grid pieces, int rows, Values values, Supplier<Optional<FineField>> fluxes) implements FineField {
    private static final GaussIntegrator RULE = GaussRules.of(5);

    /** A row's value in a piece, at a place from -1 to 1 across it. */
    interface Values {
        double at(int row, int piece, double place);
    }

    @Override
    public double[] on(Grid grid, Amplitude amplitude) {
        double[] result = new double[rows * grid.elements()];
        Arrays.setAll(result, k -> {
            int element = k % grid.elements();
            return amplitude == Amplitude.MIDPOINT
                    ? at(k / grid.elements(), pieces.locate(grid.centre(element)), grid.centre(element))
                    : mean(k / grid.elements(), grid.edge(element), grid.edge(element + 1));
        });
        return result;
    }

    private double at(int row, int piece, double x) {
        return values.at(row, piece, 2 * (x - pieces.centre(piece)) / pieces.width(piece));
    }

    private double mean(int row, double from, double to) {
        double sum = 0;
        for (int piece = pieces.locate(from); piece < pieces.elements() && pieces.edge(piece) < to; piece++) {
            double left = Math.max(from, pieces.edge(piece));
            double half = (Math.min(to, pieces.edge(piece + 1)) - left) / 2;
            for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
                sum += half * RULE.getWeight(k) * at(row, piece, left + half * (1 + RULE.getPoint(k)));
            }
        }
        return sum / (to - from);
    }

    @Override
    public Optional<FineField> flux() {
        return fluxes.get();
    }

    /** The polynomial that has consecutive values at the nodes. */
    static double interpolate(double[] nodes, double[] values, int start, double place) {
        double sum = 0;
        for (int k = 0; k < nodes.length; k++) {
            double above = values[start + k];
            double below = 1;
            for (int other = 0; other < nodes.length; other++) {
                if (other != k) {
                    above *= place - nodes[other];
                    below *= nodes[k] - nodes[other];
                }
            }
            sum += above / below;
        }
        return sum;
    }
}
