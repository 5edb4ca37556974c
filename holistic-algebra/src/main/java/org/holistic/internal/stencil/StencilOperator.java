package org.holistic.internal.stencil;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A compiled stencil on a periodic grid. Arrays hold one row after another, with no halo: each block is copied into a
 * workspace together with its neighbours. An operator serves one thread.
 */
public final class StencilOperator {
    private final CompiledStencil code;
    private final Lowering.Lowered lowered;
    private final Layout layout;
    private final int points;
    private final double[] workspace;

    /** The workspace rows that depend on x alone, and their values on the whole grid. */
    private final int[] fixedRows;

    private final double[] fixedValues;

    StencilOperator(CompiledStencil code, double[] x) {
        this.code = code;
        lowered = code.lowered;
        layout = code.layout;
        points = x.length;
        workspace = new double[code.workspaceSize];
        IntStream stageRows = lowered.stages().stream()
                .filter(Stage::fixed)
                .flatMapToInt(stage -> IntStream.range(stage.row(), stage.row() + (stage.complex() ? 2 : 1)));
        fixedRows = lowered.usesX()
                ? IntStream.concat(IntStream.of(lowered.inputRows()), stageRows).toArray()
                : new int[0];
        fixedValues = new double[Math.multiplyExact(fixedRows.length, points)];
        for (int start = 0; start < points && lowered.usesX(); start += Layout.BLOCK) {
            int count = Math.min(Layout.BLOCK, points - start);
            load(x, 0, lowered.inputRows(), start, count);
            runStages(true, count);
            for (int k = 0; k < fixedRows.length; k++) {
                System.arraycopy(workspace, layout.index(fixedRows[k], 0), fixedValues, k * points + start, count);
            }
        }
    }

    public CompiledStencil code() {
        return code;
    }

    public int points() {
        return points;
    }

    public int outputRows() {
        return lowered.outputRows();
    }

    /** Overwrites the output, which must not be the input. */
    public void apply(double time, double[] input, double[] output) {
        int timeRow = lowered.inputRows() + 1;
        int radius = layout.radius();
        for (int start = 0; start < points; start += Layout.BLOCK) {
            int count = Math.min(Layout.BLOCK, points - start);
            for (int row = 0; row < lowered.inputRows(); row++) {
                load(input, row * points, row, start, count);
            }
            for (int k = 0; k < fixedRows.length; k++) {
                load(fixedValues, k * points, fixedRows[k], start, count);
            }
            if (lowered.usesT()) {
                Arrays.fill(workspace, layout.index(timeRow, -radius), layout.index(timeRow, count + radius), time);
            }
            runStages(false, count);
            code.kernel.run(workspace, count);
            for (int row = 0; row < lowered.outputRows(); row++) {
                System.arraycopy(workspace, layout.index(timeRow + 1 + row, 0), output, row * points + start, count);
            }
        }
    }

    /** Copies a block and its neighbours, wrapping around the grid as often as the stencil's width needs. */
    private void load(double[] source, int sourceRowStart, int row, int start, int count) {
        int target = layout.index(row, -layout.radius());
        int from = start >= layout.radius() ? start - layout.radius() : Math.floorMod(start - layout.radius(), points);
        for (int left = count + 2 * layout.radius(); left > 0; from = 0) {
            int length = Math.min(left, points - from);
            System.arraycopy(source, sourceRowStart + from, workspace, target, length);
            target += length;
            left -= length;
        }
    }

    private void runStages(boolean fixed, int count) {
        for (int k = 0; k < lowered.stages().size(); k++) {
            Stage stage = lowered.stages().get(k);
            if (stage.fixed() == fixed) {
                int from = stage.reach() - layout.radius();
                int end = count - from;
                int to = stage.uniform() ? from + 1 : end;
                code.stageKernels.get(k).run(workspace, from, to);
                stage.apply(workspace, layout.index(stage.row(), from), layout.index(stage.row(), to), layout.stride());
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
}
