package org.holistic.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;

/** Reads back the pixels of finished pictures. */
class PictureTest {
    private static final int WIDTH = 600;
    private static final int HEIGHT = 400;

    private static BufferedImage render(JFreeChart chart) throws IOException {
        byte[] png = new Picture("test", "", List.of(chart), 1, WIDTH, HEIGHT).png();
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    /** The rectangle between the axes. */
    private static Rectangle2D dataArea(JFreeChart chart) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.createBufferedImage(WIDTH, HEIGHT, info);
        return info.getPlotInfo().getDataArea();
    }

    /** The colour at fractions of the way across and up the area. */
    private static Color colour(BufferedImage image, Rectangle2D area, double across, double up) {
        return new Color(image.getRGB(
                (int) (area.getMinX() + across * area.getWidth()), (int) (area.getMaxY() - up * area.getHeight())));
    }

    @Test
    void aCurveLiesWhereItsValuesSayAndHasAGapWhereTheyAreNotFinite() throws IOException {
        JFreeChart chart = new LineChart()
                .add(
                        "parabola",
                        Color.RED,
                        LineChart.Mark.BAND,
                        101,
                        k -> k / 100.0,
                        k -> k > 55 && k < 65 ? Double.NaN : k * k / 1e4)
                .draw("title", "x", "y");
        BufferedImage image = render(chart);
        Rectangle2D area = dataArea(chart);
        // The vertical axis runs from -0.05 to 1.05.
        DoubleUnaryOperator up = x -> (x * x + 0.05) / 1.1;
        for (double x : new double[] {0.1, 0.3, 0.5, 0.9}) {
            assertThat(colour(image, area, x, up.applyAsDouble(x))).isEqualTo(Color.RED);
            assertThat(colour(image, area, x, up.applyAsDouble(x) + 0.04)).isNotEqualTo(Color.RED);
        }
        assertThat(colour(image, area, 0.6, up.applyAsDouble(0.6))).isNotEqualTo(Color.RED);
    }

    @Test
    void aHeatMapHasSpaceAcrossAndTimeUpward() throws IOException {
        Symbol.Field u = new Symbol.Field("u", Symbol.Kind.REAL, 0);
        FrameBuffer buffer = FrameBuffer.on(List.of(u), new Grid(0, 1, 4));
        buffer.add(0, new double[] {0, 0, 1, 1});
        buffer.add(1, new double[] {2, 2, 4, 4});
        JFreeChart chart = new HeatMap(
                        buffer, (frame, point) -> buffer.at(u, frame, point).getReal())
                .draw("title", "x", "u", new ColourScale(ColourMap.SEQUENTIAL, new Span(0, 4)));
        BufferedImage image = render(chart);
        Rectangle2D area = dataArea(chart);
        assertThat(List.of(
                        colour(image, area, 0.23, 0.23),
                        colour(image, area, 0.77, 0.23),
                        colour(image, area, 0.23, 0.77),
                        colour(image, area, 0.77, 0.77)))
                .isEqualTo(Stream.of(0.0, 0.25, 0.5, 1.0)
                        .map(share -> new Color(ColourMap.SEQUENTIAL.at(share)))
                        .toList());
    }
}
