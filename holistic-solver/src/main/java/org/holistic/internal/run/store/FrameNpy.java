package org.holistic.internal.run.store;

import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** NumPy files: for each field an array of frames by y (if any) by x, and beside the closure's the times and the centres. */
final class FrameNpy implements FrameWriter {
    private static final int HEADER = 128;

    private final List<Symbol.Field> fields;
    private final int points;
    private final String frameShape;
    private final List<FileChannel> files;
    private final Optional<FileChannel> times;
    private int frames;

    FrameNpy(ResultFolder folder, String scheme, List<Symbol.Field> fields, Domain domain) {
        this.fields = fields;
        points = domain.elements();
        frameShape = domain.axes().stream()
                .map(grid -> ", " + grid.elements())
                .reduce("", (faster, slower) -> slower + faster);
        files = fields.stream()
                .map(field -> open(folder.file(scheme + "_" + field.name() + ".npy")))
                .toList();
        times = scheme.equals("holistic") ? Optional.of(open(folder.file("t.npy"))) : Optional.empty();
        if (times.isPresent()) {
            for (int axis = 0; axis < domain.axes().size(); axis++) {
                Grid grid = domain.axes().get(axis);
                FileChannel centres = open(folder.file(domain.names().get(axis) + ".npy"));
                append(centres, grid.centres(), "f8", grid.elements() + ",");
                Disk.run(centres::close);
            }
        }
    }

    private static FileChannel open(Path file) {
        return Disk.get(() -> FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)
                .position(HEADER));
    }

    @Override
    public void add(double time, double[] rows) {
        frames++;
        for (int k = 0; k < fields.size(); k++) {
            int parts = StateLayout.rows(fields.get(k));
            int start = new StateLayout(fields, points).start(fields.get(k));
            double[] values = new double[parts * points];
            Arrays.setAll(values, at -> rows[start + at % parts * points + at / parts]);
            append(files.get(k), values, parts == 2 ? "c16" : "f8", frames + frameShape);
        }
        times.ifPresent(file -> append(file, new double[] {time}, "f8", frames + ","));
    }

    /**
     * Appends values, and only then updates the shape in the NPY 1.0 header, so that an interrupted file stays valid.
     */
    private static void append(FileChannel file, double[] values, String type, String shape) {
        String description = "{'descr': '<" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        String header = "\u0093NUMPY\1\0" + (char) (HEADER - 10) + "\0" + description;
        Disk.run(() -> {
            DoubleFile out = new DoubleFile(file);
            out.write(values);
            out.flush();
            file.write(StandardCharsets.ISO_8859_1.encode(header + " ".repeat(HEADER - 1 - header.length()) + "\n"), 0);
        });
    }

    @Override
    public void close() {
        Stream.concat(files.stream(), times.stream()).forEach(file -> Disk.run(file::close));
    }
}
