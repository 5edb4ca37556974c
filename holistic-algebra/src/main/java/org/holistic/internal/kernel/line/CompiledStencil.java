package org.holistic.internal.kernel.line;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.scheme.Stencil;

/** A stencil as code. It is independent of the number of grid points. */
public final class CompiledStencil {
    final Stencil stencil;
    final Lowering.Lowered lowered;
    final WorkspaceLayout layout;
    private final List<TableKernel> stageKernels;
    final Kernel kernel;
    final int workspaceSize;

    private final KernelChoice choice;
    private final long operations;

    public CompiledStencil(Stencil stencil, KernelChoice choice) {
        this.choice = choice;
        this.stencil = stencil;
        lowered = Lowering.lower(stencil);
        layout = WorkspaceLayout.of(lowered);
        stageKernels = lowered.stages().stream()
                .map(stage -> new TableKernel(stage.argument(), layout, lowered.rows()))
                .toList();
        TableKernel table = new TableKernel(lowered.outputs(), layout, lowered.rows());
        Schedule loops = Schedule.of(lowered.outputs(), GeneratedKernels.STEPS_PER_LOOP, lowered.rows());
        operations = table.operations()
                + stageKernels.stream().mapToLong(TableKernel::operations).sum();
        workspaceSize = layout.size(loops.rows());
        Supplier<Kernel> generator = () ->
                GeneratedKernels.onWorkspace(loops, layout, choice != KernelChoice.SCALAR && Platform.hasVectors());
        kernel = switch (choice) {
            case AUTO -> new TieredKernel(table, generator, workspaceSize, layout.block());
            case TABLE -> table;
            case SCALAR, VECTOR -> generator.get();
        };
    }

    public Stencil stencil() {
        return stencil;
    }

    public StencilOperator on(Mesh mesh) {
        return new StencilOperator(this, mesh);
    }

    /** Fills the rows of a loaded workspace that the kernel reads besides its inputs: the time, and the functions. */
    void prepare(double[] workspace, double time, int count) {
        if (lowered.usesT()) {
            int row = lowered.timeRow();
            Arrays.fill(workspace, layout.index(row, -radius()), layout.index(row, count + radius()), time);
        }
        if (!stageKernels.isEmpty()) {
            runStages(workspace, false, count);
        }
    }

    void runStages(double[] workspace, boolean fixed, int count) {
        for (int k = 0; k < lowered.stages().size(); k++) {
            Stage stage = lowered.stages().get(k);
            if (stage.fixed() == fixed) {
                int from = stage.reach() - layout.radius();
                int end = count - from;
                int to = stage.uniform() ? from + 1 : end;
                stageKernels.get(k).run(workspace, from, to);
                stage.apply(
                        workspace,
                        workspace,
                        layout.index(stage.row(), from),
                        layout.index(stage.row(), to),
                        layout.stride());
                for (int row = stage.row(); row <= stage.row() + (stage.complex() ? 1 : 0); row++) {
                    Arrays.fill(
                            workspace,
                            layout.index(row, to),
                            layout.index(row, end),
                            workspace[layout.index(row, from)]);
                }
            }
        }
    }

    /** How many points away the furthest input of an output lies. */
    public int radius() {
        return lowered.radius();
    }

    /** The additions and multiplications for one point. */
    public long operations() {
        return operations;
    }

    /** What they would be without factoring. */
    public long plainOperations() {
        return lowered.plainOperations();
    }

    /** The kind of code that runs now. */
    public KernelChoice running() {
        if (choice == KernelChoice.TABLE || (kernel instanceof TieredKernel tiered && !tiered.hasSwitched())) {
            return KernelChoice.TABLE;
        }
        return choice != KernelChoice.SCALAR && Platform.hasVectors() ? KernelChoice.VECTOR : KernelChoice.SCALAR;
    }
}
