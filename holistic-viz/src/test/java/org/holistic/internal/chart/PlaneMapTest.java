package org.holistic.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaneMapTest {
    private static final ColourScale SCALE = ColourScale.sequential(DoubleStream.of(0, 1));

    @TempDir
    Path path;

    /** A rectangle whose quarter at the least x and the largest y has the value 1. */
    private static Picture quartered(double width, double height) {
        Domain grid = new Domain(new Grid(0, width, 2), new Grid(0, height, 2));
        JFreeChart chart = new PlaneMap(grid, new double[] {0, 0, 1, 0}).draw("title", "u", SCALE);
        return PlaneMap.picture("composite-test", "κ & <flux>", grid, List.of(chart), 1);
    }

    /** The box around the pixels of a value's colour. Only runs longer than the colour bar is wide count. */
    private static Rectangle box(BufferedImage image, double value) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int line = 0; line < image.getHeight(); line++) {
            int run = 0;
            for (int column = 0; column < image.getWidth(); column++) {
                run = (image.getRGB(column, line) & 0xFFFFFF) == SCALE.rgb(value) ? run + 1 : 0;
                if (run > 20) {
                    box.add(new Rectangle(column - run + 1, line, run, 1));
                }
            }
        }
        return box;
    }

    @Test
    void aRectangleKeepsItsProportionsAndHasYUpwards() throws IOException {
        for (double ratio : new double[] {0.25, 1, 3}) {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(quartered(ratio, 1).png()));
            Rectangle whole = box(image, 0);
            Rectangle quarter = box(image, 1);
            assertThat(whole.getWidth() / whole.getHeight() / ratio).isBetween(0.97, 1.03);
            assertThat(quarter.getMaxX() - whole.getCenterX()).isBetween(-2.0, 2.0);
            assertThat(quarter.getMaxY() - whole.getCenterY()).isBetween(-2.0, 2.0);
        }
    }

    @Test
    void theCaptionSaysWhenASideIsStretched() {
        assertThat(quartered(100, 1).caption()).contains("stretched");
    }

    @Test
    void aStoredPictureKeepsItsCaption() throws IOException {
        Path file =
                Files.write(path.resolve("composite-test.png"), quartered(1, 1).png());
        assertThat(Picture.stored(file).caption()).isEqualTo("κ & <flux>");
        Files.writeString(file, "no picture");
        assertThatThrownBy(() -> Picture.stored(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
