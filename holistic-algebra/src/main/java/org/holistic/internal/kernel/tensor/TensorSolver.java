package org.holistic.internal.kernel.tensor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.linear.band.BandLu;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;

/** Solves with the product of a field's matrices along x and along y, as two sets of banded solves. */
final class TensorSolver {

    /** The most right sides that are solved together. */
    private static final int STRIP = 264;

    private final Optional<BandLu> alongX;
    private final Optional<BandLu> alongY;
    private final Workers workers;
    /** Each worker solves in arrays of its own, since threads that write to the same arrays slow each other. */
    private final double[][][] strips;

    /** The matrix along each axis is a sum of products, with the rows that the walls hold. */
    TensorSolver(PlaneScheme.Space space, Function<AxisSpace, List<AxisSpace.Product>> products, Workers workers) {
        alongX = AxisMatrix.of(space.x(), products.apply(space.x()))
                .withHeldRows(space.x())
                .factors();
        alongY = AxisMatrix.of(space.y(), products.apply(space.y()))
                .withHeldRows(space.y())
                .factors();
        this.workers = workers;
        int longest = Math.max(space.x().trial().size(), space.y().trial().size());
        strips = new double[workers.count()][alongX.isPresent() || alongY.isPresent() ? longest : 0]
                [Math.min(longest, STRIP)];
    }

    /** Overwrites the lines of the right side with the solution. */
    void solve(double[][] lines) {
        alongY.ifPresent(factors -> inStrips(lines[0].length, (worker, from, to) -> {
            double[][] strip = strips[worker];
            for (int line = 0; line < lines.length; line++) {
                System.arraycopy(lines[line], from, strip[line], 0, to - from);
            }
            factors.solve(strip, 0, to - from);
            for (int line = 0; line < lines.length; line++) {
                System.arraycopy(strip[line], 0, lines[line], from, to - from);
            }
        }));
        alongX.ifPresent(factors -> inStrips(lines.length, (worker, from, to) -> {
            transpose(lines, from, to - from, lines[0].length, strips[worker], 0);
            factors.solve(strips[worker], 0, to - from);
            transpose(strips[worker], 0, lines[0].length, to - from, lines, from);
        }));
    }

    private void inStrips(int size, Workers.Share work) {
        workers.share(size, (worker, from, to) -> {
            int count = (to - from + STRIP - 1) / STRIP;
            for (int strip = 0; strip < count; strip++) {
                work.run(worker, from + (to - from) * strip / count, from + (to - from) * (strip + 1) / count);
            }
        });
    }

    /** Copies the first columns of some lines of the source to as many lines of the target. */
    private static void transpose(
            double[][] source, int sourceLine, int lines, int columns, double[][] target, int targetLine) {
        int line = 0;
        for (; line + 4 <= lines; line += 4) {
            double[] a = source[sourceLine + line];
            double[] b = source[sourceLine + line + 1];
            double[] c = source[sourceLine + line + 2];
            double[] d = source[sourceLine + line + 3];
            for (int column = 0; column < columns; column++) {
                double[] own = target[targetLine + column];
                own[line] = a[column];
                own[line + 1] = b[column];
                own[line + 2] = c[column];
                own[line + 3] = d[column];
            }
        }
        for (; line < lines; line++) {
            for (int column = 0; column < columns; column++) {
                target[targetLine + column][line] = source[sourceLine + line][column];
            }
        }
    }
}
