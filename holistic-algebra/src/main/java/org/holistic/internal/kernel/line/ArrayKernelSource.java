package org.holistic.internal.kernel.line;

import java.util.List;

/** The source of an {@link ArrayKernel}. */
final class ArrayKernelSource extends LoopSource {
    ArrayKernelSource(boolean vector) {
        super(vector);
    }

    @Override
    List<String> parameters() {
        return List.of("double[][] arrays", "int n");
    }

    @Override
    String load(Program.Load load) {
        return read(array(load.row()), PointKernel.FIRST);
    }

    @Override
    void store(int row, String value) {
        write(array(row), PointKernel.FIRST, value);
    }

    private static String array(int row) {
        return "arrays[" + (StepTable.CONSTANT_SLOTS + row) + "]";
    }
}
