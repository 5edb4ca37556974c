package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.kernel.jit.Platform;

/** Compiles a schedule to classes, and says when that pays. */
final class GeneratedKernels {
    /** In a longer loop the JIT stops inlining, and every vector becomes an object. */
    static final int STEPS_PER_LOOP = 44;

    /** Keeps a class's constants well within the class file's limit. */
    private static final int LOOPS_PER_CLASS = 100;

    /** Starting the compilers costs what this many of a table's operations do: about 0.15 s. */
    private static final long START_OF_COMPILERS = 1_000_000_000;

    /** Compiling a program costs what running its table at this many points does. */
    private static final long POINTS_TO_REPAY = 4_000_000;

    /** A call costs a table as much as this many more points. */
    private static final int CALL = 48;

    private GeneratedKernels() {}

    /** The work that a table of so many operations does before its program is compiled. */
    static long patience(long operations) {
        return START_OF_COMPILERS + POINTS_TO_REPAY * operations;
    }

    /** The work of one call of such a table. */
    static long work(long operations, int points) {
        return (operations + 1) * (points + CALL);
    }

    static Kernel onWorkspace(Schedule schedule, WorkspaceLayout layout, boolean vector) {
        Kernel[] parts = classes(schedule)
                .map(loops -> new KernelSource(layout, vector).compile(loops, Kernel.class))
                .toArray(Kernel[]::new);
        return parts.length == 1
                ? parts[0]
                : (workspace, count, next, base, a, sum, partial, b) -> {
                    for (Kernel part : parts) {
                        part.run(workspace, count, next, base, a, sum, partial, b);
                    }
                };
    }

    static ArrayKernel onArrays(Schedule schedule) {
        ArrayKernel[] parts = classes(schedule)
                .map(loops -> new ArrayKernelSource(Platform.hasVectors()).compile(loops, ArrayKernel.class))
                .toArray(ArrayKernel[]::new);
        return (arrays, count) -> {
            for (ArrayKernel part : parts) {
                part.run(arrays, count);
            }
        };
    }

    private static Stream<List<Schedule.Loop>> classes(Schedule schedule) {
        List<Schedule.Loop> loops = schedule.loops();
        return IntStream.iterate(0, from -> from < loops.size(), from -> from + LOOPS_PER_CLASS)
                .mapToObj(from -> loops.subList(from, Math.min(loops.size(), from + LOOPS_PER_CLASS)));
    }
}
