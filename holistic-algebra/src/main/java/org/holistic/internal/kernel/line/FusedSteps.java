package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Classical Runge-Kutta steps on a ring, with all four stages run on one block while it is in the cache. A block carries
 * enough neighbours for that, and computes them again, so a point sees the same operations however the ring is cut,
 * and the result does not depend on the number of threads.
 */
public final class FusedSteps {
    /** With fewer operations in a stage than this, waking a thread costs more than it saves. */
    private static final long WORK_FOR_A_THREAD = 1_500_000;

    private final StencilOperator operator;
    private final CompiledStencil code;
    private final WorkspaceLayout layout;
    private final int points;
    private final int rows;
    private final int radius;
    /** The steps taken each time a block is loaded: two if the wider halo costs less than loading it again. */
    private final int depth;

    private final List<ThreadRange> ranges;

    /** The operator must be one that {@link #suits}. */
    public FusedSteps(StencilOperator operator, int mostThreads) {
        this.operator = operator;
        code = operator.code();
        layout = code.layout;
        points = operator.points();
        rows = operator.outputRows();
        radius = layout.radius();
        depth = 200 * radius <= layout.block() ? 2 : 1;
        long worthwhile = Math.min(points / layout.block(), points * code.operations() / WORK_FOR_A_THREAD);
        int count = (int) Math.max(1, Math.min(mostThreads, worthwhile));
        IntUnaryOperator start = k -> (int) ((long) k * points / count);
        ranges = IntStream.range(0, count)
                .mapToObj(k -> new ThreadRange(start.applyAsInt(k), start.applyAsInt(k + 1)))
                .toList();
    }

    /**
     * Whether steps can be fused. Not with walls, whose ghosts change at each stage, nor if a wide stencil would repeat
     * much work.
     */
    public static boolean suits(StencilOperator operator) {
        WorkspaceLayout layout = operator.code().layout;
        return operator.isPeriodic() && 24 * layout.radius() <= layout.block() && operator.points() >= layout.radius();
    }

    /** Takes the steps that begin at the times {@code origin + n h}, for n from the first up to the end. */
    public void advance(double[] state, double origin, double h, long first, long end) {
        if (points <= layout.block()) {
            ranges.get(0).advanceWhole(state, origin, h, first, end);
            return;
        }
        for (long step = first; step < end; step += depth) {
            long begin = step;
            long stop = Math.min(end, step + depth);
            for (int k = 0; k < ranges.size(); k++) {
                ranges.get(k).halo.capture(state);
            }
            if (ranges.size() == 1) {
                ranges.get(0).advanceBlocks(state, origin, h, begin, stop);
            } else {
                ranges.parallelStream().forEach(range -> range.advanceBlocks(state, origin, h, begin, stop));
            }
        }
    }

    /** One thread's range of the ring, and its workspaces. */
    private final class ThreadRange {
        private final int from;
        private final int to;
        private final Halo halo;
        private final double[] base = new double[code.workspaceSize];
        private final double[] odd = new double[code.workspaceSize];
        private final double[] even = new double[code.workspaceSize];
        private final double[] sum = new double[layout.size(rows)];

        ThreadRange(int from, int to) {
            this.from = from;
            this.to = to;
            halo = new Halo(rows, points, from, to, 4 * depth * radius);
        }

        /** A ring that fits one block stays in the workspace from step to step. */
        void advanceWhole(double[] state, double origin, double h, long first, long end) {
            halo.load(state, 0, points, base, layout, 0);
            loadFixed(0, points);
            for (long step = first; step < end; step++) {
                stages(origin + (double) step * h, h, points, base, true);
            }
            store(base, 0, points, state, 0);
        }

        /** A block is written back only once the next has read the old values that they share. */
        void advanceBlocks(double[] state, double origin, double h, long first, long end) {
            int overlap = (4 * depth - 1) * radius;
            int most = layout.block() - 2 * overlap;
            int blocks = (to - from + most - 1) / most;
            int each = Math.min(most, ((to - from + blocks - 1) / blocks + 2 * overlap + 7) / 8 * 8 - 2 * overlap);
            int waiting = 0;
            for (int start = from; start < to; start += each) {
                int count = Math.min(each, to - start);
                halo.load(state, start - overlap - radius, count + 2 * (overlap + radius), base, layout, -radius);
                store(sum, overlap, waiting, state, start - waiting);
                loadFixed(start - overlap, count + 2 * overlap);
                for (long step = first; step < end; step++) {
                    stages(origin + (double) step * h, h, count + 2 * overlap, step == end - 1 ? sum : base, false);
                }
                waiting = count;
            }
            store(sum, overlap, waiting, state, to - waiting);
        }

        private void loadFixed(int start, int count) {
            operator.fixed.load(base, start, count);
            operator.fixed.load(odd, start, count);
            operator.fixed.load(even, start, count);
        }

        private void store(double[] workspace, int first, int count, double[] state, int start) {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(workspace, layout.index(row, first), state, row * points + start, count);
            }
        }

        private void stages(double time, double h, int count, double[] result, boolean wraps) {
            prepare(base, time, count, wraps);
            code.kernel.run(base, count, odd, base, h / 2, sum, base, h / 6);
            prepare(odd, time + h / 2, count, wraps);
            code.kernel.run(odd, count, even, base, h / 2, sum, sum, h / 3);
            prepare(even, time + h / 2, count, wraps);
            code.kernel.run(even, count, odd, base, h, sum, sum, h / 3);
            prepare(odd, time + h, count, wraps);
            code.kernel.run(odd, count, even, sum, 0, result, sum, h / 6);
        }

        private void prepare(double[] workspace, double time, int count, boolean wraps) {
            for (int row = 0; wraps && row < rows; row++) {
                int first = layout.index(row, 0);
                for (int k = 0; k < radius; k++) {
                    workspace[first - 1 - k] = workspace[first + count - 1 - k];
                    workspace[first + count + k] = workspace[first + k];
                }
            }
            code.prepare(workspace, time, count);
        }
    }
}
