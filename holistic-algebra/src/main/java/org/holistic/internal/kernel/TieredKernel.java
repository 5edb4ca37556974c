package org.holistic.internal.kernel;

import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.holistic.internal.jit.Tiered;

/** Runs the table kernel until a generated one is warm and faster. */
final class TieredKernel implements Kernel {
    /** Starting the compilers costs what this many of the table's operations do: about 0.15 s. */
    private static final long START_OF_COMPILERS = 1_000_000_000;

    /** Compiling a kernel costs what running it at this many points does. */
    private static final long POINTS_TO_REPAY = 4_000_000;

    /** A call costs the table as much as this many more points. */
    private static final int CALL = 48;

    private final Tiered<Kernel> forms;
    private final long operations;

    TieredKernel(TableKernel table, Supplier<Kernel> generator, int workspaceSize, int block) {
        operations = table.operations() + 1;
        forms = new Tiered<>(
                table,
                generator,
                () -> exercise(workspaceSize),
                block,
                START_OF_COMPILERS + POINTS_TO_REPAY * operations);
    }

    private static ObjIntConsumer<Kernel> exercise(int workspaceSize) {
        double[] workspace = new double[workspaceSize];
        double[] result = new double[workspaceSize];
        return (kernel, points) -> kernel.run(workspace, points, result, workspace, 1, result, workspace, 1);
    }

    boolean hasSwitched() {
        return forms.hasSwitched();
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
        forms.forWork(operations * (count + CALL)).run(workspace, count, next, base, a, sum, partial, b);
    }
}
