package org.holistic.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.JFreeChart;

/** Each coefficient of a medium against x. */
final class MediumPicture {
    /** A positive coefficient of a higher contrast is drawn on a logarithmic axis. */
    private static final double LINEAR_CONTRAST = 50;

    private static final int LONGEST_TITLE = 120;
    /** The same for every chart, so that the layers line up. */
    private static final int AXIS_WIDTH = 70;

    private MediumPicture() {}

    /** The buffer's two frames hold the least and the greatest value near each place. */
    static Picture of(Plots plots, FrameBuffer envelope) {
        List<JFreeChart> charts = envelope.fields().stream()
                .map(coefficient -> chart(envelope, coefficient, plots.coordinate()))
                .toList();
        String caption = (plots.spansDomain(envelope) ? "The medium." : "The first periods of the medium.")
                + " Where layers are too thin to draw, the band spans their least and greatest values.";
        return new Picture("medium", caption, charts, 1, 1400, 240);
    }

    /** The curve visits both extremes at each place, beginning with that nearer the place before. */
    private static JFreeChart chart(FrameBuffer envelope, Symbol.Field coefficient, String coordinate) {
        double[] values = new double[2 * envelope.places().length];
        for (int k = 0; k < values.length; k += 2) {
            double least = envelope.at(coefficient, 0, k / 2).getReal();
            double greatest = envelope.at(coefficient, 1, k / 2).getReal();
            boolean falls = k > 0 && values[k - 1] > (least + greatest) / 2;
            values[k] = falls ? greatest : least;
            values[k + 1] = falls ? least : greatest;
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        boolean logarithmic = range.getMin() > 0 && range.getMax() > LINEAR_CONTRAST * range.getMin();
        IntToDoubleFunction place = k -> envelope.places()[k / 2];
        IntToDoubleFunction height = k -> logarithmic ? Math.log10(values[k]) : values[k];
        LineChart chart = new LineChart().withoutLegend();
        chart.add(coefficient.name(), Style.CLASSICAL, LineChart.Mark.LINE, values.length, place, height);
        String name = coefficient.name();
        String title = name.length() > LONGEST_TITLE ? name.substring(0, LONGEST_TITLE) + "..." : name;
        JFreeChart drawn =
                logarithmic ? chart.drawPaddedLogarithmic(title, coordinate) : chart.draw(title, coordinate, "");
        drawn.getXYPlot().getRangeAxis().setFixedDimension(AXIS_WIDTH);
        return drawn;
    }
}
