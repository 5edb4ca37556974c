package org.holistic.internal.stencil;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Runs a program one step at a time, each over a whole block. Its few loops are soon warm, however long the program. */
final class TableKernel implements Kernel {
    /** An operand: a row of the workspace, or a constant. */
    private record Cell(boolean isRow, int index, double constant) {
        double at(double[] workspace, int point) {
            return isRow ? workspace[index + point] : constant;
        }
    }

    private record Entry(int target, Cell a, Cell b, Cell c) {}

    private final Entry[] entries;
    private final Schedule schedule;
    private final Layout layout;

    TableKernel(Program program, Layout layout, int firstSpareRow) {
        this.layout = layout;
        schedule = Schedule.of(program, 1, firstSpareRow);
        List<Entry> table = new ArrayList<>();
        for (Schedule.Loop loop : schedule.loops()) {
            Program.Step step = loop.steps().isEmpty()
                    ? new Program.Step(
                            Program.ONE,
                            requireNonNull(loop.stores().get(loop.stores().firstKey())),
                            Program.ZERO)
                    : requireNonNull(loop.steps().get(loop.steps().firstKey()));
            for (int row : loop.stores().keySet()) {
                table.add(new Entry(
                        layout.index(row, 0), cell(step.a(), layout), cell(step.b(), layout), cell(step.c(), layout)));
                step = new Program.Step(Program.ONE, new Program.Load(row, 0), Program.ZERO);
            }
        }
        entries = table.toArray(Entry[]::new);
    }

    private static Cell cell(Program.Operand operand, Layout layout) {
        return operand instanceof Program.Load load
                ? new Cell(true, layout.index(load.row(), load.offset()), 0)
                : new Cell(false, 0, ((Program.Constant) operand).value());
    }

    Schedule schedule() {
        return schedule;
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
                double stage = multiplyAdd(output, a, base[k]);
                sum[k] = multiplyAdd(output, b, partial[k]);
                next[k] = stage;
            }
        }
    }

    void run(double[] workspace, int from, int to) {
        for (Entry entry : entries) {
            if (!entry.b.isRow || !entry.c.isRow) {
                general(entry, workspace, from, to);
            } else if (!entry.a.isRow) {
                scaled(entry, workspace, from, to);
            } else {
                rows(entry, workspace, from, to);
            }
        }
    }

    private static void scaled(Entry entry, double[] w, int from, int to) {
        double a = entry.a.constant;
        int b = entry.b.index;
        int c = entry.c.index;
        for (int k = from; k < to; k++) {
            w[entry.target + k] = multiplyAdd(a, w[b + k], w[c + k]);
        }
    }

    private static void rows(Entry entry, double[] w, int from, int to) {
        int a = entry.a.index;
        int b = entry.b.index;
        int c = entry.c.index;
        for (int k = from; k < to; k++) {
            w[entry.target + k] = multiplyAdd(w[a + k], w[b + k], w[c + k]);
        }
    }

    private static void general(Entry entry, double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            w[entry.target + k] = multiplyAdd(entry.a.at(w, k), entry.b.at(w, k), entry.c.at(w, k));
        }
    }

    private static double multiplyAdd(double a, double b, double c) {
        return Platform.FUSES ? Math.fma(a, b, c) : a * b + c;
    }
}
