package org.holistic.internal.kernel.line;

import static java.util.Objects.requireNonNull;
import static org.holistic.internal.kernel.jit.Platform.multiplyAdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * Runs a program one step at a time, each over many points, or five terms of a weighted sum at a time. Its few loops are soon warm,
 * however long the program. Every operand has an array of its own, since the JIT vectorises a loop only if all its arrays share one index.
 */
final class StepTable {
    /** Two arrays are filled with a step's constants, where it has no loop that takes them as they are. A third holds minus zero, which adds nothing. */
    static final int CONSTANT_SLOTS = 3;

    private static final int ZEROS = 2;
    private static final int TERMS = 5;

    /** An operand: one of the arrays, or a constant if the slot is negative. */
    private record Cell(int slot, double constant) {}

    private interface Entry {
        void run(double[][] arrays, int from, int to);
    }

    private record Single(int target, Cell a, Cell b, Cell c) implements Entry {
        boolean isTerm() {
            return a.slot < 0 && b.slot >= 0;
        }

        @Override
        public void run(double[][] arrays, int from, int to) {
            double[] factor = row(b, arrays, 0, from, to);
            if (a.slot >= 0) {
                product(arrays[a.slot], factor, row(c, arrays, 1, from, to), arrays[target], from, to);
            } else if (c.slot >= 0) {
                scaled(a.constant, factor, arrays[c.slot], arrays[target], from, to);
            } else {
                affine(a.constant, factor, c.constant, arrays[target], from, to);
            }
        }
    }

    /** Five terms, of which the last may be minus zero. */
    private static final class Sum implements Entry {
        private final int target;
        private final Cell start;
        private final double[] weights = {1, 1, 1, 1, 1};
        private final int[] slots = {ZEROS, ZEROS, ZEROS, ZEROS, ZEROS};

        Sum(List<Single> terms) {
            target = terms.get(terms.size() - 1).target;
            start = terms.get(0).c;
            for (int k = 0; k < terms.size(); k++) {
                weights[k] = terms.get(k).a.constant;
                slots[k] = terms.get(k).b.slot;
            }
        }

        @Override
        public void run(double[][] arrays, int from, int to) {
            double[] first = row(start, arrays, 1, from, to);
            double[] result = arrays[target];
            double[] a = arrays[slots[0]];
            double[] b = arrays[slots[1]];
            double[] c = arrays[slots[2]];
            double[] d = arrays[slots[3]];
            double[] e = arrays[slots[4]];
            double wa = weights[0];
            double wb = weights[1];
            double wc = weights[2];
            double wd = weights[3];
            double we = weights[4];
            for (int k = from; k < to; k++) {
                double sum = multiplyAdd(wc, c[k], multiplyAdd(wb, b[k], multiplyAdd(wa, a[k], first[k])));
                result[k] = multiplyAdd(we, e[k], multiplyAdd(wd, d[k], sum));
            }
        }
    }

    private final Entry[] entries;

    /** The arrays that a table works in. */
    static double[][] newArrays(int count, int length) {
        double[][] arrays = new double[count][length];
        Arrays.fill(arrays[ZEROS], -0.0);
        return arrays;
    }

    /** The schedule that a table takes. */
    static Schedule schedule(Program program, int firstSpareRow) {
        return Schedule.of(program.withSumsTogether(), 1, firstSpareRow);
    }

    /**
     * For such a schedule.
     *
     * @param read the array that holds a row at an offset
     * @param written the array that a row is stored in
     */
    StepTable(Schedule schedule, ToIntFunction<Program.Load> read, IntUnaryOperator written) {
        List<Single> steps = new ArrayList<>();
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
                steps.add(new Single(written.applyAsInt(row), cells.get(0), cells.get(1), cells.get(2)));
                step = new Program.Step(Program.ONE, new Program.Load(row, 0), Program.ZERO);
            }
        }
        entries = joined(steps).toArray(Entry[]::new);
    }

    /** A term that adds to the one before it in place leaves no other use for that one's result. */
    private static List<Entry> joined(List<Single> steps) {
        List<Entry> entries = new ArrayList<>();
        for (int first = 0, end = 1; first < steps.size(); first = end++) {
            int target = steps.get(first).target;
            while (steps.get(first).isTerm()
                    && end < Math.min(steps.size(), first + TERMS)
                    && addsInPlace(steps.get(end), target)) {
                end++;
            }
            if (end - first > 2) {
                entries.add(new Sum(steps.subList(first, end)));
            } else {
                entries.addAll(steps.subList(first, end));
            }
        }
        return entries;
    }

    private static boolean addsInPlace(Single step, int slot) {
        return step.isTerm() && step.target == slot && step.c.slot == slot && step.b.slot != slot;
    }

    void run(double[][] arrays, int from, int to) {
        for (Entry entry : entries) {
            entry.run(arrays, from, to);
        }
    }

    private static double[] row(Cell cell, double[][] arrays, int spare, int from, int to) {
        if (cell.slot >= 0) {
            return arrays[cell.slot];
        } else if (Double.compare(cell.constant, -0.0) == 0) {
            return arrays[ZEROS];
        }

        Arrays.fill(arrays[spare], from, to, cell.constant);
        return arrays[spare];
    }

    private static void affine(double a, double[] b, double c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = multiplyAdd(a, b[k], c);
        }
    }

    private static void scaled(double a, double[] b, double[] c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = multiplyAdd(a, b[k], c[k]);
        }
    }

    private static void product(double[] a, double[] b, double[] c, double[] result, int from, int to) {
        for (int k = from; k < to; k++) {
            result[k] = multiplyAdd(a[k], b[k], c[k]);
        }
    }
}
