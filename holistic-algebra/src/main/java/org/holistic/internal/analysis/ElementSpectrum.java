package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.stability.Linearisation;

/**
 * The spectrum of a leading derivative on self-adjointly coupled elements of unit width, with no closure made. On a ring
 * each Bloch phase is a problem on one element, solved in Legendre polynomials that meet the edge conditions. The
 * eigenvalue solver assumes no symmetry, so that the spectrum is real only if the coupling makes it so.
 *
 * @param slow the eigenvalue nearest zero at each phase
 * @param fast the next nearest at each phase
 */
public record ElementSpectrum(double gamma, List<Complex> slow, List<Complex> fast) {
    /** On a larger ring, so many of the phases are taken. */
    public static final int MOST_PHASES = 256;

    private static final int SPARE_DEGREES = 14;

    public static ElementSpectrum of(int order, double gamma, double theta, int elements) {
        // An odd order pairs its fast eigenvalues, so an even number of shapes would leave a false one near zero.
        int shapes = SPARE_DEGREES + order % 2;
        int size = order + shapes;
        // In the orthonormal basis sqrt(2k + 1) P_k(2 xi).
        DMatrixRMaj slope = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            for (int lower = k - 1; lower >= 0; lower -= 2) {
                slope.set(lower, k, 2 * Math.sqrt((2.0 * k + 1) * (2 * lower + 1)));
            }
        }
        List<DMatrixRMaj> derivatives = Stream.iterate(
                        CommonOps_DDRM.identity(size), lower -> CommonOps_DDRM.mult(slope, lower, null))
                .limit(order + 1L)
                .toList();
        DMatrixRMaj leading = CommonOps_DDRM.kron(CommonOps_DDRM.identity(2), derivatives.get(order), null);
        List<Complex> slow = new ArrayList<>();
        List<Complex> fast = new ArrayList<>();
        int count = Math.min(elements, MOST_PHASES);
        for (long k = 0; k < count; k++) {
            long mode = k * elements / count;
            DMatrixRMaj basis = SingularOps_DDRM.nullspaceSVD(
                    conditions(derivatives, gamma, theta, 2 * Math.PI * (double) mode / elements), 2 * shapes);
            DMatrixRMaj operator = CommonOps_DDRM.multTransA(basis, CommonOps_DDRM.mult(leading, basis, null), null);
            double noise = 1e-14 * NormOps_DDRM.normF(leading);
            // The real form has each eigenvalue's conjugate too, so they come in pairs.
            List<Complex> values = Linearisation.eigenvalues(operator).stream()
                    .map(z -> new Complex(chopped(z.getReal(), noise), chopped(Math.abs(z.getImaginary()), noise)))
                    .sorted(Comparator.comparingDouble(Complex::norm))
                    .toList();
            slow.add(values.get(0));
            fast.add(values.get(2));
        }
        return new ElementSpectrum(gamma, slow, fast);
    }

    private static double chopped(double value, double noise) {
        return Math.abs(value) < noise ? 0 : value;
    }

    /** Each complex condition as two real rows, on the real and then the imaginary coefficients. */
    private static DMatrixRMaj conditions(List<DMatrixRMaj> derivatives, double gamma, double theta, double phase) {
        int order = derivatives.size() - 1;
        int size = derivatives.get(0).getNumRows();
        DMatrixRMaj rows = new DMatrixRMaj(2 * order, 2 * size);
        Complex next = new Complex(Math.cos(phase), Math.sin(phase));
        for (int n = 0; n < order; n++) {
            double bias = n % 2 == 0 ? theta : -theta;
            Complex right = next.conjugate()
                    .subtract(1)
                    .multiply(gamma * (1 + bias) / 2)
                    .add(1);
            Complex left = next.subtract(1).multiply(gamma * (1 - bias) / 2).add(1);
            // At gamma = 1 and theta = 0 the zigzag has no condition; it takes its limit from weaker coupling.
            boolean vanishes = right.norm() + left.norm() < 1e-12;
            for (int k = 0; k < size; k++) {
                Complex sum = Complex.ZERO;
                for (int lower = 0; lower < size; lower++) {
                    Complex edges =
                            vanishes ? new Complex(lower % 2) : lower % 2 == 0 ? right.subtract(left) : right.add(left);
                    sum = sum.add(edges.multiply(
                            Math.sqrt(2.0 * lower + 1) * derivatives.get(n).get(lower, k)));
                }
                sum = sum.divide(NormOps_DDRM.normF(derivatives.get(n)));
                rows.set(2 * n, k, sum.getReal());
                rows.set(2 * n, size + k, -sum.getImaginary());
                rows.set(2 * n + 1, k, sum.getImaginary());
                rows.set(2 * n + 1, size + k, sum.getReal());
            }
        }
        return rows;
    }

    public double largestSlow() {
        return slow.stream().mapToDouble(Complex::norm).max().orElseThrow();
    }

    public double smallestFast() {
        return fast.stream().mapToDouble(Complex::norm).min().orElseThrow();
    }

    /** The distance in size between the slow eigenvalues and the others. */
    public double gap() {
        return Math.max(0, chopped(smallestFast() - largestSlow(), 1e-8 * smallestFast()));
    }

    public boolean isReal() {
        return Stream.concat(slow.stream(), fast.stream()).allMatch(z -> z.getImaginary() <= 1e-8 * smallestFast());
    }
}
