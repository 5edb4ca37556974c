package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.kernel.jit.Platform;

/**
 * Runs a {@link StepTable} on a workspace, whose rows it copies in and out.
 */
final class TableKernel implements Kernel {

    /** An array, and the index in the workspace of its point 0. */
    private record Copy(int slot, int index) {}

    private final StepTable steps;
    private final List<Copy> inputs = new ArrayList<>();
    private final List<Copy> outputs = new ArrayList<>();
    private final Map<Program.Load, Integer> slots = new HashMap<>();
    private final long operations;
    private final WorkspaceLayout layout;
    private final ThreadLocal<double[][]> arrays;

    TableKernel(Program program, WorkspaceLayout layout, int firstSpareRow) {
        this.layout = layout;
        Schedule schedule = StepTable.schedule(program, firstSpareRow);
        operations = schedule.operations();
        steps = new StepTable(schedule, this::read, row -> written(row, row < firstSpareRow));
        int count = freeSlot();
        arrays = ThreadLocal.withInitial(() -> StepTable.newArrays(count, layout.stride()));
    }

    private int freeSlot() {
        return StepTable.CONSTANT_SLOTS + slots.size();
    }

    /** What no step has stored comes from the workspace. */
    private int read(Program.Load load) {
        return slots.computeIfAbsent(load, unused -> {
            inputs.add(new Copy(freeSlot(), layout.index(load.row(), load.offset())));
            return freeSlot();
        });
    }

    private int written(int row, boolean isOutput) {
        int slot = slots.computeIfAbsent(new Program.Load(row, 0), unused -> freeSlot());
        if (isOutput) {
            outputs.add(new Copy(slot, layout.index(row, 0)));
        }
        return slot;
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
        steps.run(rows, 0, count);
        for (int k = 0; k < outputs.size(); k++) {
            System.arraycopy(rows[outputs.get(k).slot], 0, workspace, outputs.get(k).index + from, count);
        }
    }
}
