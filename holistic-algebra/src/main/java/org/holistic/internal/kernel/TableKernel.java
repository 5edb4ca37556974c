package org.holistic.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.jit.Platform;

/**
 * Runs a program one step at a time, each over a whole block. Its few loops are soon warm, however long the program. Every
 * operand has an array of its own, since the JIT vectorises a loop only if all its arrays share one index.
 */
final class TableKernel implements Kernel {
    /** An operand: one of the arrays, or a constant if the slot is negative. */
    private record Cell(int slot, double constant) {}

    private record Entry(int target, Cell a, Cell b, Cell c) {}

    /** An array, and the index in the workspace of its point 0. */
    private record Copy(int slot, int index) {}

    /** The first slots are filled with a step's constants, where it has no loop that takes them as they are. */
    private static final int CONSTANT_SLOTS = 2;

    private final Entry[] entries;
    private final List<Copy> inputs = new ArrayList<>();
    private final List<Copy> outputs = new ArrayList<>();
    private final Map<Program.Load, Integer> slots = new HashMap<>();
    private final long operations;
    private final WorkspaceLayout layout;
    private final ThreadLocal<double[][]> arrays;

    TableKernel(Program program, WorkspaceLayout layout, int firstSpareRow) {
        this.layout = layout;
        Schedule schedule = Schedule.of(program, 1, firstSpareRow);
        operations = schedule.operations();
        List<Entry> table = new ArrayList<>();
        for (Schedule.Loop loop : schedule.loops()) {
            Program.Step step = loop.steps().isEmpty()
                    ? new Program.Step(
                            Program.ONE,
                            requireNonNull(loop.stores().get(loop.stores().firstKey())),
                            Program.ZERO)
                    : requireNonNull(loop.steps().get(loop.steps().firstKey()));
            for (int row : loop.stores().keySet()) {
                Program.Load result = new Program.Load(row, 0);
                List<Cell> cells = step.operands().stream().map(this::cell).toList();
                int target = slots.computeIfAbsent(result, unused -> CONSTANT_SLOTS + slots.size());
                table.add(new Entry(target, cells.get(0), cells.get(1), cells.get(2)));
                if (row < firstSpareRow) {
                    outputs.add(new Copy(target, layout.index(row, 0)));
                }
                step = new Program.Step(Program.ONE, result, Program.ZERO);
            }
        }
        entries = table.toArray(Entry[]::new);
        int count = CONSTANT_SLOTS + slots.size();
        arrays = ThreadLocal.withInitial(() -> new double[count][layout.stride()]);
    }

    /** What no step has stored comes from the workspace. */
    private Cell cell(Program.Operand operand) {
        if (!(operand instanceof Program.Load load)) {
            return new Cell(-1, ((Program.Constant) operand).value());
        }
        int free = CONSTANT_SLOTS + slots.size();
        Integer known = slots.putIfAbsent(load, free);
        if (known == null) {
            inputs.add(new Copy(free, layout.index(load.row(), load.offset())));
        }
        return new Cell(known == null ? free : known, 0);
    }

    /** The additions and multiplications for one point. */
    long operations() {
        return operations;
    }

    @Override
    public void run(
            double[] workspace,
            int count,
            double[] next,
            double[] base,
            double a,
            double[] sum,
            double[] partial,
            double b) {
        run(workspace, 0, count);
        for (int row = 0; row < layout.outputRows(); row++) {
            int distance = layout.firstOutput() * layout.stride();
            for (int k = layout.index(row, 0), end = k + count; k < end; k++) {
                double output = workspace[k + distance];
                double stage = Platform.multiplyAdd(output, a, base[k]);
                sum[k] = Platform.multiplyAdd(output, b, partial[k]);
                next[k] = stage;
            }
        }
    }

    void run(double[] workspace, int from, int to) {
        double[][] rows = arrays.get();
        int count = to - from;
        for (int k = 0; k < inputs.size(); k++) {
            System.arraycopy(workspace, inputs.get(k).index + from, rows[inputs.get(k).slot], 0, count);
        }
        for (Entry entry : entries) {
            double[] b = row(entry.b, rows, 0, count);
            double[] c = row(entry.c, rows, 1, count);
            if (entry.a.slot < 0) {
                scaled(entry.a.constant, b, c, rows[entry.target], count);
            } else {
                product(rows[entry.a.slot], b, c, rows[entry.target], count);
            }
        }
        for (int k = 0; k < outputs.size(); k++) {
            System.arraycopy(rows[outputs.get(k).slot], 0, workspace, outputs.get(k).index + from, count);
        }
    }

    private static double[] row(Cell cell, double[][] rows, int spare, int count) {
        if (cell.slot >= 0) {
            return rows[cell.slot];
        }
        Arrays.fill(rows[spare], 0, count, cell.constant);
        return rows[spare];
    }

    private static void scaled(double a, double[] b, double[] c, double[] result, int count) {
        for (int k = 0; k < count; k++) {
            result[k] = Platform.multiplyAdd(a, b[k], c[k]);
        }
    }

    private static void product(double[] a, double[] b, double[] c, double[] result, int count) {
        for (int k = 0; k < count; k++) {
            result[k] = Platform.multiplyAdd(a[k], b[k], c[k]);
        }
    }
}
