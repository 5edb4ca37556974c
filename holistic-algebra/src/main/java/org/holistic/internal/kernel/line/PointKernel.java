package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.kernel.jit.Tiered;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.polynomial.Smooth;

/**
 * Formulas that read no neighbours, as code. Each row of inputs and of outputs is an array of the caller's, so nothing is copied.
 * Formulas that use x or an element's width must list those among their inputs.
 */
public final class PointKernel {
    /** The most points in a block. In a shorter one the loops' starts and ends cost too much, and a longer one leaves the cache. */
    public static final int BLOCK = 320;

    /** The index of a row's first point. With the array's header, this padding fills a cache line. */
    public static final int FIRST = 6;

    private static final int FIRST_ROW = StepTable.CONSTANT_SLOTS;

    private final Lowering.Lowered lowered;
    private final List<StepTable> arguments = new ArrayList<>();
    private final Tiered<ArrayKernel> forms;
    private final long kernelOperations;
    private long operations;
    private int rows;

    public PointKernel(Stencil stencil) {
        lowered = Lowering.lower(stencil);
        lowered.stages().forEach(stage -> arguments.add(table(stage.argument())));
        StepTable table = table(lowered.outputs());
        Schedule loops = Schedule.of(lowered.outputs(), GeneratedKernels.STEPS_PER_LOOP, lowered.rows());
        rows = Math.max(rows, loops.rows());
        kernelOperations = loops.operations();
        forms = new Tiered<>(
                (arrays, count) -> table.run(arrays, FIRST, FIRST + count),
                () -> GeneratedKernels.onArrays(loops),
                this::exercise,
                BLOCK,
                GeneratedKernels.patience(kernelOperations));
    }

    private StepTable table(Program program) {
        Schedule schedule = StepTable.schedule(program, lowered.rows());
        rows = Math.max(rows, schedule.rows());
        operations += schedule.operations();
        return new StepTable(schedule, load -> FIRST_ROW + load.row(), row -> FIRST_ROW + row);
    }

    private ObjIntConsumer<ArrayKernel> exercise() {
        double[][] arrays = newBlock().arrays;
        return (kernel, count) -> kernel.run(arrays, count);
    }

    /** The number of blocks that so many points take. */
    public static int blocks(int points) {
        return (points + BLOCK - 1) / BLOCK;
    }

    /** How many of those points lie in one of the blocks. */
    public static int pointsIn(int points, int block) {
        return Math.min(BLOCK, points - block * BLOCK);
    }

    /** An array that can serve as a row. Its points make a whole number of vectors. */
    public static double[] newRow() {
        return new double[FIRST + BLOCK];
    }

    /** Rows for so many quantities in so many blocks. */
    public static double[][][] newRows(int quantities, int blocks) {
        return new double[quantities][blocks][FIRST + BLOCK];
    }

    public Block newBlock() {
        return new Block(StepTable.newArrays(FIRST_ROW + rows, FIRST + BLOCK));
    }

    /** The additions and multiplications for one point. */
    public long operations() {
        return operations;
    }

    public KernelChoice running() {
        return !forms.hasSwitched()
                ? KernelChoice.TABLE
                : Platform.hasVectors() ? KernelChoice.VECTOR : KernelChoice.SCALAR;
    }

    /** The rows of some points. It serves one thread. */
    public final class Block {
        final double[][] arrays;

        private Block(double[][] arrays) {
            this.arrays = arrays;
        }

        /** A block that shares every row with this one, until some are replaced. */
        Block sharing() {
            return new Block(arrays.clone());
        }

        public double[] input(int row) {
            return arrays[FIRST_ROW + row];
        }

        public void setInput(int row, double[] values) {
            arrays[FIRST_ROW + row] = values;
        }

        public double[] output(int row) {
            return arrays[FIRST_ROW + lowered.timeRow() + 1 + row];
        }

        public void setOutput(int row, double[] values) {
            arrays[FIRST_ROW + lowered.timeRow() + 1 + row] = values;
        }

        /** Works out the functions of x and the width alone, once those inputs are set, in rows of this block's own. */
        void settle(int count) {
            for (Stage stage : lowered.stages()) {
                for (int part = 0; stage.fixed() && part < (stage.complex() ? 2 : 1); part++) {
                    arrays[FIRST_ROW + stage.row() + part] = newRow();
                }
            }
            runStages(true, count);
        }

        /** Overwrites the outputs at the first so many points. */
        public void run(double time, int count) {
            if (lowered.usesT()) {
                Arrays.fill(arrays[FIRST_ROW + lowered.timeRow()], FIRST, FIRST + count, time);
            }
            runStages(false, count);
            forms.forWork(GeneratedKernels.work(kernelOperations, count)).run(arrays, count);
        }

        private void runStages(boolean fixed, int count) {
            for (int k = 0; k < arguments.size(); k++) {
                Stage stage = lowered.stages().get(k);
                if (stage.fixed() == fixed) {
                    int end = FIRST + (stage.uniform() ? 1 : count);
                    double[] re = arrays[FIRST_ROW + stage.row()];
                    double[] im = stage.complex() ? arrays[FIRST_ROW + stage.row() + 1] : re;
                    arguments.get(k).run(arrays, FIRST, end);
                    if (stage.function() == Smooth.Elementary.EXP && !stage.complex()) {
                        Exponentials.apply(re, arrays[0], FIRST, end);
                    } else {
                        stage.apply(re, im, FIRST, end, 0);
                    }
                    Arrays.fill(re, end, FIRST + count, re[FIRST]);
                    Arrays.fill(im, end, FIRST + count, im[FIRST]);
                }
            }
        }
    }
}
