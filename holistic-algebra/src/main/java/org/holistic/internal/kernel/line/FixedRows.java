package org.holistic.internal.kernel.line;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The rows of a workspace that never change: places, widths, and functions of those. They are found once for a mesh. */
final class FixedRows {
    /** The furthest that an abbreviated coefficient reads from its own element. */
    private static final int NAME_REACH = 64;

    private final CompiledStencil code;
    private final int pad;
    private final SortedMap<Integer, double[]> values = new TreeMap<>();
    private final int[] rows;
    private final double[][] arrays;

    FixedRows(CompiledStencil code, Mesh mesh) {
        this.code = code;
        WorkspaceLayout layout = code.layout;
        pad = 9 * layout.radius() + NAME_REACH;
        int length = mesh.elements() + 2 * pad;
        Map<Symbol, double[]> known = new HashMap<>();
        code.lowered.given().forEach((symbol, row) -> values.put(row, valuesOf(symbol, mesh, length, known)));
        List<Integer> computed = code.lowered.stages().stream()
                .filter(Stage::fixed)
                .flatMap(stage -> IntStream.range(stage.row(), stage.row() + (stage.complex() ? 2 : 1))
                        .boxed())
                .toList();
        computed.forEach(row -> values.put(row, new double[length]));
        rows = values.keySet().stream().mapToInt(Integer::intValue).toArray();
        arrays = values.values().toArray(double[][]::new);
        double[] workspace = new double[computed.isEmpty() ? 0 : code.workspaceSize];
        int end = mesh.elements() + pad - layout.radius();
        for (int start = layout.radius() - pad; start < end && !computed.isEmpty(); start += layout.block()) {
            int count = Math.min(layout.block(), end - start);
            load(workspace, start, count);
            code.runStages(workspace, true, count);
            for (int row : computed) {
                System.arraycopy(workspace, layout.index(row, 0), requireNonNull(values.get(row)), pad + start, count);
            }
        }
    }

    private double[] valuesOf(Symbol symbol, Mesh mesh, int length, Map<Symbol, double[]> known) {
        double[] found = known.get(symbol);
        if (found != null) {
            return found;
        }
        double[] sum = new double[length];
        if (symbol instanceof Symbol.Abbreviation name) {
            double[] product = new double[length];
            for (Polynomial.Term term : name.definition().terms()) {
                Arrays.fill(product, term.coefficient().doubleValue());
                for (Monomial.Factor factor : term.monomial().factors()) {
                    multiply(product, valuesOf(factor.symbol(), mesh, length, known), factor);
                }
                Arrays.setAll(sum, k -> sum[k] + product[k]);
            }
        } else {
            Arrays.setAll(sum, k -> symbol == Symbol.Own.X ? mesh.centre(k - pad) : mesh.width(k - pad));
        }
        known.put(symbol, sum);
        return sum;
    }

    private static void multiply(double[] product, double[] base, Monomial.Factor factor) {
        int offset = factor.variable().offset();
        for (int n = 0; n < Math.abs(factor.power()); n++) {
            for (int k = Math.max(0, -offset); k < product.length - Math.max(0, offset); k++) {
                product[k] = factor.power() > 0 ? product[k] * base[k + offset] : product[k] / base[k + offset];
            }
        }
    }

    /** Copies a block that begins at a point, and its margins, into a workspace. */
    void load(double[] workspace, int start, int count) {
        int radius = code.layout.radius();
        for (int k = 0; k < rows.length; k++) {
            System.arraycopy(
                    arrays[k],
                    pad + start - radius,
                    workspace,
                    code.layout.index(rows[k], -radius),
                    count + 2 * radius);
        }
    }
}
