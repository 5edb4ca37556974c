package org.holistic.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Collects curves and points, and draws them on shared axes. A value that is not finite leaves a gap. */
final class LineChart {
    /** How a series is drawn. */
    enum Mark {
        /** A broad line for others to lie on. */
        BAND,
        LINE,
        DASHES,
        /** A thin line that may leave the plot: the others set the vertical axis. */
        ASIDE
    }

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    private boolean dotted;
    private boolean legend = true;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** Values above this do not stretch a logarithmic plot's vertical axis. */
    void limitTo(double highest) {
        ceiling = highest;
    }

    /** Marks every point of the series to come. */
    LineChart dotted() {
        dotted = true;
        return this;
    }

    LineChart withoutLegend() {
        legend = false;
        return this;
    }

    LineChart add(String label, Color colour, Mark mark, int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        XYSeries series = new XYSeries(label, false, true);
        for (int k = 0; k < count; k++) {
            double value = y.applyAsDouble(k);
            series.add(x.applyAsDouble(k), Double.isFinite(value) ? value : Double.NaN, false);
            xs.add(x.applyAsDouble(k));
            if (mark != Mark.ASIDE) {
                ys.add(value);
            }
        }
        int index = data.getSeriesCount();
        data.addSeries(series);
        renderer.setSeriesPaint(index, colour);
        renderer.setSeriesShapesVisible(index, dotted || count <= 2);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
        float[] dashes = mark == Mark.DASHES ? new float[] {6, 5} : null;
        float width = mark == Mark.BAND ? 4.5f : mark == Mark.ASIDE ? 1.1f : 1.7f;
        renderer.setSeriesStroke(
                index, new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        return this;
    }

    JFreeChart draw(String title, String xLabel, String yLabel) {
        return draw(
                title,
                Style.axis(xLabel, Span.of(xs.build())),
                Style.axis(yLabel, Span.of(ys.build()).padded()));
    }

    /** Draws values that were added as their logarithms to base 10. */
    JFreeChart drawLogarithmic(String title, String xLabel, String yLabel) {
        return draw(
                title,
                Style.axis(xLabel, Span.of(xs.build())),
                Style.logAxis(yLabel, Span.of(ys.build().map(y -> Math.min(y, ceiling)))));
    }

    /** The same with room above and below, for curves that run along their extremes. */
    JFreeChart drawPaddedLogarithmic(String title, String xLabel) {
        return draw(
                title,
                Style.axis(xLabel, Span.of(xs.build())),
                Style.logAxis("", Span.of(ys.build()).padded()));
    }

    /** The same where the places were added as logarithms too. */
    JFreeChart drawLogLog(String title, String xLabel, String yLabel) {
        return draw(title, Style.tightLogAxis(xLabel, Span.of(xs.build())), Style.logAxis(yLabel, Span.of(ys.build())));
    }

    private JFreeChart draw(String title, ValueAxis horizontal, ValueAxis vertical) {
        renderer.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(data, horizontal, vertical, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return Style.chart(title, plot, legend);
    }
}
