package org.holistic.internal.linear.band;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.jit.Tiered;
import org.holistic.internal.linear.Lines;

/**
 * Forward and back substitution, eight unknowns at a time. Each block's own triangle is inverted in advance, so that its eight
 * unknowns are independent sums of values that are already known, and one vector holds them.
 */
final class TiledSubstitution {
    private static final int ROWS = TileProducts.ROWS;
    private static final int COLUMNS = TileProducts.COLUMNS;

    /** The generated form serves every matrix. It is made after about 0.2 s of the plain form's work. */
    private static final Tiered<TileProducts> PRODUCTS = new Tiered<>(
            new PlainTileProducts(), VectorTileProducts::generate, TiledSubstitution::exercise, 256, 1_000_000_000);

    private final BandLu factors;
    private final int size;
    private final int blocks;
    private final double[] work;

    /** For each equation, its place once all rows have been swapped. */
    private final int[] places;

    /** For each block of the lower factor, its first tile, and the first earlier unknown that it reads. */
    private final int[] firstTiles;

    private final int[] firstColumns;
    private final double[] triangle = new double[ROWS * ROWS];

    /** Where the unknowns lie in the caller's values, and whether that is one run. */
    private final int[] indices;

    private final boolean contiguous;

    /** The equations whose right sides a copy of that run would misplace; all, if there is no such run. */
    private int[] moved = {};

    private double[] tiles = {};
    private int[] starts = {};
    private int[] sources = {};
    private int[] targets = {};
    private int count;

    TiledSubstitution(BandLu factors) {
        this.factors = factors;
        size = factors.size();
        blocks = (size + ROWS - 1) / ROWS;
        work = new double[ROWS * blocks];
        places = new int[size];
        firstTiles = new int[blocks];
        firstColumns = new int[blocks];
        indices = IntStream.range(0, size).map(factors::source).toArray();
        contiguous = IntStream.range(0, size).allMatch(k -> indices[k] == indices[0] + k);
    }

    private static ObjIntConsumer<TileProducts> exercise() {
        int most = 256;
        double[] values = new double[most * ROWS];
        double[] zeros = new double[TileProducts.LEAD + most * TileProducts.SIZE];
        int[] sources = IntStream.range(0, most).map(tile -> COLUMNS * tile).toArray();
        int[] targets = IntStream.range(0, most)
                .map(tile -> tile % 4 == 3 ? COLUMNS * tile : -1)
                .toArray();
        int[] starts = IntStream.range(0, most).map(TiledSubstitution::start).toArray();
        return (products, count) -> products.run(values, zeros, starts, sources, targets, count);
    }

    /** Takes the factors as they now are. */
    void update() {
        count = 0;
        Arrays.setAll(firstColumns, block -> ROWS * block);
        forEachMultiplier((row, column, multiplier) ->
                firstColumns[row / ROWS] = Math.min(firstColumns[row / ROWS], column / COLUMNS * COLUMNS));
        for (int block = 0; block < blocks; block++) {
            firstTiles[block] = addBlock(block, firstColumns[block], ROWS * block);
        }
        forEachMultiplier((row, column, multiplier) ->
                tiles[index(firstTiles[row / ROWS], row, column, firstColumns[row / ROWS])] = multiplier);
        for (int block = 0; block < blocks; block++) {
            invert(firstTiles[block], block + 1 < blocks ? firstTiles[block + 1] : count, true);
        }
        for (int equation = 0; equation < size; equation++) {
            int column = start(firstTiles[places[equation] / ROWS]) + ROWS * (places[equation] % ROWS);
            Lines.scale(tiles, factors.scale(equation), tiles, column, column + ROWS);
        }
        moved = IntStream.range(0, size)
                .filter(k -> !contiguous || places[k] != k)
                .toArray();
        for (int block = blocks - 1; block >= 0; block--) {
            addUpperBlock(block);
        }
        shareRepeats();
    }

    /** On equal elements the factors soon repeat. A block that is like the one before takes that one's tiles, which stay in the cache. */
    private void shareRepeats() {
        for (int before = 0, first = 0, end = 1; end <= count; end++) {
            if (targets[end - 1] >= 0) {
                boolean repeats = Arrays.equals(tiles, start(before), start(first), tiles, start(first), start(end));
                for (int tile = first; tile < end; tile++) {
                    starts[tile] = repeats ? starts[before + tile - first] : start(tile);
                }
                before = first;
                first = end;
            }
        }
    }

