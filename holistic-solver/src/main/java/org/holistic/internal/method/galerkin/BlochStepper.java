package org.holistic.internal.method.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Etdrk4;
import org.holistic.internal.time.StepMonitor;
import org.holistic.internal.time.Stepper;
import org.holistic.internal.time.Transforms;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Exact steps for a linear system that repeats from period to period around a ring. A Fourier transform along the
 * periods leaves a small matrix for each wavenumber, whose exponential takes any step at once.
 */
final class BlochStepper implements Stepper {
    /** Multiplications in a product of all the small matrices, past which stepping in time is the better way. */
    private static final double MOST_WORK = 3e8;
    /**
     * The cost of the matrix exponentials, in evaluations of the rates, divided by the square of the unknowns in a
     * period.
     */
    private static final double COST = 8;

    private static final int TAYLOR_TERMS = 14;

    private final int periods;
    private final int each;
    private final int size;
    /** What a period's unknowns add to the rates of the period before it, its own, and the one after. */
    private final double[][][] blocks;

    private final DoubleFFT_1D fft;
    private final List<DMatrixRMaj> propagators = new ArrayList<>();
    private double step;

    /** The sample is the same system on a ring of three periods. */
    BlochStepper(OdeSystem sample, int periods) {
        this.periods = periods;
        each = sample.points() / 3;
        size = sample.rows() * each;
        blocks = new double[3][size][size];
        fft = Transforms.of(periods);
        double[] rates = new double[sample.size()];
        for (int column = 0; column < size; column++) {
            double[] unit = new double[sample.size()];
            unit[index(column, 1, 3)] = 1;
            sample.rates(0, unit, rates);
            for (int row = 0; row < 3 * size; row++) {
                blocks[row / size][row % size][column] = rates[index(row % size, row / size, 3)];
            }
        }
    }

    static boolean suits(Pde pde, OdeSystem system, long periods) {
        double unknowns = (double) system.size() / (double) periods;
        Predicate<Symbol> varies = symbol -> symbol == Symbol.Own.X || symbol == Symbol.Own.T;
        return periods >= 3
                && periods <= 20_000
                && 4 * (double) periods * Math.pow(unknowns, 3) <= MOST_WORK
                && !pde.mentions(varies)
                && pde.equations().stream()
                        .map(Equation::rate)
                        .allMatch(rate -> rate.isPolynomialIn(Jets::isJet)
                                && rate.filter(m -> m.degree(Jets::isJet) != 1).isZero());
    }

    private int index(int unknown, int period, int count) {
        return (unknown / each * count + period) * each + unknown % each;
    }

    @Override
    public void advance(double[] state, double from, double to, StepMonitor monitor) {

        double wanted = Etdrk4.rounded(to - from);
        if (wanted != step) {
            step = wanted;
            propagators.clear();
            IntStream.rangeClosed(0, periods / 2).mapToObj(this::propagator).forEach(propagators::add);
        }
        double[][] spectra = new double[size][2 * periods];
        for (int unknown = 0; unknown < size; unknown++) {
            for (int period = 0; period < periods; period++) {
                spectra[unknown][2 * period] = state[index(unknown, period, periods)];
            }
            fft.complexForward(spectra[unknown]);
        }
        DMatrixRMaj before = new DMatrixRMaj(2 * size, 1);
        for (int mode = 0; mode <= periods / 2; mode++) {
            for (int k = 0; k < 2 * size; k++) {
                before.set(k, spectra[k / 2][2 * mode + k % 2]);
            }
            DMatrixRMaj after = CommonOps_DDRM.mult(propagators.get(mode), before, null);
            for (int k = 0; k < 2 * size; k++) {
                spectra[k / 2][2 * ((periods - mode) % periods) + k % 2] = k % 2 == 0 ? after.get(k) : -after.get(k);
                spectra[k / 2][2 * mode + k % 2] = after.get(k);
            }
        }
        for (int unknown = 0; unknown < size; unknown++) {
            fft.complexInverse(spectra[unknown], true);
            for (int period = 0; period < periods; period++) {
                state[index(unknown, period, periods)] = spectra[unknown][2 * period];
            }
        }
        monitor.spent(from == 0 ? COST * size * size : 1);
        monitor.stepped(1, to, state);
    }

    /** In the real form that acts on each unknown's real and imaginary amplitude. */
    private DMatrixRMaj propagator(int mode) {
        SinCos phase = FastMath.sinCos(2 * Math.PI * mode / periods);
        DMatrixRMaj matrix = new DMatrixRMaj(2 * size, 2 * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double re = step
                        * (blocks[1][row][column] + phase.cos() * (blocks[0][row][column] + blocks[2][row][column]));
                double im = step * phase.sin() * (blocks[0][row][column] - blocks[2][row][column]);
                Linearisation.addEntry(matrix, row, column, re, im);
            }
        }
        return exponential(matrix);
    }

    /** By scaling, a Taylor series in Horner's form, and squaring. */
    private static DMatrixRMaj exponential(DMatrixRMaj matrix) {
        int halvings = Math.max(0, Math.getExponent(NormOps_DDRM.normF(matrix)) + 2);
        DMatrixRMaj result = CommonOps_DDRM.identity(matrix.numRows);
        for (int k = TAYLOR_TERMS; k > 0; k--) {
            DMatrixRMaj lower = CommonOps_DDRM.identity(matrix.numRows);
            CommonOps_DDRM.multAdd(Math.scalb(1.0 / k, -halvings), matrix, result, lower);
            result = lower;
        }
        for (int k = 0; k < halvings; k++) {
            result = CommonOps_DDRM.mult(result, result, null);
        }
        return result;
    }

    @Override
    public String name() {
        return "bloch";
    }

    @Override
    public double[] memory() {
        return new double[0];
    }

    @Override
    public void recall(double[] memory) {}
}
