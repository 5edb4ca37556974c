package org.holistic.internal.time;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier transform of rows of real values on a torus, of any size; a ring is a torus of one line. A row's spectrum
 * holds, for each wavenumber in y, the complex amplitudes of the wavenumbers in x that are not negative.
 */
public final class PeriodicTransform {
    /** Fewer values than this are not worth a second thread. */
    private static final int FEWEST_SHARED = 1 << 14;

    /** This many columns of a spectrum are gathered at once, since they share a line of the cache. */
    private static final int GATHERED = 4;

    private final int rows;
    private final int columns;
    private final int lines;
    private final int width;
    private final List<Share> shares;

    public PeriodicTransform(int rows, int columns, int lines, int threads) {
        this.rows = rows;
        this.columns = columns;
        this.lines = lines;
        width = 2 * (columns / 2 + 1);
        int count = lines > 1 ? Math.max(1, Math.min(threads, 2 * rows * columns * lines / FEWEST_SHARED)) : 1;
        shares = IntStream.range(0, count)
                .mapToObj(index -> new Share(index, count))
                .toList();
    }

    public int modes() {
        return lines * width / 2;
    }

    /** Overwrites the spectra. */
    public void forward(double[] state, double[] spectra) {
        inShares(share -> share.forwardInX(state, spectra));
        if (lines > 1) {
            inShares(share -> share.transformInY(spectra, spectra, true));
        }
    }

    /** Overwrites the state, and the work array, which is as long as the spectra. */
    public void inverse(double[] spectra, double[] state, double[] work) {
        if (lines > 1) {
            inShares(share -> share.transformInY(spectra, work, false));
        }
        inShares(share -> share.inverseInX(lines > 1 ? work : spectra, state));
    }

    private void inShares(Consumer<Share> task) {
        if (shares.size() == 1) {
            task.accept(shares.get(0));
        } else {
            shares.parallelStream().forEach(task);
        }
    }

    /** One thread's part of the lines and of the columns. */
    private final class Share {
        private final int index;
        private final int count;
        private final DoubleFFT_1D inX = Transforms.of(columns);
        private final DoubleFFT_1D inY = Transforms.of(lines);
        private final double[] packed = new double[columns + 2];
        private final double[][] gathered = new double[GATHERED][2 * lines];

        Share(int index, int count) {
            this.index = index;
            this.count = count;
        }

        private int first(int total) {
            return total * index / count;
        }

        private int end(int total) {
            return total * (index + 1) / count;
        }

        /** JTransforms keeps in slot 1 what would fall past the end of its array. */
        void forwardInX(double[] state, double[] spectra) {
            for (int line = first(rows * lines); line < end(rows * lines); line++) {
                System.arraycopy(state, line * columns, packed, 0, columns);
                if (columns > 1) {
                    inX.realForward(packed);
                    packed[columns] = packed[1];
                }
                packed[1] = 0;
                System.arraycopy(packed, 0, spectra, line * width, width);
            }
        }

        void inverseInX(double[] spectra, double[] state) {
            for (int line = first(rows * lines); line < end(rows * lines); line++) {
                System.arraycopy(spectra, line * width, packed, 0, columns);
                if (columns > 1) {
                    packed[1] = spectra[line * width + columns];
                    inX.realInverse(packed, true);
                }
                System.arraycopy(packed, 0, state, line * columns, columns);
            }
        }

        void transformInY(double[] from, double[] to, boolean forward) {
            int end = end(width / 2);
            for (int row = 0; row < rows; row++) {
                for (int column = first(width / 2); column < end; column += GATHERED) {
                    int taken = Math.min(GATHERED, end - column);
                    int start = row * lines * width + 2 * column;
                    for (int k = 0; k < taken; k++) {
                        copyPairs(from, start + 2 * k, width, gathered[k], 0, 2);
                    }
                    for (int k = 0; k < taken; k++) {
                        if (forward) {
                            inY.complexForward(gathered[k]);
                        } else {
                            inY.complexInverse(gathered[k], true);
                        }
                        copyPairs(gathered[k], 0, 2, to, start + 2 * k, width);
                    }
                }
            }
        }

        private void copyPairs(double[] from, int start, int stride, double[] to, int toStart, int toStride) {
            for (int line = 0; line < lines; line++) {
                to[toStart + line * toStride] = from[start + line * stride];
                to[toStart + line * toStride + 1] = from[start + line * stride + 1];
            }
        }
    }
}