    private interface Multiplier {
        void visit(int row, int column, double value);
    }

    /** Later swaps move a row's multipliers with it, so the rows' last places are found from the end. */
    private void forEachMultiplier(Multiplier visitor) {
        Arrays.setAll(places, row -> row);
        for (int column = size - 1; column >= 0; column--) {
            for (int below = 1; below <= factors.depth(column); below++) {
                double value = factors.multiplier(column, below);
                if (value != 0) {
                    visitor.visit(places[column + below], column, value);
                }
            }
            int place = places[column];
            places[column] = places[factors.pivot(column)];
            places[factors.pivot(column)] = place;
        }
    }

    private void addUpperBlock(int block) {
        int from = ROWS * block;
        int to = Math.min(size, from + ROWS);
        int last = from;
        for (int row = from; row < to; row++) {
            last = Math.max(last, factors.lastColumn(row));
        }
        int first = addBlock(block, from + ROWS, last + 1);
        for (int row = from; row < to; row++) {
            for (int column = row; column <= factors.lastColumn(row); column++) {
                tiles[index(first, row, column, from + ROWS)] = factors.upper(row, column);
            }
        }
        invert(first, count, false);
    }

    /** Adds empty tiles for a block's own unknowns and for a range of others, and gives the number of the first. */
    private int addBlock(int block, int from, int to) {
        int first = count;
        for (int column = 0; column < ROWS; column += COLUMNS) {
            addTile(ROWS * block + column);
        }
        for (int column = from; column < to; column += COLUMNS) {
            addTile(column);
        }
        targets[count - 1] = ROWS * block;
        return first;
    }

    private void addTile(int source) {
        if (count == sources.length) {
            int room = Math.max(4 * blocks, count + count / 2);
            starts = new int[room];
            sources = Arrays.copyOf(sources, room);
            targets = Arrays.copyOf(targets, room);
            tiles = Arrays.copyOf(tiles, start(room));
        }
        Arrays.fill(tiles, start(count), start(count + 1), 0);
        sources[count] = source;
        targets[count++] = -1;
    }

    private static int start(int tile) {
        return TileProducts.LEAD + TileProducts.SIZE * tile;
    }

    /** Where an entry lies in a block that begins at a tile, and whose other unknowns begin at a column. */
    private static int index(int firstTile, int row, int column, int others) {
        return start(firstTile)
                + ROWS * (column / ROWS == row / ROWS ? column % ROWS : ROWS + column - others)
                + row % ROWS;
    }

    /** Turns a block's triangle T and its other columns R into the inverse of T, and minus that times R. */
    private void invert(int firstTile, int endTile, boolean lower) {
        int own = start(firstTile);
        System.arraycopy(tiles, own, triangle, 0, triangle.length);
        for (int k = 0; k < triangle.length; k++) {
            tiles[own + k] = k % (ROWS + 1) == 0 ? -1 : 0;
        }
        for (int at = own; at < start(endTile); at += ROWS) {
            if (lower) {
                solveLower(at);
            } else {
                solveUpper(at);
            }
        }
    }

    /** Overwrites a column with minus the solution. The diagonal is 1. */
    private void solveLower(int at) {
        for (int column = 0; column < ROWS; column++) {
            double value = tiles[at + column];
            tiles[at + column] = -value;
            for (int row = column + 1; row < ROWS && value != 0; row++) {
                tiles[at + row] -= triangle[ROWS * column + row] * value;
            }
        }
    }

    /** The same where the diagonal holds the pivots' inverses. */
    private void solveUpper(int at) {
        for (int column = ROWS - 1; column >= 0; column--) {
            double value = tiles[at + column] * triangle[(ROWS + 1) * column];
            tiles[at + column] = -value;
            for (int row = 0; row < column && value != 0; row++) {
                tiles[at + row] -= triangle[ROWS * column + row] * value;
            }
        }
    }

    /** Overwrites the factored rows of the right side with the solution. */
    void solve(double[] values) {
        if (contiguous) {
            System.arraycopy(values, indices[0], work, 0, size);
        }
        for (int equation : moved) {
            work[places[equation]] = values[indices[equation]];
        }
        Arrays.fill(work, size, work.length, 0);
        PRODUCTS.forWork(2L * TileProducts.SIZE * count).run(work, tiles, starts, sources, targets, count);
        if (contiguous) {
            System.arraycopy(work, 0, values, indices[0], size);
        } else {
            for (int k = 0; k < size; k++) {
                values[indices[k]] = work[k];
            }
        }
    }
}
