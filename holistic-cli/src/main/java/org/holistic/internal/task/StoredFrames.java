package org.holistic.internal.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.grid.Points;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.FrameCsv;

/** One scheme's frames, read back from the CSV file that a run wrote. Each holds a row after a row. */
public record StoredFrames(FieldColumns columns, Points centres, List<Double> times, List<double[]> frames) {
    /**
     * Reads a file as {@link FrameCsv} writes it.
     *
     * @param axes 1 or 2, which the header cannot tell, since in one dimension a field may be called y
     */
    public static StoredFrames read(Path file, int axes) {
        return Disk.get(() -> {
            try (Stream<String> lines = Files.lines(file)) {
                return read(lines.map(line -> line.split(",", -1)).iterator(), axes);
            } catch (NumberFormatException | IndexOutOfBoundsException | NoSuchElementException e) {
                throw new InputException(file + " has changed since the run wrote it");
            }
        });
    }

    private static StoredFrames read(Iterator<String[]> lines, int axes) {
        List<String> header = List.of(lines.next());
        List<String[]> first = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        List<double[]> frames = new ArrayList<>();
        List<String[]> frame = first;
        while (lines.hasNext()) {
            String[] line = lines.next();
            if (!frame.isEmpty() && !line[0].equals(frame.get(0)[0])) {
                frames.add(rows(frame, 1 + axes, header.size()));
                frame = new ArrayList<>();
            }
            if (frame.isEmpty()) {
                times.add(Double.parseDouble(line[0]));
            }
            frame.add(line);
        }
        if (!frame.isEmpty()) {
            frames.add(rows(frame, 1 + axes, header.size()));
        }
        Stream<double[]> places = IntStream.rangeClosed(1, axes).mapToObj(column -> distinct(first, column));
        FieldColumns columns = new FieldColumns(header.subList(1 + axes, header.size()));
        return new StoredFrames(columns, new Points(places.toList()), times, frames);
    }

    /** Some columns of a frame's lines, one after another. */
    private static double[] rows(List<String[]> lines, int fromColumn, int toColumn) {
        double[] rows = new double[(toColumn - fromColumn) * lines.size()];
        Arrays.setAll(rows, k -> Double.parseDouble(lines.get(k % lines.size())[fromColumn + k / lines.size()]));
        return rows;
    }

    private static double[] distinct(List<String[]> lines, int column) {
        return Arrays.stream(rows(lines, column, column + 1)).distinct().toArray();
    }

    /** A new array of frames by elements. */
    public double[][] field(String name) {
        return frames.stream().map(frame -> columns.select(name, frame)).toArray(double[][]::new);
    }
}
