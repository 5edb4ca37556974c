package org.holistic.internal.kernel.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.scheme.AxisSpace;
import org.holistic.internal.scheme.PlaneScheme;

/** The product of a matrix along x and one along y. It serves one thread at a time for each worker. */
final class Kronecker {
    private final AxisTable alongX;
    private final AxisTable alongY;
    private final int columns;
    private final Workers workers;
    private final List<Room> rooms;

    private final class Room {
        private final double[] line = new double[columns];
        private final double[][] result = new double[1][alongX.pieces()];

        private final AxisTable.Scratch scratch =
                new AxisTable.Scratch(alongX.width(), Math.max(columns, alongX.pieces()));
    }

    Kronecker(AxisMatrix x, AxisMatrix y, int columns, Workers workers) {
        alongX = x.table();
        alongY = y.table();
        this.columns = columns;
        this.workers = workers;
        rooms = Stream.generate(Room::new).limit(workers.count()).toList();
    }

    /** The product of the same kind of matrix along each axis of a space. */
    static Kronecker of(PlaneScheme.Space space, Function<AxisSpace, AxisMatrix> matrix, Workers workers) {
        return new Kronecker(
                matrix.apply(space.x()),
                matrix.apply(space.y()),
                space.x().trial().size(),
                workers);
    }

    /** Overwrites some lines with their product, for square matrices. The other lines are room for the work. */
    void multiply(double[][] lines, double[][] work) {
        for (int line = 0; line < lines.length; line++) {
            System.arraycopy(lines[line], 0, work[line], 0, lines[line].length);
            Arrays.fill(lines[line], 0);
        }
        workers.share(lines.length, (worker, from, to) -> addTo(lines, 1, work, worker, from, to));
    }

    /** Adds a multiple of the product with some lines to a range of the result's lines. */
    void addTo(double[][] result, double scale, double[][] lines, int worker, int from, int to) {
        Room room = rooms.get(worker);
        for (int row = from; row < to; row++) {
            alongY.combineLines(lines, row, 0, room.line);
            alongX.evaluate(room.line, room.result, room.scratch);
            Lines.add(result[row], scale, room.result[0], 0, alongX.pieces());
        }
    }

    /** The additions and multiplications of one product. */
    long operations() {
        return 2L * (alongX.width() + alongY.width() + 1) * alongX.pieces() * alongY.pieces();
    }
}
