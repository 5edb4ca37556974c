package org.holistic.internal.kernel.line;

import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/** The mean and the mean square of a sum of basis functions over each element, as forms in its coefficients. */
final class ElementMoments {
    private final Basis basis;

    /** For each element, each function's mean, and then the mean of each product of two. Regular elements share theirs. */
    private final double[][] moments;

    ElementMoments(Basis basis, Quadrature rule) {
        this.basis = basis;
        int width = basis.width();
        moments = new double[rule.grid().elements()][];
        JetTable table = new JetTable(basis, 0, 0, rule);
        double[] regular = null;
        for (int piece = 0; piece < rule.pieces(); piece++) {
            int element = rule.element(piece);
            boolean repeats = basis.isRegular(element) && rule.isWholeElement(piece);
            if (repeats && regular != null) {
                moments[element] = regular;
                continue;
            }
            double[] sums = moments[element] != null ? moments[element] : new double[width * (width + 1)];
            for (int point = 0; point < rule.points(); point++) {
                double[] values = table.at(piece)[point];
                double weight = rule.weight(piece, point) / rule.grid().width(element);
                for (int a = 0; a < width; a++) {
                    sums[a] += weight * values[a];
                    for (int b = 0; b < width; b++) {
                        sums[(a + 1) * width + b] += weight * values[a] * values[b];
                    }
                }
            }
            moments[element] = sums;
            regular = repeats ? sums : regular;
        }
    }

    /** For the row of coefficients that begins at an index. */
    double mean(int element, double[] coefficients, int start) {
        return weighted(element, 0, coefficients, start);
    }

    double meanSquare(int element, double[] coefficients, int start) {
        double sum = 0;
        for (int a = 0; a < basis.width(); a++) {
            sum += coefficients[start + Math.floorMod(basis.first(element) + a, basis.size())]
                    * weighted(element, a + 1, coefficients, start);
        }
        return sum;
    }

    private double weighted(int element, int moment, double[] coefficients, int start) {
        double sum = 0;
        for (int a = 0, width = basis.width(), size = basis.size(), at = Math.floorMod(basis.first(element), size);
                a < width;
                a++, at = at + 1 == size ? 0 : at + 1) {
            sum += moments[element][moment * width + a] * coefficients[start + at];
        }
        return sum;
    }
}
