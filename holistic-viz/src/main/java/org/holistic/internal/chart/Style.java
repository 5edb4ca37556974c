package org.holistic.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all plots share. Nothing in it depends on the locale. */
final class Style {
    static final Color HOLISTIC = new Color(0xD55E00);
    static final Color CLASSICAL = new Color(0x0072B2);
    static final Color REFERENCE = new Color(0x9A9A9A);
    static final Color INK = new Color(0x1C1C22);

    private static final Color GRID = new Color(0xE6E6E6);

    /** Colours that stay apart for colour-blind readers. */
    private static final int[] SERIES = {
        0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255, 0x999933, 0x1C1C22
    };

    private Style() {}

    /** A compared closure has one colour in all plots, which follows those of the main closure and the classical scheme. */
    static Color compared(Views views, String scheme) {
        return series(2 + List.copyOf(views.compared().keySet()).indexOf(scheme));
    }

    static Color series(int index) {
        return new Color(SERIES[index % SERIES.length]);
    }

    /** A colour as a web page writes it. */
    static String css(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & 0xFFFFFF);
    }

    /** An axis with about six ticks at round numbers. */
    static NumberAxis axis(String label, Span span) {
        return axis(label, span, 7);
    }

    /** The same with at most so many intervals between the ticks. */
    static NumberAxis axis(String label, Span span, double intervals) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(span.range());
        double rough = (span.high() - span.low()) / intervals;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double tick = decade
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(m -> m * decade >= rough)
                        .findFirst()
                        .orElse(10);
        axis.setTickUnit(new NumberTickUnit(
                tick, format(value -> Numbers.rounded(Math.abs(value) < 1e-6 * tick ? 0 : value, 9))));
        return styled(axis);
    }

    /** Turns a vertical axis's label upright if it is so short that it would be misread on its side. */
    static <A extends ValueAxis> A upright(A axis, RectangleEdge edge) {
        if (axis.getLabel().length() <= 2) {
            axis.setLabelAngle(edge.equals(RectangleEdge.LEFT) ? Math.PI / 2 : -Math.PI / 2);
        }
        return axis;
    }

    /** An axis of powers of ten. */
    static ValueAxis logAxis(String label, Span exponents) {
        Span whole = new Span(Math.floor(exponents.low()), Math.ceil(exponents.high()));
        NumberAxis axis = axis(label, whole);
        axis.setTickUnit(new NumberTickUnit(
                Math.ceil((whole.high() - whole.low()) / 10), format(value -> "1e" + Math.round(value))));
        return axis;
    }

    /** A logarithmic axis that ends at its data, and over a short range counts in powers of two. */
    static ValueAxis tightLogAxis(String label, Span exponents) {
        if (exponents.high() - exponents.low() > 2.5) {
            return logAxis(label, exponents);
        }
        NumberAxis axis = axis(label, exponents.padded());
        axis.setTickUnit(new NumberTickUnit(
                Math.log10(2), format(value -> Numbers.rounded(Math.pow(10, value), value > 2 && value < 6 ? 6 : 3))));
        return axis;
    }

    private static NumberAxis styled(NumberAxis axis) {
        axis.setVisible(Fonts.PLAIN.isPresent());
        Fonts.PLAIN.ifPresent(font -> {
            axis.setLabelFont(font);
            axis.setTickLabelFont(font.deriveFont(font.getSize2D() - 2));
        });
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        return axis;
    }

    static JFreeChart chart(String title, XYPlot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        upright(plot.getRangeAxis(), RectangleEdge.LEFT);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        JFreeChart chart = new JFreeChart(null, null, plot, legend && Fonts.PLAIN.isPresent());
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 6, 12));
        Fonts.PLAIN.ifPresent(font -> {
            chart.setTitle(new TextTitle(title, font.deriveFont(font.getSize2D() + 1)));
            if (legend) {
                chart.getLegend().setItemFont(font.deriveFont(font.getSize2D() - 1));
                chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
            }
        });
        return chart;
    }

    private static NumberFormat format(DoubleFunction<String> text) {
        return new NumberFormat() {
            private static final long serialVersionUID = 1;

            @Override
            public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
                return out.append(text.apply(number));
            }

            @Override
            public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
                return format((double) number, out, position);
            }

            @Override
            public Number parse(String source, ParsePosition position) {
                throw new UnsupportedOperationException();
            }
        };
    }
}
