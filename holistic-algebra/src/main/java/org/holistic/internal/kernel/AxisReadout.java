package org.holistic.internal.kernel;

import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/** A linear map along one axis, from the coefficients of a basis to values at some places or to averages in some elements. */
final class AxisReadout {
    private final Basis basis;
    private final int length;

    /** For each piece of the axis: the result that it adds to, its first function, and the weight of each of its functions. */
    private final int[] targets;

    private final int[] firsts;
    private final double[] weights;

    private AxisReadout(Basis basis, int length, int pieces) {
        this.basis = basis;
        this.length = length;
        targets = new int[pieces];
        firsts = new int[pieces];
        weights = new double[pieces * basis.width()];
    }

    static AxisReadout values(Basis basis, Grid own, double[] places, int derivative) {
        AxisReadout map = new AxisReadout(basis, places.length, places.length);
        double[] functions = new double[basis.width()];
        for (int point = 0; point < places.length; point++) {
            int element = own.locate(places[point]);
            basis.values(element, (places[point] - own.edge(element)) / own.width(element), derivative, functions);
            map.add(point, point, element, 1, functions);
        }
        return map;
    }

    /** The rule must integrate the basis on its own grid. */
    static AxisReadout averages(Basis basis, Quadrature own, Grid other) {
        Quadrature rule = own.cutAt(other.edges());
        AxisReadout map = new AxisReadout(basis, other.elements(), rule.pieces());
        double[] functions = new double[basis.width()];
        for (int piece = 0; piece < rule.pieces(); piece++) {
            int target = other.locate(rule.centre(piece));
            for (int point = 0; point < rule.points(); point++) {
                basis.values(rule.element(piece), rule.place(piece, point), 0, functions);
                map.add(piece, target, rule.element(piece), rule.weight(piece, point) / other.width(target), functions);
            }
        }
        return map;
    }

    private void add(int piece, int target, int element, double scale, double[] functions) {
        targets[piece] = target;
        firsts[piece] = Math.floorMod(basis.first(element), basis.size());
        for (int k = 0; k < functions.length; k++) {
            weights[piece * functions.length + k] += scale * functions[k];
        }
    }

    int length() {
        return length;
    }

    double[] apply(double[] coefficients) {
        double[] result = new double[length];
        int width = basis.width();
        for (int piece = 0; piece < targets.length; piece++) {
            double sum = 0;
            for (int k = 0, at = firsts[piece]; k < width; k++, at = at + 1 == coefficients.length ? 0 : at + 1) {
                sum += weights[piece * width + k] * coefficients[at];
            }
            result[targets[piece]] += sum;
        }
        return result;
    }
}
