package org.holistic.internal.kernel.line;

import org.holistic.internal.grid.Mesh;

/**
 * A compiled stencil on a mesh. Arrays hold one row after another, with no halo: each block is copied into a workspace
 * together with its neighbours. An operator serves one thread.
 */
public final class StencilOperator {
    final FixedRows fixed;
    private final CompiledStencil code;
    private final WorkspaceLayout layout;
    private final int points;
    private final int reach;
    private final Halo halo;
    private final WallOperator[] walls;
    private final double[] workspace;
    private final double[] zeros;
    private final double[] result;

    StencilOperator(CompiledStencil code, Mesh mesh) {
        this.code = code;
        layout = code.layout;
        points = mesh.elements();
        fixed = new FixedRows(code, mesh);
        halo = new Halo(code.lowered.inputRows(), points, 0, points, layout.radius());
        walls = code.stencil.walls().stream()
                .map(wall -> new WallOperator(wall, code.stencil, mesh))
                .toArray(WallOperator[]::new);
        reach = code.stencil.walls().stream().mapToInt(wall -> wall.depth() - 1).reduce(layout.radius(), Math::max);
        workspace = new double[code.workspaceSize];
        zeros = new double[layout.size(outputRows())];
        result = new double[zeros.length];
    }

    public CompiledStencil code() {
        return code;
    }

    public int points() {
        return points;
    }

    public int outputRows() {
        return layout.outputRows();
    }

    public boolean isPeriodic() {
        return walls.length == 0;
    }

    /** How many points away the furthest input of an output lies, through the walls' rules too. */
    public int reach() {
        return reach;
    }

    /** Overwrites the output, which must not be the input. */
    public void apply(double time, double[] input, double[] output) {
        apply(time, input, 0, points, output);
    }

    /** The same for a range of points; each row of the output is as long as the range. */
    public void apply(double time, double[] input, int from, int length, double[] output) {
        if (isPeriodic()) {
            halo.capture(input);
        }
        for (WallOperator wall : walls) {
            wall.fill(time, input, halo);
        }
        int radius = layout.radius();
        for (int done = 0; done < length; done += layout.block()) {
            int count = Math.min(layout.block(), length - done);
            halo.load(input, from + done - radius, count + 2 * radius, workspace, layout, -radius);
            fixed.load(workspace, from + done, count);
            code.prepare(workspace, time, count);
            code.kernel.run(workspace, count, result, zeros, 1, result, zeros, 1);
            for (int row = 0; row < layout.outputRows(); row++) {
                System.arraycopy(result, layout.index(row, 0), output, row * length + done, count);
            }
        }
        for (WallOperator wall : walls) {
            wall.correct(time, from, length, output);
        }
    }
}
