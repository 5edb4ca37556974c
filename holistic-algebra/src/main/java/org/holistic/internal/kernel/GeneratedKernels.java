package org.holistic.internal.kernel;

import java.util.List;
import java.util.stream.IntStream;
import org.holistic.internal.jit.SourceCompiler;

/** Compiles a schedule to classes. */
final class GeneratedKernels {
    /** In a longer loop the JIT stops inlining, and every vector becomes an object. */
    static final int STEPS_PER_LOOP = 44;

    /** Keeps a class's constants well within the class file's limit. */
    private static final int LOOPS_PER_CLASS = 100;

    private GeneratedKernels() {}

    static Kernel compile(Schedule schedule, WorkspaceLayout layout, boolean vector) {
        List<Schedule.Loop> loops = schedule.loops();
        Kernel[] parts = IntStream.iterate(0, from -> from < loops.size(), from -> from + LOOPS_PER_CLASS)
                .mapToObj(from -> loops.subList(from, Math.min(loops.size(), from + LOOPS_PER_CLASS)))
                .map(some -> SourceCompiler.instance(
                        KernelSource.of(some, layout, vector), KernelSource.CLASS_NAME, Kernel.class))
                .toArray(Kernel[]::new);
        return parts.length == 1
                ? parts[0]
                : (workspace, count, next, base, a, sum, partial, b) -> {
                    for (Kernel part : parts) {
                        part.run(workspace, count, next, base, a, sum, partial, b);
                    }
                };
    }
}
