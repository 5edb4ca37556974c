package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A kernel for some pieces of a rule, in blocks that share all their rows but those that never change. */
final class PieceBlocks {
    private final PointKernel kernel;
    private final PointKernel.Block[] blocks;
    private final int count;

    /**
     * The formulas may use x and the width, which are those of a piece.
     *
     * @param inputs all others, in the order of their rows
     * @param tables for each input that never changes, its value in a piece
     */
    PieceBlocks(
            List<Stencil.Output> formulas,
            List<? extends Symbol> inputs,
            Map<Symbol, IntToDoubleFunction> tables,
            Constants constants,
            Quadrature rule,
            int[] pieces) {
        count = pieces.length;
        List<Symbol> symbols = new ArrayList<>(inputs);
        Map<Symbol, IntToDoubleFunction> fixed = new HashMap<>(tables);
        if (formulas.stream().anyMatch(formula -> formula.value().mentions(Symbol.Own.X::equals))) {
            symbols.addAll(List.of(Symbol.Own.X, Symbol.Own.WIDTH));
            fixed.put(Symbol.Own.X, rule::centre);
            fixed.put(Symbol.Own.WIDTH, rule::span);
        }
        kernel = new PointKernel(new Stencil(symbols, formulas, constants));
        PointKernel.Block shared = kernel.newBlock();
        blocks = new PointKernel.Block[PointKernel.blocks(count)];
        for (int number = 0; number < blocks.length; number++) {
            blocks[number] = shared.sharing();
            fill(
                    blocks[number],
                    symbols,
                    fixed,
                    Arrays.copyOfRange(pieces, first(number), first(number) + size(number)));
        }
    }

    /** A table keeps only its last piece, so the pieces are the outer loop. */
    private static void fill(
            PointKernel.Block block, List<Symbol> symbols, Map<Symbol, IntToDoubleFunction> fixed, int[] pieces) {
        List<IntToDoubleFunction> values = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        int row = 0;
        for (Symbol symbol : symbols) {
            if (fixed.containsKey(symbol)) {
                values.add(fixed.get(symbol));
                rows.add(PointKernel.newRow());
                block.setInput(row, rows.get(rows.size() - 1));
            }
            row += StateLayout.rows(symbol);
        }
        for (int k = 0; k < pieces.length; k++) {
            for (int input = 0; input < rows.size(); input++) {
                rows.get(input)[PointKernel.FIRST + k] = values.get(input).applyAsDouble(pieces[k]);
            }
        }
        block.settle(pieces.length);
    }

    PointKernel kernel() {
        return kernel;
    }

    int blocks() {
        return blocks.length;
    }

    PointKernel.Block block(int number) {
        return blocks[number];
    }

    /** How many of the pieces come before a block. */
    int first(int number) {
        return number * PointKernel.BLOCK;
    }

    int size(int number) {
        return PointKernel.pointsIn(count, number);
    }
}
