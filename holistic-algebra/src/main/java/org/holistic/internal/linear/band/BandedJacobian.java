package org.holistic.internal.linear.band;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Forces;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** The Jacobian of equations on a line, where M and J are bands. */
public final class BandedJacobian implements Jacobian {
    private final Colouring colouring;
    private final Forces system;
    private final Optional<BandMatrix> mass;
    private final boolean ring;
    private final int rows;
    private final int points;
    private final BandMatrix slopes;
    private @Nullable BandLu realFactors;

    /** A complex matrix is held as a real one with twice the rows. */
    private @Nullable BandLu complexFactors;

    /** With no mass, M is the identity. */
    public BandedJacobian(Colouring colouring, Forces system, Optional<BandMatrix> mass, boolean ring) {
        this.colouring = colouring;
        this.system = system;
        this.mass = mass;
        this.ring = ring;
        rows = colouring.rows();
        points = colouring.shape().size();
        slopes = new BandMatrix(rows, points, colouring.span(0) / 2);
    }

    @Override
    public void forces(double time, double[] state, double[] forces) {
        system.forces(time, state, forces);
    }

    @Override
    public void addMassTimes(double scale, double[] values, double[] result) {
        if (mass.isPresent()) {
            mass.get().multiplyAdd(scale, values, result);
        } else {
            Vectors.addTo(result, scale, values);
        }
    }

    @Override
    public void evaluate(double time, double[] state, double[] sizes) {
        colouring.differentiate(system, time, state, sizes, this::record);
    }

    private void record(int column, int[] moved, double[] found) {
        int span = colouring.span(0);
        for (int row = 0; row < rows; row++) {
            for (int offset = span / 2; offset > span / 2 - span; offset--) {
                double[] entries = slopes.diagonal(row, column, offset);
                for (int point : moved) {
                    int affected = point - offset;
                    affected += affected < 0 ? points : affected >= points ? -points : 0;
                    entries[affected] = found[row * points + affected];
                }
            }
        }
    }

    /** Where the stencil is as wide as the grid, offsets are counted round a ring even on a line. */
    private BandLu newFactors(int count) {
        return new BandLu(
                IntStream.range(0, count).toArray(), points, colouring.radius(), ring || colouring.span(0) == points);
    }

    @Override
    public boolean factor(double shift) {
        realFactors = realFactors != null ? realFactors : newFactors(rows);
        realFactors.clear();
        realFactors.add(-1, slopes);
        addMass(realFactors, shift, 0, 0);
        return realFactors.factor();
    }

    @Override
    public boolean factor(double re, double im) {
        complexFactors = complexFactors != null ? complexFactors : newFactors(2 * rows);
        complexFactors.clear();
        for (int first = 0; first <= rows; first += rows) {
            complexFactors.add(-1, slopes, first, first);
            addMass(complexFactors, re, first, first);
            addMass(complexFactors, first == 0 ? -im : im, first, rows - first);
        }
        return complexFactors.factor();
    }

    private void addMass(BandLu factors, double scale, int firstRow, int firstColumn) {
        factors.add(scale, mass.orElseGet(() -> BandMatrix.identity(rows, points)), firstRow, firstColumn);
    }

    @Override
    public void solve(double[] values) {
        requireNonNull(realFactors).solve(values);
    }

    @Override
    public void solveOften(double[] values) {
        requireNonNull(realFactors).solveOften(values);
    }

    @Override
    public void solveComplex(double[] values) {
        requireNonNull(complexFactors).solveOften(values);
    }

    @Override
    public double[] termSizes(double[] sizes) {
        return absoluteProduct(slopes, row -> sizes[row]);
    }

    @Override
    public double[] massSizes() {
        return absoluteProduct(mass.orElseGet(() -> BandMatrix.identity(rows, points)), row -> 1);
    }

    private double[] absoluteProduct(BandMatrix matrix, IntToDoubleFunction sizes) {
        double[] sums = new double[rows * points];
        matrix.forEachDiagonal((row, column, offset, entries) -> {
            for (int point = 0; point < points; point++) {
                sums[row * points + point] += Math.abs(entries[point]) * sizes.applyAsDouble(column);
            }
        });
        return sums;
    }

    @Override
    public int evaluations() {
        return colouring.evaluations();
    }

    @Override
    public double entries() {
        return (double) colouring.size() * rows * colouring.span(0);
    }

    /** The entries of a row on one side of its diagonal. A ring is folded, which doubles them. */
    private double reach() {
        return ((ring ? 2.0 : 1.0) * colouring.radius() + 1) * rows;
    }

    /** The short loops of a band run far below the speed of a kernel, for which the first two terms allow. */
    @Override
    public double factorCost() {
        return 240 + 112 * reach() + 5 * reach() * reach();
    }

    @Override
    public double solveCost() {
        return 24 + 2 * reach();
    }
}
