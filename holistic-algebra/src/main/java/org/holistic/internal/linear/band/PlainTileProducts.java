package org.holistic.internal.linear.band;

import org.holistic.internal.kernel.jit.Platform;

/** Multiplies tiles with the eight sums in scalar registers. */
final class PlainTileProducts implements TileProducts {
    @Override
    public void run(double[] values, double[] tiles, int[] starts, int[] sources, int[] targets, int count) {
        for (int first = 0; first < count; ) {
            first = sum(values, tiles, starts, sources, targets, first);
        }
    }

    /** Runs the tiles from the first up to one with a target, and gives the number of the next. */
    private static int sum(double[] values, double[] tiles, int[] starts, int[] sources, int[] targets, int first) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int tile = first;
        do {
            for (int column = 0; column < COLUMNS; column++) {
                double value = values[sources[tile] + column];
                int at = starts[tile] + ROWS * column;
                s0 = Platform.multiplyAdd(tiles[at], value, s0);
                s1 = Platform.multiplyAdd(tiles[at + 1], value, s1);
                s2 = Platform.multiplyAdd(tiles[at + 2], value, s2);
                s3 = Platform.multiplyAdd(tiles[at + 3], value, s3);
                s4 = Platform.multiplyAdd(tiles[at + 4], value, s4);
                s5 = Platform.multiplyAdd(tiles[at + 5], value, s5);
                s6 = Platform.multiplyAdd(tiles[at + 6], value, s6);
                s7 = Platform.multiplyAdd(tiles[at + 7], value, s7);
            }
        } while (targets[tile++] < 0);
        int target = targets[tile - 1];
        values[target] = s0;
        values[target + 1] = s1;
        values[target + 2] = s2;
        values[target + 3] = s3;
        values[target + 4] = s4;
        values[target + 5] = s5;
        values[target + 6] = s6;
        values[target + 7] = s7;
        return tile;
    }
}
