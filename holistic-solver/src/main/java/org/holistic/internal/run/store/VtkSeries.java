package org.holistic.internal.run.store;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Frames on a rectangle for ParaView: one file of VTK's XML rectilinear grid format for each, with raw doubles as its
 * appended data, and a collection that gives their times.
 */
public final class VtkSeries {
    public static final String FILES = "frames\\.pvd|frame-\\d+\\.vtr";

    private final ResultFolder folder;
    private final Domain grid;
    private final List<String> entries = new ArrayList<>();

    public VtkSeries(ResultFolder folder, Domain grid) {
        this.folder = folder;
        this.grid = grid;
    }

    /** Writes a frame from the value of each element in each named array. ParaView shows the first array at the start. */
    public void add(double time, Map<String, double[]> cells) {
        String name = String.format(Locale.ROOT, "frame-%02d.vtr", entries.size());
        List<double[]> data = new ArrayList<>();
        String header = header(time, cells, data);
        Disk.run(() -> {
            try (FileChannel file =
                    FileChannel.open(Files.writeString(folder.file(name), header), StandardOpenOption.APPEND)) {
                DoubleFile out = new DoubleFile(file);
                for (double[] values : data) {
                    out.writeLong((long) Double.BYTES * values.length);
                    out.write(values);
                }
                out.flush();
            }
            Files.writeString(folder.file(name), "\n</AppendedData>\n</VTKFile>\n", StandardOpenOption.APPEND);
        });
        entries.add("<DataSet timestep=\"" + Numbers.exact(time) + "\" file=\"" + name + "\"/>\n");
    }

    /** Writes the collection of the frames so far. */
    public void finish() {
        folder.write(
                "frames.pvd",
                start("Collection") + "<Collection>\n" + String.join("", entries) + "</Collection>\n</VTKFile>\n");
    }

    private static String start(String type) {
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n";
    }

    /** The text before the appended data, which it adds to the list in their order. */
    private String header(double time, Map<String, double[]> cells, List<double[]> data) {
        String extent = "\"0 " + grid.x().elements() + " 0 " + grid.y().elements() + " 0 0\"";
        StringBuilder xml = new StringBuilder(start("RectilinearGrid"));
        xml.append("<RectilinearGrid WholeExtent=").append(extent).append(">\n<FieldData>\n");
        xml.append(array("TimeValue", new double[] {time}, data));
        xml.append("</FieldData>\n<Piece Extent=").append(extent).append(">\n");
        xml.append("<CellData Scalars=\"")
                .append(cells.keySet().iterator().next())
                .append("\">\n");
        cells.forEach((name, values) -> xml.append(array(name, values, data)));
        xml.append("</CellData>\n<Coordinates>\n");
        xml.append(array("x", grid.x().edges(), data));
        xml.append(array("y", grid.y().edges(), data));
        xml.append(array("z", new double[1], data));
        return xml.append("</Coordinates>\n</Piece>\n</RectilinearGrid>\n<AppendedData encoding=\"raw\">\n_")
                .toString();
    }

    /** Each array in the appended data follows its length in bytes. */
    private static String array(String name, double[] values, List<double[]> data) {
        long offset = data.stream()
                .mapToLong(earlier -> Long.BYTES + (long) Double.BYTES * earlier.length)
                .sum();
        data.add(values);
        return "<DataArray type=\"Float64\" Name=\"" + name + "\" NumberOfTuples=\"" + values.length
                + "\" format=\"appended\" offset=\"" + offset + "\"/>\n";
    }
}
