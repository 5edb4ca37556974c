package org.holistic.internal.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** A quantity on equal cells of a rectangle, in colour. Its values have x varying fastest. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record PlaneMap(Domain grid, double[] values) {
    /** A longer rectangle is drawn in this proportion, since it would be a mere line. */
    private static final double LONGEST = 10;

    // In pixels: a square's side, the limits of any side's room, and the room for axes, title and colour bar.
    private static final int SIDE = 320;
    private static final int LONGEST_SIDE = 440;
    private static final int LEAST_ROOM = 130;
    private static final int BESIDE = 200;
    private static final int ABOVE_AND_BELOW = 92;

    /** Gives up some room, so that the data keep a ratio of width to height. */
    private static final class ProportionedPlot extends XYPlot {
        private static final long serialVersionUID = 1;

        private final double ratio;

        ProportionedPlot(ValueAxis x, ValueAxis y, double ratio) {
            super(null, x, y, null);
            this.ratio = ratio;
        }

        @Override
        protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
            AxisSpace space = super.calculateAxisSpace(graphics, area);
            Rectangle2D free = space.shrink(area, null);
            double width = Math.min(free.getWidth(), free.getHeight() * ratio);
            double spareHeight = free.getHeight() - width / ratio;
            space.add(free.getWidth() - width, RectangleEdge.LEFT);
            space.add(spareHeight / 2, RectangleEdge.TOP);
            space.add(spareHeight / 2, RectangleEdge.BOTTOM);
            return space;
        }
    }

    static PlaneMap of(FrameBuffer buffer, Symbol.Field field, Aspect aspect, int frame) {
        return new PlaneMap(buffer.grid(), aspect.of(buffer, field, frame));
    }

    PlaneMap minus(PlaneMap other) {
        return new PlaneMap(
                grid,
                IntStream.range(0, values.length)
                        .mapToDouble(cell -> values[cell] - other.values[cell])
                        .toArray());
    }

    DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** The value at a pixel of an image that has one for each cell, and whose top line is the largest y. */
    double atPixel(int column, int line) {
        return values[(grid.y().elements() - 1 - line) * grid.x().elements() + column];
    }

    /** The ratio of width to height in which a rectangle is drawn. */
    static double ratio(Domain grid) {
        return Math.max(
                1 / LONGEST, Math.min(LONGEST, grid.x().length() / grid.y().length()));
    }

    /** A sentence for a caption if the rectangle is too long to be drawn to scale, and else nothing. */
    static String scaleNote(Domain grid) {
        return ratio(grid) == grid.x().length() / grid.y().length() ? "" : " The shorter side is stretched.";
    }

    /** The pixels that the rectangle takes. */
    private static Dimension size(Domain grid) {
        double ratio = ratio(grid);
        double width = Math.min(SIDE * Math.sqrt(ratio), LONGEST_SIDE * Math.min(1, ratio));
        return new Dimension((int) width, (int) (width / ratio));
    }

    /** Sets out charts of rectangles in the proportions of the grid, in rows of so many columns. */
    static Picture picture(String name, String caption, Domain grid, List<JFreeChart> charts, int columns) {
        Dimension size = size(grid);
        return new Picture(
                name,
                caption + scaleNote(grid),
                charts,
                columns,
                Math.max(LEAST_ROOM, size.width) + BESIDE,
                Math.max(LEAST_ROOM, size.height) + ABOVE_AND_BELOW);
    }

    JFreeChart draw(String title, String quantity, ColourScale scale) {
        Grid x = grid.x();
        Grid y = grid.y();
        BufferedImage image = new BufferedImage(x.elements(), y.elements(), BufferedImage.TYPE_INT_RGB);
        for (int line = 0; line < y.elements(); line++) {
            for (int column = 0; column < x.elements(); column++) {
                image.setRGB(column, line, scale.rgb(atPixel(column, line)));
            }
        }
        Dimension size = size(grid);
        XYPlot plot =
                new ProportionedPlot(axis("x", x, size.width / 45.0), axis("y", y, size.height / 35.0), ratio(grid));
        plot.addAnnotation(new XYDataImageAnnotation(image, x.from(), y.from(), x.length(), y.length()));
        JFreeChart chart = Style.chart(title, plot, false);
        scale.addBar(chart, quantity);
        return chart;
    }

    private static ValueAxis axis(String label, Grid grid, double intervals) {
        return Style.axis(label, new Span(grid.from(), grid.to()), Math.max(2, intervals));
    }

    /** Holds the place of a map that cannot be drawn. */
    static JFreeChart blank(String title) {
        XYPlot plot = new XYPlot(null, null, new NumberAxis(""), null);
        plot.getRangeAxis().setVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlineVisible(false);
        return Style.chart(title, plot, false);
    }
}
