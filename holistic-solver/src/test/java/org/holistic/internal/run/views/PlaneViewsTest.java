package org.holistic.internal.run.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.PlaneFrames;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.time.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaneViewsTest {
    private static final Domain GRID = new Domain(new Grid(0, 3, 3), new Grid(10, 14, 2));
    private static final Pde HEAT = Pde.parse("u_t = u_xx");
    private static final double[] FRAME = {1, 2, 3, 4, 5, 6};

    @TempDir
    Path path;

    private ResultFolder folder() {
        return new ResultFolder(path, Experiment.claim("test", List.of()), ResultFolder.Mode.FRESH);
    }

    private void write(FrameWriter.Format format) {
        try (ResultFolder folder = folder();
                FrameWriter writer = format.open(folder, "holistic", HEAT.fields(), GRID)) {
            writer.add(0.5, FRAME);
        }
    }

    private void record(Domain grid, List<double[]> closure, List<double[]> reference) {
        try (ResultFolder folder = folder()) {
            new PlaneViews(
                            HEAT.fields(),
                            grid,
                            Frames.every(1, closure.size() - 1),
                            Map.of("holistic", closure, "reference", reference))
                    .record(folder);
        }
    }

    private String text(String file) throws IOException {
        return Files.readString(path.resolve(file), StandardCharsets.ISO_8859_1);
    }

    private double[] doubles(String file, int start, int count) throws IOException {
        double[] values = new double[count];
        ByteBuffer.wrap(Files.readAllBytes(path.resolve(file)))
                .position(start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    private double[] vtkArray(String file, String name) throws IOException {
        Matcher array = Pattern.compile("Name=\"" + name + "\" NumberOfTuples=\"(\\d+)\".*offset=\"(\\d+)\"")
                .matcher(text(file));
        assertThat(array.find()).as(name).isTrue();
        int data = text(file).indexOf("\n_") + 2;
        return doubles(file, data + Integer.parseInt(array.group(2)) + Long.BYTES, Integer.parseInt(array.group(1)));
    }

    @Test
    void csvRowsHaveXFastest() throws IOException {
        write(FrameWriter.Format.CSV);
        assertThat(text("holistic.csv").lines())
                .hasSize(7)
                .startsWith("t,x,y,u", "0.5,0.5,11.0,1.0", "0.5,1.5,11.0,2.0")
                .endsWith("0.5,2.5,13.0,6.0");
    }

    @Test
    void numpyArraysAreFramesByYByX() throws IOException {
        write(FrameWriter.Format.NPY);
        assertThat(text("holistic_u.npy")).contains("'shape': (1, 2, 3)");
        assertThat(doubles("holistic_u.npy", 128, 6)).isEqualTo(FRAME);
        assertThat(doubles("y.npy", 128, 2)).containsExactly(11, 13);
    }

    @Test
    void vtkFilesHoldTheReferenceAsFarAsItWent() throws IOException {
        record(GRID, Collections.nCopies(101, FRAME), List.of(new double[] {1, 1, 1, 1, 1, 1}));
        assertThat(text("frames.pvd").lines().filter(line -> line.startsWith("<DataSet")))
                .hasSize(21)
                .endsWith("<DataSet timestep=\"100.0\" file=\"frame-20.vtr\"/>");
        assertThat(vtkArray("frame-00.vtr", "u_difference")).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(vtkArray("frame-00.vtr", "y")).containsExactly(10, 12, 14);
        assertThat(vtkArray("frame-20.vtr", "u")).isEqualTo(FRAME);
        assertThat(text("frame-20.vtr")).doesNotContain("u_reference");
    }

    @Test
    void aLargeGridIsThinnedForThePictures() {
        Domain large = GRID.withElements(960, 2);
        double[] numbered =
                IntStream.range(0, large.elements()).asDoubleStream().toArray();
        record(large, List.of(numbered, numbered), List.of());
        PlaneFrames frames = PlaneFrames.read(path.resolve(PlaneFrames.FILE));
        assertThat(frames.buffer(PlaneFrames.Kind.STILLS).orElseThrow().frames().get(1))
                .hasSize(640)
                .startsWith(1, 4, 7)
                .endsWith(1918);
        assertThat(frames.buffer(PlaneFrames.Kind.REFERENCE_STILLS)).isEmpty();
    }

    @Test
    void framesThatWereCutShortAreRefused() throws IOException {
        record(GRID, List.of(FRAME, FRAME), List.of());
        Path file = path.resolve(PlaneFrames.FILE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
        assertThatThrownBy(() -> PlaneFrames.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
