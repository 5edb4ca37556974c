package org.holistic.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.holistic.internal.jit.Platform;

/**
 * Runs a program one step at a time, each over many points. Its few loops are soon warm, however long the program. Every operand has
 * an array of its own, since the JIT vectorises a loop only if all its arrays share one index.
 */
final class StepTable {
    /** The first arrays are filled with a step's constants, where it has no loop that takes them as they are. */
    static final int CONSTANT_SLOTS = 2;

    /** An operand: one of the arrays, or a constant if the slot is negative. */
    private record Cell(int slot, double constant) {}

    private record Entry(int target, Cell a, Cell b, Cell c) {}

    private final Entry[] entries;

    /**
     * The schedule has one step in each loop.
     *
     * @param read the array that holds a row at an offset
     * @param written the array that a row is stored in
     */
    StepTable(Schedule schedule, ToIntFunction<Program.Load> read, IntUnaryOperator written) {
        List<Entry> table = new ArrayList<>();
        for (Schedule.Loop loop : schedule.loops()) {
            Program.Step step = loop.steps().isEmpty()
                    ? new Program.Step(
                            Program.ONE,
                            requireNonNull(loop.stores().get(loop.stores().firstKey())),
                            Program.ZERO)
                    : requireNonNull(loop.steps().get(loop.steps().firstKey()));
            for (int row : loop.stores().keySet()) {
                List<Cell> cells = step.operands().stream()
                        .map(operand -> operand instanceof Program.Load load
                                ? new Cell(read.applyAsInt(load), 0)
                                : new Cell(-1, ((Program.Constant) operand).value()))
                        .toList();
                table.add(new Entry(written.applyAsInt(row), cells.get(0), cells.get(1), cells.get(2)));
                step = new Program.Step(Program.ONE, new Program.Load(row, 0), Program.ZERO);
            }
        }
        entries = table.toArray(Entry[]::new);
    }

    void run(double[][] arrays, int from, int to) {
        for (Entry entry : entries) {
            double[] b = row(entry.b, arrays, 0, from, to);
            double[] result = arrays[entry.target];
            if (entry.a.slot >= 0) {
                product(arrays[entry.a.slot], b, row(entry.c, arrays, 1, from, to), result, from, to);
            } else if (entry.c.slot >= 0) {
                scaled(entry.a.constant, b, arrays[entry.c.slot], result, from, to);
            } else {
                affine(entry.a.constant, b, entry.c.constant, result, from, to);
            }
        }
    }

    private static double[] row(Cell cell, double[][] arrays, int spare, int from, int to) {
        if (cell.slot >= 0) {
            return arrays[cell.slot];
        }
        Arrays.fill(arrays[spare], from, to, cell.constant);
        return arrays[spare];
    }

    private static void affine(double a, double[] b, double c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = Platform.multiplyAdd(a, b[k], c);
        }
    }

    private static void scaled(double a, double[] b, double[] c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = Platform.multiplyAdd(a, b[k], c[k]);
        }
    }

    private static void product(double[] a, double[] b, double[] c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = Platform.multiplyAdd(a[k], b[k], c[k]);
        }
    }
}
