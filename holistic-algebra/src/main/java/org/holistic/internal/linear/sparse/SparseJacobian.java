package org.holistic.internal.linear.sparse;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Forces;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** The Jacobian of equations on several axes, where a band would be as wide as a whole line of points. */
public final class SparseJacobian implements Jacobian {
    private final Colouring colouring;
    private final Forces system;
    private final Forces massTimes;
    private DMatrixSparseCSC slopes = new DMatrixSparseCSC(0, 0);
    private @Nullable DMatrixSparseCSC mass;

    /** The orders of elimination for the present J, by the size of the matrix. A complex one is a real one of twice the size. */
    private final Map<Integer, Dissection> orders = new HashMap<>();

    private Optional<SparseLu> realFactors = Optional.empty();
    private Optional<SparseLu> complexFactors = Optional.empty();

    /** M is given by its product with a state, which reads no further than the forces do. */
    public SparseJacobian(Colouring colouring, Forces system, Forces massTimes) {
        this.colouring = colouring;
        this.system = system;
        this.massTimes = massTimes;
    }

    @Override
    public void forces(double time, double[] state, double[] forces) {
        system.forces(time, state, forces);
    }

    @Override
    public void addMassTimes(double scale, double[] values, double[] result) {
        double[] product = new double[values.length];
        massTimes.forces(0, values, product);
        Vectors.addTo(result, scale, product);
    }

    @Override
    public void evaluate(double time, double[] state, double[] sizes) {
        slopes = derivatives(system, time, state, sizes);
        orders.clear();
    }

    private DMatrixSparseCSC mass() {
        mass = mass != null
                ? mass
                : derivatives(massTimes, 0, new double[colouring.size()], new double[colouring.rows()]);
        return mass;
    }

    private DMatrixSparseCSC derivatives(Forces forces, double time, double[] state, double[] sizes) {
        int points = colouring.shape().size();
        return SparseMatrices.of(
                colouring.size(),
                into -> colouring.differentiate(forces, time, state, sizes, (row, moved, found) -> {
                    for (int point : moved) {
                        for (int affected : colouring.affectedBy(point)) {
                            for (int force = affected; force < found.length; force += points) {
                                if (found[force] != 0) {
                                    into.add(force, row * points + point, found[force]);
                                }
                            }
                        }
                    }
                }));
    }

    @Override
    public boolean factor(double shift) {
        realFactors = factors(colouring.size(), into -> {
            addBlock(into, -1, slopes, 0, 0);
            addBlock(into, shift, mass(), 0, 0);
        });
        return realFactors.isPresent();
    }

    @Override
    public boolean factor(double re, double im) {
        int size = colouring.size();
        complexFactors = factors(2 * size, into -> {
            for (int first = 0; first <= size; first += size) {
                addBlock(into, -1, slopes, first, first);
                addBlock(into, re, mass(), first, first);
                addBlock(into, first == 0 ? -im : im, mass(), first, size - first);
            }
        });
        return complexFactors.isPresent();
    }

    private static void addBlock(
            SparseMatrices.Entries into, double scale, DMatrixSparseCSC block, int firstRow, int firstColumn) {
        SparseMatrices.forEach(
                block, (row, column, entry) -> into.add(firstRow + row, firstColumn + column, scale * entry));
    }

    private Optional<SparseLu> factors(int size, Consumer<SparseMatrices.Entries> entries) {
        DMatrixSparseCSC matrix = SparseMatrices.of(size, entries);
        return SparseLu.of(matrix, orders.computeIfAbsent(size, unused -> Dissection.of(matrix, colouring.shape())));
    }

    @Override
    public void solve(double[] values) {
        realFactors.orElseThrow().solve(values);
    }

    @Override
    public void solveComplex(double[] values) {
        complexFactors.orElseThrow().solve(values);
    }

    @Override
    public double[] termSizes(double[] sizes) {
        int points = colouring.shape().size();
        return absoluteProduct(slopes, column -> sizes[column / points]);
    }

    @Override
    public double[] massSizes() {
        return absoluteProduct(mass(), column -> 1);
    }

    private static double[] absoluteProduct(DMatrixSparseCSC matrix, IntToDoubleFunction sizes) {
        double[] sums = new double[matrix.numRows];
        SparseMatrices.forEach(
                matrix, (row, column, entry) -> sums[row] += Math.abs(entry) * sizes.applyAsDouble(column));
        return sums;
    }

    @Override
    public int evaluations() {
        return colouring.evaluations();
    }

    /** The unknowns in a square whose side is the stencil's radius. Nested dissection treats each such block as one point. */
    private double block() {
        return (double) colouring.rows() * colouring.radius() * colouring.radius() + 1;
    }

    /** How many blocks lie across the shorter side of the grid. */
    private double side() {
        return 2 + (double) Collections.min(colouring.shape().counts()) / Math.max(1, colouring.radius());
    }

    @Override
    public double entries() {
        return colouring.size() * solveCost() / 2;
    }

    @Override
    public double factorCost() {
        return 30 * block() * block() * side() + 500 * block();
    }

    @Override
    public double solveCost() {
        return 20 * block() * Math.log(side()) / Math.log(2);
    }
}
