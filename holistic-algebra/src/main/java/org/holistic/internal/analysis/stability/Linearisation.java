package org.holistic.internal.analysis.stability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;

/** A PDE or a scheme linearised about a uniform state, as a matrix for each wavenumber (von Neumann analysis). */
public record Linearisation(int rows, List<Entry> entries) implements ModeRates {
    /** Adds to the rate of one row a multiple of a derivative of another, taken at x + shift. */
    public record Entry(int row, int column, double coefficient, int order, double shift) {}

    /** Linearises a PDE in jets. */
    public static Function<UniformState, Linearisation> of(Pde pde, Constants constants) {
        return of(Stencil.ofEvolution(
                pde, pde.equations().stream().map(Equation::rate).toList(), constants));
    }

    /** Differentiates exactly and once; the function then evaluates at any state. */
    public static Function<UniformState, Linearisation> of(Stencil evolution) {
        List<Map<Variable, Polynomial>> partials = new ArrayList<>();
        for (Stencil.Output output : evolution.outputs()) {
            Map<Variable, Polynomial> slopes = Calculus.partials(output.value(), s -> Symbol.fieldOf(s) != null);
            slopes.replaceAll((variable, slope) -> Substitution.withoutOffsets(slope));
            partials.add(slopes);
        }
        return state -> {
            Evaluator evaluator = state.evaluator(evolution.constants());
            List<Entry> entries = new ArrayList<>();
            for (int k = 0; k < partials.size(); k++) {
                Symbol target = evolution.inputs().get(k);
                partials.get(k)
                        .forEach(
                                (variable, slope) -> add(entries, evolution, target, variable, evaluator.value(slope)));
            }
            return new Linearisation(evolution.outputRows(), entries);
        };
    }

    /** Writes (a + ib) times (p + iq), or its conjugate, in real and imaginary rows. */
    private static void add(List<Entry> entries, Stencil evolution, Symbol target, Variable variable, Complex slope) {
        Symbol.Field field = requireNonNull(Symbol.fieldOf(variable.symbol()));
        int row = evolution.firstRow(target);
        int column = evolution.firstRow(field.plain());
        int order = variable.symbol() instanceof Symbol.Jet jet ? jet.order() : 0;
        double shift = variable.symbol() instanceof Symbol.Jet jet
                ? evolution.constants().value(jet.shift()).getReal()
                : variable.offset() * evolution.constants().spacing();
        double sign = field.kind() == Symbol.Kind.CONJUGATE ? -1 : 1;
        double[][] block = {
            {slope.getReal(), -sign * slope.getImaginary()}, {slope.getImaginary(), sign * slope.getReal()}
        };
        for (int r = 0; r < StateLayout.rows(target); r++) {
            for (int c = 0; c < StateLayout.rows(field); c++) {
                if (block[r][c] != 0) {
                    entries.add(new Entry(row + r, column + c, block[r][c], order, shift));
                }
            }
        }
    }

    public boolean isFinite() {
        return entries.stream().allMatch(entry -> Double.isFinite(entry.coefficient));
    }

    /** What a derivative at a shifted place does to exp(ikx). */
    public static Complex multiplier(double k, int order, double shift) {
        Complex factor = new Complex(Math.cos(k * shift), Math.sin(k * shift)).multiply(Math.pow(k, order));
        for (int n = 0; n < order % 4; n++) {
            factor = factor.multiplyPlusI();
        }
        return factor;
    }

    /** The complex matrix at a wavenumber, as a real one that acts on each row's real and imaginary amplitude. */
    public DMatrixRMaj matrix(double k) {
        DMatrixRMaj matrix = new DMatrixRMaj(2 * rows, 2 * rows);
        for (Entry entry : entries) {
            Complex value = multiplier(k, entry.order, entry.shift).multiply(entry.coefficient);
            addEntry(matrix, entry.row, entry.column, value.getReal(), value.getImaginary());
        }
        return matrix;
    }

    @Override
    public List<Complex> rates(double k) {
        return ratesOf(matrix(k));
    }

    /** The eigenvalues of a complex matrix in real form, with their conjugates. */
    public static List<Complex> ratesOf(DMatrixRMaj m) {
        int rows = m.numRows / 2;
        if (rows > 2) {
            return eigenvalues(m);
        }
        Complex a = new Complex(m.get(0, 0), m.get(1, 0));
        if (rows == 1) {
            return List.of(a, a.conjugate());
        }
        // The closed form is exact for undamped waves, where an iteration leaves a false growth.
        Complex d = new Complex(m.get(2, 2), m.get(3, 2));
        Complex offDiagonal = new Complex(m.get(0, 2), m.get(1, 2)).multiply(new Complex(m.get(2, 0), m.get(3, 0)));
        Complex root = a.subtract(d).divide(2).square().add(offDiagonal).sqrt();
        Complex mean = a.add(d).divide(2);
        return Stream.of(mean.add(root), mean.subtract(root))
                .flatMap(rate -> Stream.of(rate, rate.conjugate()))
                .toList();
    }

    /** Adds to one complex entry of a matrix in real form. */
    public static void addEntry(DMatrixRMaj matrix, int row, int column, double re, double im) {
        matrix.add(2 * row, 2 * column, re);
        matrix.add(2 * row + 1, 2 * column + 1, re);
        matrix.add(2 * row, 2 * column + 1, -im);
        matrix.add(2 * row + 1, 2 * column, im);
    }

    /** QR iteration can stall on a matrix with many symmetries; a shift of the spectrum breaks them. */
    public static List<Complex> eigenvalues(DMatrixRMaj matrix) {
        for (int attempt = 0; attempt < 5; attempt++) {
            double shift = 0.37 * attempt * NormOps_DDRM.normF(matrix);
            DMatrixRMaj shifted = matrix.copy();
            CommonOps_DDRM.addEquals(shifted, shift, CommonOps_DDRM.identity(matrix.numRows));
            EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
            if (solver.decompose(shifted)) {
                return IntStream.range(0, matrix.numRows)
                        .mapToObj(solver::getEigenvalue)
                        .map(value -> new Complex(value.real - shift, value.imaginary))
                        .toList();
            }
        }
        throw new IllegalStateException("no eigenvalues for " + matrix);
    }
}
