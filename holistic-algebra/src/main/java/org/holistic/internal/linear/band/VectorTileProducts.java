package org.holistic.internal.linear.band;

import java.util.Locale;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.kernel.jit.SourceCompiler;

/** Generates the products of tiles as Vector API calls, which ordinary source cannot name without a warning at every start. */
final class VectorTileProducts {
    private static final String NAME = "GeneratedTileProducts";

    /** The gaps are the names, the bits in a vector, and the statements that clear the sums, add a tile to them, and store them. */
    @SuppressWarnings("InlineFormatString") // too long to read in place
    private static final String SOURCE = """
        import jdk.incubator.vector.DoubleVector;
        import jdk.incubator.vector.VectorSpecies;
        public final class %1$s implements %2$s {
            private static final VectorSpecies S = DoubleVector.SPECIES_%3$d;
            public void run(double[] values, double[] tiles, int[] starts, int[] sources, int[] targets, int count) {
                for (int first = 0; first < count; ) {
                    first = sum(values, tiles, starts, sources, targets, first);
                }
            }
            private static int sum(double[] values, double[] tiles, int[] starts, int[] sources, int[] targets, int tile) {
                %4$s
                do {
                    int at = starts[tile];
                    int source = sources[tile];
                    %5$s
                } while (targets[tile++] < 0);
                int target = targets[tile - 1];
                %6$s
                return tile;
            }
        }""";

    private VectorTileProducts() {}

    /** The plain form if there are no vectors, or no fused multiply-add. */
    static TileProducts generate() {
        int lanes = Platform.FUSES ? Math.min(TileProducts.ROWS, Platform.lanes()) : 1;
        if (lanes == 1) {
            return new PlainTileProducts();
        }
        StringBuilder starts = new StringBuilder();
        StringBuilder products = new StringBuilder();
        StringBuilder stores = new StringBuilder();
        for (int row = 0; row < TileProducts.ROWS; row += lanes) {
            String sum = "sum" + row;
            starts.append("DoubleVector " + sum + " = DoubleVector.broadcast(S, 0.0);\n");
            for (int column = 0; column < TileProducts.COLUMNS; column++) {
                products.append(sum + " = DoubleVector.fromArray(S, tiles, at + " + (TileProducts.ROWS * column + row)
                        + ").fma(DoubleVector.broadcast(S, values[source + " + column + "]), " + sum + ");\n");
            }
            stores.append(sum + ".intoArray(values, target + " + row + ");\n");
        }
        String parent = TileProducts.class.getName();
        String source = String.format(Locale.ROOT, SOURCE, NAME, parent, Double.SIZE * lanes, starts, products, stores);
        return SourceCompiler.instance(source, NAME, TileProducts.class);
    }
}
