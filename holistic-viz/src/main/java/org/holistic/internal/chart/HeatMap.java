package org.holistic.internal.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.plot.XYPlot;

/** A quantity over space and time, in colour. */
record HeatMap(FrameBuffer buffer, Values values) {
    /** In a run that blows up, this share of the frames is taken to be unspoilt. */
    static final double BEFORE_BLOW_UP = 0.9;

    private static final int IMAGE_ROWS = 802;

    /** The quantity in a frame of the buffer, at one of its points. */
    interface Values {
        double at(int frame, int point);
    }

    static HeatMap of(FrameBuffer buffer, Symbol.Field field, Aspect aspect) {
        double[][] values = IntStream.range(0, buffer.size())
                .mapToObj(frame -> aspect.of(buffer, field, frame))
                .toArray(double[][]::new);
        return new HeatMap(buffer, (frame, point) -> values[frame][point]);
    }

    DoubleStream row(int frame) {
        return IntStream.range(0, buffer.places().length).mapToDouble(point -> values.at(frame, point));
    }

    /** The values that should set a colour scale: all, or after a blow-up those of the unspoilt frames. */
    DoubleStream scaleValues(boolean blewUp) {
        return IntStream.range(0, blewUp ? (int) Math.ceil(BEFORE_BLOW_UP * buffer.size()) : buffer.size())
                .boxed()
                .flatMapToDouble(this::row);
    }

    JFreeChart draw(String title, String coordinate, String quantity, ColourScale scale) {
        List<Double> times = buffer.times();
        double end = times.size() > 1 ? times.get(times.size() - 1) : 1;
        BufferedImage image = new BufferedImage(buffer.places().length, IMAGE_ROWS, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int width = image.getWidth();
        int frame = 0;
        for (int line = 0; line < IMAGE_ROWS; line++) {
            double time = end * (line + 0.5) / IMAGE_ROWS;
            int below = line > 0 ? frame : -1;
            while (frame + 1 < times.size() && times.get(frame + 1) - time < time - times.get(frame)) {
                frame++;
            }
            int start = (IMAGE_ROWS - 1 - line) * width;
            if (frame == below) {
                System.arraycopy(pixels, start + width, pixels, start, width);
            } else {
                paint(frame, scale, pixels, start);
            }
        }
        XYPlot plot = new XYPlot(
                null,
                Style.axis(coordinate, new Span(buffer.from(), buffer.to())),
                Style.axis("t", new Span(0, end)),
                null);
        plot.addAnnotation(new XYDataImageAnnotation(image, buffer.from(), 0, buffer.to() - buffer.from(), end));
        JFreeChart chart = Style.chart(title, plot, false);
        scale.addBar(chart, quantity);
        return chart;
    }

    private void paint(int frame, ColourScale scale, int[] pixels, int start) {
        for (int point = 0; point < buffer.places().length; point++) {
            pixels[start + point] = scale.rgb(values.at(frame, point));
        }
    }
}
