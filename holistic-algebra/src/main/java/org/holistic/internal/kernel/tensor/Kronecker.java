package org.holistic.internal.kernel.tensor;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.linear.band.Lines;

/** The product of a matrix along x and one along y. It serves one thread at a time for each worker. */
final class Kronecker {
    private final AxisTable alongX;
    private final AxisTable alongY;
    private final int columns;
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
        rooms = Stream.generate(Room::new).limit(workers.count()).toList();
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
