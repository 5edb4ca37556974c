package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.linear.band.Vectors;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;

/**
 * The combinations of a state that walls hold. A weak scheme keeps each by an equation that says that it does not
 * change, and each such equation has a zero eigenvalue that belongs to no allowed disturbance.
 */
final class HeldCombinations {
    /** Orthonormal. */
    private final List<double[]> directions = new ArrayList<>();

    /** The equations are those with a mass but no terms, at the points that the scheme names. */
    HeldCombinations(Scheme scheme, BandMatrix mass, double[] termSizes) {
        if (scheme instanceof WeakScheme weak) {
            for (int point : weak.held().stream()
                    .mapToInt(held -> held.equation())
                    .distinct()
                    .toArray()) {
                for (int row = 0; row < mass.rows(); row++) {
                    if (termSizes[row * mass.points() + point] == 0) {
                        double[] combination = entries(mass, row, point);
                        add(ofDisplacements(weak, combination));
                        add(combination);
                    }
                }
            }
        }
    }

    private static double[] entries(BandMatrix mass, int wanted, int point) {
        int points = mass.points();
        double[] entries = new double[mass.rows() * points];
        mass.forEachDiagonal((row, column, offset, diagonal) -> {
            if (row == wanted) {
                entries[column * points + Math.floorMod(point + offset, points)] += diagonal[point];
            }
        });
        return entries;
    }

    /** Where a wave equation holds a combination of u_t, it holds the same of u. */
    private static double[] ofDisplacements(WeakScheme scheme, double[] combination) {
        StateLayout layout = scheme.layout();
        double[] moved = new double[combination.length];
        for (Equation equation : scheme.pde().equations()) {
            if (equation.timeOrder() == 2) {
                int start = layout.start(equation.field());
                System.arraycopy(
                        combination,
                        layout.start(equation.driven()),
                        moved,
                        start,
                        layout.end(equation.field()) - start);
            }
        }
        return moved;
    }

    private void add(double[] combination) {
        double[] rest = removedFrom(combination);
        double length = Math.sqrt(Vectors.dot(rest, rest));
        if (length > 1e-10 * Math.sqrt(Vectors.dot(combination, combination))) {
            directions.add(Arrays.stream(rest).map(entry -> entry / length).toArray());
        }
    }

    /** The nearest disturbance that the walls allow. */
    double[] removedFrom(double[] disturbance) {
        double[] rest = disturbance.clone();
        for (double[] direction : directions) {
            Vectors.addTo(rest, -Vectors.dot(direction, rest), direction);
        }
        return rest;
    }
}
