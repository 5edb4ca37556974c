package org.holistic.internal.kernel.tensor;

import java.util.Arrays;
import org.holistic.internal.kernel.line.PointKernel;

/**
 * The few lines of coefficients that a row of elements touches, each as its values at a rule's points along x. A line is cut into
 * blocks for the point kernel, and takes the slot that its number leaves it. It serves one thread.
 */
final class LineWindow {
    private static final int EMPTY = Integer.MIN_VALUE;

    private final int row;
    private final AxisTable alongX;

    /** The number of the line in each slot, counted on past the ends of a ring. */
    private final int[] lines;

    /** By slot, block and point. */
    private final double[][][] values;

    private final double[][] byPoint;
    private final double[] flat;
    private final AxisTable.Scratch scratch;

    /** For one row of a state whose lines have so many columns, with room for so wide a run of lines. */
    LineWindow(int row, AxisTable alongX, int width, int columns) {
        this.row = row;
        this.alongX = alongX;
        lines = new int[Integer.highestOneBit(2 * width - 1)];
        Arrays.fill(lines, EMPTY);
        byPoint = new double[alongX.points()][alongX.pieces()];
        flat = new double[alongX.points() * alongX.pieces()];
        values = PointKernel.newRows(lines.length, PointKernel.blocks(flat.length));
        scratch = new AxisTable.Scratch(alongX.width(), Math.max(columns, alongX.pieces()));
    }

    /** The number of slots is a power of two. */
    private int slot(int line) {
        return line & (lines.length - 1);
    }

    /** One block of a line that the window holds. */
    double[] block(int line, int block) {
        return values[slot(line)][block];
    }

    /** Brings in a line of the state, unless it is there. */
    void read(double[][][] state, int line) {
        int slot = slot(line);
        if (lines[slot] != line) {
            lines[slot] = line;
            alongX.evaluate(state[row][Math.floorMod(line, state[row].length)], byPoint, scratch);
            for (int point = 0; point < byPoint.length; point++) {
                System.arraycopy(byPoint[point], 0, flat, point * alongX.pieces(), alongX.pieces());
            }
            for (int block = 0; block < values[slot].length; block++) {
                System.arraycopy(
                        flat,
                        block * PointKernel.BLOCK,
                        values[slot][block],
                        PointKernel.FIRST,
                        PointKernel.pointsIn(flat.length, block));
            }
        }
    }

    /** Forgets the lines that were read. */
    void clear() {
        Arrays.fill(lines, EMPTY);
    }

    /** Makes room for the sums of a line of the forces. Those of the line whose slot it takes are added to the forces. */
    void open(double[][][] forces, int line) {
        int slot = slot(line);
        if (lines[slot] != line) {
            flush(forces, slot);
            lines[slot] = line;
        }
    }

    /** Adds all the sums to the forces. */
    void flush(double[][][] forces) {
        for (int slot = 0; slot < lines.length; slot++) {
            flush(forces, slot);
        }
    }

    private void flush(double[][][] forces, int slot) {
        if (lines[slot] == EMPTY) {
            return;
        }
        for (int block = 0; block < values[slot].length; block++) {
            System.arraycopy(
                    values[slot][block],
                    PointKernel.FIRST,
                    flat,
                    block * PointKernel.BLOCK,
                    PointKernel.pointsIn(flat.length, block));
            Arrays.fill(
                    values[slot][block],
                    PointKernel.FIRST,
                    PointKernel.FIRST + PointKernel.pointsIn(flat.length, block),
                    0);
        }
        for (int point = 0; point < byPoint.length; point++) {
            System.arraycopy(flat, point * alongX.pieces(), byPoint[point], 0, alongX.pieces());
        }
        alongX.addTested(byPoint, forces[row][Math.floorMod(lines[slot], forces[row].length)], scratch);
        lines[slot] = EMPTY;
    }
}
