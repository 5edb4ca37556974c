package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Quadrature;

/**
 * The test functions of a field some of whose derivatives are held at a wall: those combinations of its basis in which
 * these derivatives vanish. Each held derivative takes away the function nearest the wall that still has it, after adding
 * enough of that one to the others to cancel theirs.
 */
public final class TestFunctions implements Basis {
    private final Basis inner;
    private final int removed;
    private final int firstAtWall;

    /** How much of the removed function each of those at the wall gains. */
    private final double[] gains;

    /** Removes one more derivative. */
    public TestFunctions(Basis inner, Quadrature wall, int derivative) {
        this.inner = inner;
        double[] values = new double[inner.width()];
        inner.values(wall.element(0), wall.place(0, 0), derivative, values);
        double noise = 1e-9 * Arrays.stream(values).map(Math::abs).max().orElseThrow();
        int[] having = IntStream.range(0, values.length)
                .filter(k -> Math.abs(values[k]) > noise)
                .toArray();
        int nearest = having[wall.place(0, 0) == 0 ? 0 : having.length - 1];
        firstAtWall = inner.first(wall.element(0));
        removed = firstAtWall + nearest;
        gains = Arrays.stream(values)
                .map(value -> Math.abs(value) > noise ? -value / values[nearest] : 0)
                .toArray();
    }

    /** The equation that is left without a test function. */
    public int removed() {
        return removed;
    }

    @Override
    public int size() {
        return inner.size();
    }

    @Override
    public int width() {
        return inner.width();
    }

    @Override
    public int first(int element) {
        return inner.first(element);
    }

    @Override
    public boolean isRegular(int element) {
        return inner.isRegular(element);
    }

    @Override
    public void values(int element, double place, int derivative, double[] values) {
        inner.values(element, place, derivative, values);
        int first = inner.first(element);
        if (removed >= first && removed < first + width()) {
            double value = values[removed - first];
            for (int function = Math.max(first, firstAtWall);
                    function < Math.min(first, firstAtWall) + width();
                    function++) {
                values[function - first] += gains[function - firstAtWall] * value;
            }
        }
    }
}
