package org.holistic.internal.time;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.holistic.internal.analysis.stability.Linearisation;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Vectors;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A scheme on a ring or a torus, in Fourier modes. The linear part is the mean of its Jacobian, at the start. */
final class PeriodicModes implements Semilinear {
    /** The mean is taken over at most this many points. */
    private static final int PLACES = 16;

    /** Multiples of the golden ratio spread evenly, and keep step with no periodic coefficient. */
    private static final double GOLDEN = 0.6180339887498949;

    /** A part of an entry that is this small beside the other part is only the rounding of differences. */
    private static final double NOISE = 1e-10;

    private final OdeSystem system;
    private final int points;
    private final int columns;
    private final int lines;
    private final int length;
    private final PeriodicTransform transform;
    private final double[] values;
    private final double[] rates;
    private final double[] work;

    /** For each row of the state, the spectra of all rates' response to it. */
    private final double[][] responses;

    private final ModeOperator lessLinear;

    PeriodicModes(OdeSystem system, double[] start, int threads) {
        this.system = system;
        points = system.points();
        columns = system.shape().count(0);
        lines = points / columns;
        transform = new PeriodicTransform(rows(), columns, lines, threads);
        length = 2 * modes();
        values = new double[system.size()];
        rates = new double[system.size()];
        work = new double[rows() * length];
        responses = new double[rows()][rows() * length];
        double[] turned = quarterTurned(start);
        List<double[]> states = Arrays.equals(start, turned) ? List.of(turned) : List.of(start.clone(), turned);
        for (int row = 0; row < rows(); row++) {
            forward(meanResponse(states, row), responses[row]);
            dropNoise(responses[row]);
        }
        lessLinear = ModeOperator.linearPart(this).times(-1);
    }

    /**
     * The state with complex fields multiplied by i. Their phase rotates in a run, so terms of the Jacobian that change
     * sign under this belong in the remainder.
     */
    private double[] quarterTurned(double[] state) {
        double[] turned = state.clone();
        StateLayout layout = new StateLayout(system.quantities(), points);
        for (Symbol quantity : layout.quantities()) {
            int first = layout.start(quantity);
            for (int k = first; k < first + points && StateLayout.rows(quantity) == 2; k++) {
                turned[k] = -state[k + points];
                turned[k + points] = state[k];
            }
        }
        return turned;
    }

    /** How the rates respond to a change in one row, by their offset from it. */
    private double[] meanResponse(List<double[]> states, int row) {
        double[] mean = new double[system.size()];
        int places = Math.min(lines > 1 ? PLACES / 2 : PLACES, points);
        for (double[] state : states) {
            double size = Vectors.largest(state, row * points, (row + 1) * points);
            double change = 1e-5 * (size > 0 ? size : 1);
            for (int place = 0; place < places; place++) {
                int x = (int) ((long) place * columns / places);
                int y = (int) (place * GOLDEN % 1 * lines);
                int at = row * points + y * columns + x;
                double value = state[at];
                state[at] = value + change;
                system.rates(0, state, rates);
                state[at] = value - change;
                system.rates(0, state, values);
                state[at] = value;
                addDifference(mean, x, y, 1 / (2 * change * places * states.size()));
            }
        }
        return mean;
    }

    /** Adds a multiple of the rates less the values, shifted so that the point (x, y) comes first. */
    private void addDifference(double[] sum, int x, int y, double scale) {
        for (int line = 0; line < rows() * lines; line++) {
            int from = (line - line % lines + (line + y) % lines) * columns;
            for (int column = 0; column < columns; column++) {
                int at = from + (column + x) % columns;
                double slope = scale * (rates[at] - values[at]);
                sum[line * columns + column] += Double.isFinite(slope) ? slope : 0;
            }
        }
    }

    /** A symmetric stencil has a real spectrum, and an odd one an imaginary spectrum. Either halves the work. */
    private void dropNoise(double[] spectra) {
        for (int first = 0; first < spectra.length; first += length) {
            double[] largest = new double[2];
            for (int k = first; k < first + length; k++) {
                largest[k % 2] = Math.max(largest[k % 2], Math.abs(spectra[k]));
            }
            for (int k = first; k < first + length; k++) {
                spectra[k] = largest[k % 2] < NOISE * largest[1 - k % 2] ? 0 : spectra[k];
            }
        }
    }

    @Override
    public List<? extends Symbol> quantities() {
        return system.quantities();
    }

    @Override
    public int modes() {
        return transform.modes();
    }

    @Override
    public DMatrixRMaj linearMatrix(int mode) {
        DMatrixRMaj matrix = new DMatrixRMaj(2 * rows(), 2 * rows());
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < rows(); column++) {
                double re = responses[column][row * length + 2 * mode];
                double im = responses[column][row * length + 2 * mode + 1];
                Linearisation.addEntry(matrix, row, column, re, im);
            }
        }
        return matrix;
    }

    @Override
    public void remainder(double time, double[] spectra, double[] result) {
        inverse(spectra, values);
        system.rates(time, values, rates);
        forward(rates, result);
        lessLinear.addTo(result, spectra);
    }

    /** Overwrites the spectra. */
    void forward(double[] state, double[] spectra) {
        transform.forward(state, spectra);
    }

    /** Overwrites the state. */
    void inverse(double[] spectra, double[] state) {
        transform.inverse(spectra, state, work);
    }
}
