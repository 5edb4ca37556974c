package org.holistic.internal.kernel.line;

import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.holistic.internal.kernel.jit.Tiered;

/** Runs the table kernel until a generated one is warm and faster. */
final class TieredKernel implements Kernel {

    private final Tiered<Kernel> forms;
    private final long operations;

    TieredKernel(TableKernel table, Supplier<Kernel> generator, int workspaceSize, int block) {
        operations = table.operations();
        forms = new Tiered<>(
                table, generator, () -> exercise(workspaceSize), block, GeneratedKernels.patience(operations));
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
        forms.forWork(GeneratedKernels.work(operations, count)).run(workspace, count, next, base, a, sum, partial, b);
    }
}
