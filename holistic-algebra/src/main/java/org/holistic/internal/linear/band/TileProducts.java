package org.holistic.internal.linear.band;

/**
 * Runs a list of small dense products in place. A tile has eight rows and four columns, stored a column after a column. Consecutive
 * tiles add up, until one of them names the place of their eight sums. It is public only so that a generated class can implement it.
 */
public interface TileProducts {
    int ROWS = 8;
    int COLUMNS = 4;
    int SIZE = ROWS * COLUMNS;

    /** Padding before the first tile that, with the array's header, fills one cache line. */
    int LEAD = 6;

    /**
     * Changes the values.
     *
     * @param starts for each tile, where its entries begin
     * @param sources for each tile, the first of the four values that it multiplies
     * @param targets for each tile, where the sums go after it; negative if they go on
     */
    void run(double[] values, double[] tiles, int[] starts, int[] sources, int[] targets, int count);
}
