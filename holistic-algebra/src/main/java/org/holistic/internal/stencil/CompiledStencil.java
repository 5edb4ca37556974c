package org.holistic.internal.stencil;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A stencil as code. It is independent of the number of grid points. */
public final class CompiledStencil {
    final Lowering.Lowered lowered;
    final Layout layout;
    final List<TableKernel> stageKernels;
    final Kernel kernel;
    final int workspaceSize;

    private final KernelChoice choice;
    private final long operations;

    public CompiledStencil(Stencil stencil, KernelChoice choice) {
        this.choice = choice;
        lowered = Lowering.lower(stencil);
        layout = new Layout(lowered.radius());
        stageKernels = lowered.stages().stream()
                .map(stage -> new TableKernel(stage.argument(), layout, lowered.rows()))
                .toList();
        TableKernel table = new TableKernel(lowered.outputs(), layout, lowered.rows());
        Schedule loops = Schedule.of(lowered.outputs(), GeneratedKernels.STEPS_PER_LOOP, lowered.rows());
        List<Schedule> tables = Stream.concat(stageKernels.stream(), Stream.of(table))
                .map(TableKernel::schedule)
                .toList();
        operations = tables.stream().mapToLong(Schedule::operations).sum();
        workspaceSize = layout.size(tables.stream().mapToInt(Schedule::rows).reduce(loops.rows(), Math::max));
        Supplier<Kernel> generator =
                () -> GeneratedKernels.compile(loops, layout, choice != KernelChoice.SCALAR && Platform.hasVectors());
        kernel = switch (choice) {
            case AUTO -> new TieredKernel(table, generator, workspaceSize);
            case TABLE -> table;
            case SCALAR, VECTOR -> generator.get();
        };
    }

    /** The stencil on a periodic grid with these points. */
    public StencilOperator on(double[] points) {
        return new StencilOperator(this, points);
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
