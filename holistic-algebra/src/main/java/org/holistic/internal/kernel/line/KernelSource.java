package org.holistic.internal.kernel.line;

import java.util.List;

/** The source of a {@link Kernel}, whose rows lie at fixed places of one workspace. */
final class KernelSource extends LoopSource {
    private final WorkspaceLayout layout;

    KernelSource(WorkspaceLayout layout, boolean vector) {
        super(vector);
        this.layout = layout;
    }

    @Override
    List<String> parameters() {
        return List.of(
                "double[] w",
                "int n",
                "double[] next",
                "double[] base",
                "double a",
                "double[] sum",
                "double[] partial",
                "double b");
    }

    @Override
    String load(Program.Load load) {
        return read("w", layout.index(load.row(), load.offset()));
    }

    @Override
    void store(int row, String value) {
        if (!layout.isOutput(row)) {
            write("w", layout.index(row, 0), value);
            return;
        }
        int index = layout.index(row - layout.firstOutput(), 0);
        line(type + " stage" + row + " = " + multiplyAdd(scalar("a"), value, read("base", index)) + ";");
        write("sum", index, "(" + multiplyAdd(scalar("b"), value, read("partial", index)) + ")");
        write("next", index, "stage" + row);
    }
}
