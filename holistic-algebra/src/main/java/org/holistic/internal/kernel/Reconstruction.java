package org.holistic.internal.kernel;

import java.util.Arrays;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Lagrange;
import org.holistic.internal.scheme.Basis;

/** A field that is known by its amplitudes: within an element it is the polynomial that has those of the nearest elements. */
record Reconstruction(Grid grid, Amplitude amplitude) implements Basis {
    private static final int NEAREST = 9;

    @Override
    public int size() {
        return grid.elements();
    }

    @Override
    public int width() {
        return grid.periodic() ? NEAREST : Math.min(NEAREST, size());
    }

    @Override
    public int first(int element) {
        int centred = element - width() / 2;
        return grid.periodic() ? centred : Math.max(0, Math.min(size() - width(), centred));
    }

    /** From averages, it is the slope of the polynomial through the field's integral, which is known at the edges. */
    @Override
    public void values(int element, double place, int derivative, double[] values) {
        int first = first(element);
        double[] edges = new double[width() + 1];
        for (int k = 0; k < width(); k++) {
            edges[k + 1] = edges[k] + grid.width(first + k);
        }
        double x = edges[element - first] + place * grid.width(element);
        if (amplitude == Amplitude.MIDPOINT) {
            double[] centres = new double[width()];
            Arrays.setAll(centres, k -> (edges[k] + edges[k + 1]) / 2);
            Lagrange.weights(centres, x, derivative, values);
            return;
        }
        double[] ofIntegral = new double[edges.length];
        Lagrange.weights(edges, x, derivative + 1, ofIntegral);
        double later = 0;
        for (int k = width() - 1; k >= 0; k--) {
            later += ofIntegral[k + 1];
            values[k] = later * grid.width(first + k);
        }
    }
}
