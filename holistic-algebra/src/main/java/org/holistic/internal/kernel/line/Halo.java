package org.holistic.internal.kernel.line;

import org.holistic.internal.symbolic.pde.Side;

/** The values just outside a range of a grid: copies of other points, or ghosts beyond a wall. */
final class Halo {
    private final int rows;
    private final int points;
    private final int from;
    private final int to;
    private final int width;
    private final double[] before;
    private final double[] after;

    Halo(int rows, int points, int from, int to, int width) {
        this.rows = rows;
        this.points = points;
        this.from = from;
        this.to = to;
        this.width = width;
        before = new double[rows * width];
        after = new double[rows * width];
    }

    /** Copies the neighbours on a ring, wrapping as often as the width needs. */
    void capture(double[] state) {
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < width; k++) {
                before[row * width + k] = state[row * points + wrapped(from - width + k)];
                after[row * width + k] = state[row * points + wrapped(to + k)];
            }
        }
    }

    private int wrapped(int point) {
        int once = point < 0 ? point + points : point >= points ? point - points : point;
        return once >= 0 && once < points ? once : Math.floorMod(point, points);
    }

    /** Sets a value so many places outside the range, counted from 0. */
    void set(Side side, int row, int distance, double value) {
        if (distance < width && side == Side.LEFT) {
            before[(row + 1) * width - 1 - distance] = value;
        } else if (distance < width) {
            after[row * width + distance] = value;
        }
    }

    /** Copies some points of every row into a workspace, where the first of them becomes the point {@code at}. */
    void load(double[] state, int first, int count, double[] workspace, WorkspaceLayout layout, int at) {
        int left = Math.max(0, from - first);
        int right = Math.max(0, first + count - to);
        for (int row = 0; row < rows; row++) {
            int target = layout.index(row, at);
            System.arraycopy(before, (row + 1) * width - left, workspace, target, left);
            System.arraycopy(state, row * points + first + left, workspace, target + left, count - left - right);
            System.arraycopy(after, row * width, workspace, target + count - right, right);
        }
    }
}
