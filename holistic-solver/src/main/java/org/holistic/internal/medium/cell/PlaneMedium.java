package org.holistic.internal.medium.cell;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.SortedMap;
import org.holistic.internal.symbolic.syntax.Formula;

/**
 * The named coefficients of a medium that is periodic in x and in y.
 *
 * @param formulas those of the coefficients that are typed
 */
public record PlaneMedium(
        double width, double height, SortedMap<String, CellPattern> coefficients, Map<String, Formula> formulas) {
    /** A coefficient at a place, which is measured from a corner of any cell. */
    public double at(String name, double x, double y) {
        return requireNonNull(coefficients.get(name), name).at(x / width, y / height);
    }
}
